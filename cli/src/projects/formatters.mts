// The command with which a project formats some of its files.
import fs from "node:fs";
import path from "node:path";
import { groupBy, memoize } from "../common/collections.mts";
import { dependenciesIn, manifestIn } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";
import { quoted, type Command } from "./commands.mts";
import { managerOf } from "./package-manager.mts";

/** Each formatter's package, with its command and the names of its config files. Each passes over a file that it cannot read. */
const FORMATTERS = [
  { name: "prettier", command: "prettier --write --ignore-unknown", config: /^(\.prettierrc|prettier\.config\.)/ },
  { name: "@biomejs/biome", command: "biome format --write --no-errors-on-unmatched", config: /^\.?biome\.json/ },
  { name: "oxfmt", command: "oxfmt --no-error-on-unmatched-pattern", config: /^(\.oxfmtrc|oxfmt\.config\.)/ },
  { name: "dprint", command: "dprint fmt --allow-no-files", config: /^\.?dprint\.json/ },
  { name: "vite-plus", command: "vp fmt", config: /^vite\.config\./ },
];

/** None of them starts a script that has the formatter's name, as `yarn prettier` would. */
const RUNNERS = { npm: "npx", yarn: "npx", berry: "yarn exec", pnpm: "pnpm exec", bun: "bunx" };

/** A command for each package that has a formatter for some of the files. */
export async function formatCommandsFor(files: string[]): Promise<Command[]> {
  const ownFormatter = memoize(formatterIn);
  const formatterOf = (file: string): Command | undefined =>
    foldersFrom(path.dirname(file)).flatMap((folder) => ownFormatter(folder) ?? [])[0];
  const commands: Command[] = [];
  for (const [formatter, some] of groupBy(files, formatterOf)) {
    if (!formatter) continue;
    const { folder, command } = formatter;
    const names = some.map((file) => path.relative(folder, file).replaceAll(path.sep, "/").replace(/^[-!]/, "./$&"));
    commands.push({ folder, command: [RUNNERS[await managerOf(folder)], command, ...names.map(quoted)].join(" ") });
  }
  return commands;
}

/** The one that a script formats with, or else one with a config. One that is only installed may serve a generator. */
function formatterIn(folder: string): Command | undefined {
  const [manifest = {}, dependencies] = [manifestIn(folder), dependenciesIn(folder)];
  const installed = FORMATTERS.filter(({ name }) => name in dependencies);
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => /format|fmt|prettier|lint/.test(name));
  const words = scripts.flatMap(([, script]) => String(script).split(/[\s;&|]+/));
  const formatter =
    installed.find(({ command }) => words.includes(command.split(" ")[0]!)) ??
    installed.find(({ name, config }) => name in manifest || fs.readdirSync(folder).some((file) => config.test(file)));
  return formatter && { folder, command: formatter.command };
}
