// The commands that the user is to run, as the project's own package manager spells them.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { detect } from "package-manager-detector/detect";
import { workspacePatternsIn } from "./targets.mts";
import { installedFrom, plugAndPlayAbove } from "./installed.mts";
import { groupBy } from "../common/collections.mts";
import { dependenciesIn, foldersFrom, manifestIn, packageAround } from "../common/manifest.mts";
import { fileOf, NAME, TOOL_FOLDER, TOOL_NAME, VERSION } from "../types-package/package.mts";

export interface Command {
  /** Where to run it. */
  folder: string;
  command: string;
}

/** An older copy may lack an entry point. */
export function canResolve(file: string, entries: string[]): boolean {
  const copy = installedFrom(path.dirname(file), NAME)?.folder;
  return copy !== undefined && entries.every((entry) => fs.existsSync(path.join(copy, fileOf(entry))));
}

/** The commands that install the types for the packages of some files. */
export async function installCommandsFor(files: string[]): Promise<Command[]> {
  const commands = await Promise.all(files.map(installCommandFor));
  return [...new Map(commands.map((one) => [JSON.stringify(one), one])).values()];
}

/** For the package that holds a file. One copy at the root of a workspace serves all its packages, but under Yarn PnP. */
async function installCommandFor(file: string): Promise<Command> {
  const home = packageAround(file) ?? path.dirname(file);
  const root = foldersFrom(home).find((folder) => workspacePatternsIn(folder).length > 0);
  const isPlugAndPlay = plugAndPlayAbove(home) !== undefined;
  const folder = isPlugAndPlay ? home : (root ?? home);
  const agent = (await detect({ cwd: folder }))?.agent ?? (isPlugAndPlay ? "yarn@berry" : "npm");
  const source = sourceOfTypes();
  const commands: Record<string, string[]> = {
    pnpm: ["pnpm add -D", ...(root ? ["-w"] : [])],
    yarn: ["yarn add -D", ...(root && !isPlugAndPlay ? ["-W"] : [])],
    bun: ["bun add -D"],
  };
  const isBerry = agent === "yarn@berry" || (agent === "yarn" && isPlugAndPlay);
  const words = isBerry
    ? ["yarn add -D", quoted(`${NAME}@${source}`)]
    : [...(commands[agent.split("@")[0]!] ?? ["npm install -D"]), quoted(source)];
  return { folder, command: words.join(" ") };
}

/** Each formatter's package, with its command and the names of its config files. Each passes over a file that it cannot read. */
const FORMATTERS = [
  { name: "prettier", command: "prettier --write --ignore-unknown", config: /^(\.prettierrc|prettier\.config\.)/ },
  { name: "@biomejs/biome", command: "biome format --write --no-errors-on-unmatched", config: /^\.?biome\.json/ },
  { name: "oxfmt", command: "oxfmt --no-error-on-unmatched-pattern", config: /^(\.oxfmtrc|oxfmt\.config\.)/ },
  { name: "dprint", command: "dprint fmt --allow-no-files", config: /^\.?dprint\.json/ },
  { name: "vite-plus", command: "vp fmt", config: /^vite\.config\./ },
];

const RUNNERS: Record<string, string> = { pnpm: "pnpm exec", yarn: "yarn", bun: "bunx" };

/** A command for each package that has a formatter for some of the files. */
export async function formatCommandsFor(files: string[]): Promise<Command[]> {
  const homeOf = (file: string): string | undefined => foldersFrom(path.dirname(file)).find(formatterIn);
  const commands: Command[] = [];
  for (const [folder, some] of groupBy(files, homeOf)) {
    if (folder === undefined) continue;
    const runner = RUNNERS[(await detect({ cwd: folder }))?.name ?? ""] ?? "npx";
    const names = some.map((file) => quoted(path.relative(folder, file).replaceAll(path.sep, "/")));
    commands.push({ folder, command: [runner, formatterIn(folder), ...names].join(" ") });
  }
  return commands;
}

/** Of several that are installed, the one that a script formats with, or else one that has a config. */
function formatterIn(folder: string): string | undefined {
  const dependencies = dependenciesIn(folder);
  const installed = FORMATTERS.filter(({ name }) => name in dependencies);
  const scripts = Object.entries(manifestIn(folder)?.scripts ?? {}).filter(([name]) =>
    /format|fmt|prettier/.test(name),
  );
  const formatter =
    installed.find(({ command }) => scripts.some(([, script]) => script.includes(command.split(" ")[0]!))) ??
    installed.find(({ config }) => fs.readdirSync(folder).some((name) => config.test(name))) ??
    installed[0];
  return formatter?.command;
}

/** The package is not on npm. Its tarball is likely to lie beside the one that the tool came from. */
function sourceOfTypes(): string {
  const above = path.dirname(TOOL_FOLDER);
  if (manifestIn(above)?.name === NAME && fs.existsSync(path.join(above, ".git")))
    return `git+${pathToFileURL(above).href}`;
  const tarball = `${NAME}-${VERSION}.tgz`;
  const installer = path.dirname(above);
  const { dependencies, devDependencies } = manifestIn(installer) ?? {};
  const own = { ...dependencies, ...devDependencies }[TOOL_NAME]?.replace(/^file:/, "");
  const beside = own && path.resolve(installer, own, "..", tarball);
  return beside && fs.existsSync(beside) ? beside : `path/to/${tarball}`;
}

function quoted(word: string): string {
  if (!/[^\w@%+=:,./-]/.test(word)) return word;
  // Only double quotes work in every shell, but they let these characters through.
  return /[$`!"\\]/.test(word) && path.sep === "/" ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
