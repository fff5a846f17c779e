// The commands that install packages, as the project's own package manager spells them.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { detect } from "package-manager-detector/detect";
import { workspaceAround } from "./workspaces.mts";
import { installedFrom, plugAndPlayAbove } from "./installed.mts";
import { dependenciesIn, manifestIn, packageAround } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";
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

/** For the package that holds a file. One copy at the root of a workspace mostly serves all its packages. */
async function installCommandFor(file: string): Promise<Command> {
  const home = packageAround(file) ?? path.dirname(file);
  const root = workspaceAround(home);
  const manager = await managerOf(home);
  // `npm ci -w` leaves out the root's dependencies, and a package with its own compiler can be built that way.
  const standsAlone = plugAndPlayAbove(home) || (manager === "npm" && "typescript" in dependenciesIn(home));
  const folder = standsAlone ? home : (root ?? home);
  const source = sourceOfTypes();
  const commands = {
    npm: ["npm install -D", quoted(source)],
    pnpm: ["pnpm add -D", ...(root ? ["-w"] : []), quoted(source)],
    yarn: ["yarn add -D", ...(root ? ["-W"] : []), quoted(source)],
    berry: ["yarn add -D", quoted(`${NAME}@${source}`)],
    bun: ["bun add -D", quoted(source)],
  };
  return { folder, command: commands[manager].join(" ") };
}

/** Makes regular dependencies of some packages, each with the range that it is to have. */
export async function promoteCommandFor(folder: string, ranges: Map<string, string>): Promise<Command> {
  const isRoot = workspaceAround(folder) === folder;
  const wanted = [...ranges].map(([name, range]) => quoted(`${name}@${range}`)).join(" ");
  const declared = [...ranges.keys()].filter((name) => name in dependenciesIn(folder)).join(" ");
  // These would leave a development dependency where it is.
  const again = (manager: string, flag = ""): string =>
    `${declared && `${manager} remove ${flag}${declared} && `}${manager} add ${flag}`;
  const commands = {
    npm: "npm install --save-prod ",
    pnpm: `pnpm add --save-prod ${isRoot ? "-w " : ""}`,
    yarn: again("yarn", isRoot ? "-W " : ""),
    berry: again("yarn"),
    bun: again("bun"),
  };
  return { folder, command: commands[await managerOf(folder)] + wanted };
}

/** `berry` is Yarn from version 2 on. */
export async function managerOf(folder: string): Promise<"npm" | "pnpm" | "yarn" | "berry" | "bun"> {
  const { name, agent } = (await detect({ cwd: folder })) ?? {};
  if (name === "pnpm" || name === "bun") return name;
  if (name !== "yarn") return plugAndPlayAbove(folder) ? "berry" : "npm";
  const home = foldersFrom(folder).find((one) => fs.existsSync(path.join(one, "yarn.lock"))) ?? folder;
  const lock = fs.existsSync(path.join(home, "yarn.lock")) ? fs.readFileSync(path.join(home, "yarn.lock"), "utf8") : "";
  const hasItsFiles = /^__metadata:/m.test(lock) || fs.existsSync(path.join(home, ".yarnrc.yml"));
  return agent === "yarn@berry" || hasItsFiles || plugAndPlayAbove(folder) ? "berry" : "yarn";
}

/** The package is not on npm. Its tarball is likely to lie beside the one that the tool came from. */
export function sourceOfTypes(): string {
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
