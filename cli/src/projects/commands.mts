// The command that installs the types, as the project's own package manager spells it.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { detect } from "package-manager-detector/detect";
import { workspaceAround } from "./targets.mts";
import { installedFrom, plugAndPlayAbove } from "./installed.mts";
import { manifestIn, packageAround } from "../common/manifest.mts";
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
  const root = workspaceAround(home);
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

export function quoted(word: string): string {
  if (!/[^\w@%+=:,./-]/.test(word)) return word;
  // Only double quotes work in every shell, but they let these characters through.
  return /[$`!"\\]/.test(word) && path.sep === "/" ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
