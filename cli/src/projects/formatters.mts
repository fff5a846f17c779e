// The command with which a project formats some of its files.
import fs from "node:fs";
import path from "node:path";
import { detect } from "package-manager-detector/detect";
import { groupBy, memoize } from "../common/collections.mts";
import { dependenciesIn, foldersFrom, manifestIn } from "../common/manifest.mts";
import { quoted, type Command } from "./commands.mts";

/** Each formatter's package, with its command and the names of its config files. Each passes over a file that it cannot read. */
const FORMATTERS = [
  { name: "prettier", command: "prettier --write --ignore-unknown", config: /^(\.prettierrc|prettier\.config\.)/ },
  { name: "@biomejs/biome", command: "biome format --write --no-errors-on-unmatched", config: /^\.?biome\.json/ },
  { name: "oxfmt", command: "oxfmt --no-error-on-unmatched-pattern", config: /^(\.oxfmtrc|oxfmt\.config\.)/ },
  { name: "dprint", command: "dprint fmt --allow-no-files", config: /^\.?dprint\.json/ },
  { name: "vite-plus", command: "vp fmt", config: /^vite\.config\./ },
];

const RUNNERS: Record<string, string> = { pnpm: "pnpm exec", yarn: "yarn", bun: "bunx" };

interface Formatter extends Command {
  /** False if it is only installed. Such a one may be there to format generated code. */
  isSetUp: boolean;
}

/** A command for each package that has a formatter for some of the files. */
export async function formatCommandsFor(files: string[]): Promise<Command[]> {
  const ownFormatter = memoize(formatterIn);
  const formatterOf = (file: string): Formatter | undefined => {
    const above = foldersFrom(path.dirname(file)).flatMap((folder) => ownFormatter(folder) ?? []);
    return above.find(({ isSetUp }) => isSetUp) ?? above[0];
  };
  const commands: Command[] = [];
  for (const [formatter, some] of groupBy(files, formatterOf)) {
    if (!formatter) continue;
    const { folder, command } = formatter;
    const runner = RUNNERS[(await detect({ cwd: folder }))?.name ?? ""] ?? "npx";
    const names = some.map((file) => quoted(path.relative(folder, file).replaceAll(path.sep, "/")));
    commands.push({ folder, command: [runner, command, ...names].join(" ") });
  }
  return commands;
}

/** Of several that are installed, the one that a script formats with, or else one that has a config. */
function formatterIn(folder: string): Formatter | undefined {
  const [manifest = {}, dependencies] = [manifestIn(folder), dependenciesIn(folder)];
  const installed = FORMATTERS.filter(({ name }) => name in dependencies);
  const scripts = Object.entries(manifest.scripts ?? {}).filter(([name]) => /format|fmt|prettier/.test(name));
  const setUp =
    installed.find(({ command }) => scripts.some(([, script]) => script.includes(command.split(" ")[0]!))) ??
    installed.find(({ name, config }) => name in manifest || fs.readdirSync(folder).some((file) => config.test(file)));
  const formatter = setUp ?? installed[0];
  return formatter && { folder, command: formatter.command, isSetUp: setUp !== undefined };
}
