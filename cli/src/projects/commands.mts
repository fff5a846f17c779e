// The commands that install packages, as the project's own package manager spells them.
import fs from "node:fs";
import path from "node:path";
import { detect } from "package-manager-detector/detect";
import { foldersInstalledWith, workspaceAround } from "./workspaces.mts";
import { installedFrom, plugAndPlayAbove } from "./installed.mts";
import { dependenciesIn, packageAround } from "../common/manifest.mts";
import { foldersFrom, withSlashes } from "../common/paths.mts";
import { fileOf, NAME, VERSION } from "../types-package/package.mts";

export interface Command {
  /** Where to run it. */
  folder: string;
  command: string;
}

export interface InstallSteps {
  pack: Command[];
  add: Command[];
}

/** A copy above a package that is installed alone does not count. An older copy may lack an entry point. */
export function canResolve(file: string, entries: string[]): boolean {
  const folder = path.dirname(file);
  const copy = installedFrom(folder, NAME, foldersInstalledWith(folder))?.folder;
  return copy !== undefined && entries.every((entry) => fs.existsSync(path.join(copy, fileOf(entry))));
}

/** The package is not on npm, so a project commits its tarball. The usual `.gitignore` would drop that. */
const PACK = `mkdir -p vendor && echo '!*.tgz' >> vendor/.gitignore && (cd path/to/clone && npm pack --pack-destination "$OLDPWD/vendor")`;

const TARBALL = `vendor/${NAME}-${VERSION}.tgz`;

/** The manual's steps that install the types for the packages of some files. */
export async function installStepsFor(files: string[]): Promise<InstallSteps> {
  const homes = files.map((file) => packageAround(file) ?? path.dirname(file));
  const roots = new Set(homes.map((home) => workspaceAround(home) ?? home));
  const commands = await Promise.all(homes.map(addCommandFor));
  return {
    pack: [...roots]
      .filter((root) => !fs.existsSync(path.join(root, TARBALL)))
      .map((folder) => ({ folder, command: PACK })),
    add: [...new Map(commands.map((one) => [one.folder, one])).values()],
  };
}

/** One copy at the root of a workspace mostly serves all its packages. */
async function addCommandFor(home: string): Promise<Command> {
  const root = workspaceAround(home);
  const manager = await managerOf(home);
  // `npm ci -w` leaves out the root's dependencies, and a package with its own compiler can be built that way.
  const standsAlone = plugAndPlayAbove(home) || (manager === "npm" && "typescript" in dependenciesIn(home));
  const folder = standsAlone ? home : (root ?? home);
  const tarball = tarballFrom(folder);
  const commands = {
    npm: `npm install -D ${tarball}`,
    pnpm: `pnpm add -D ${root ? "-w " : isBelowPnpmWorkspace(home) ? "--ignore-workspace " : ""}${tarball}`,
    yarn: `yarn add -D ${root ? "-W " : ""}${tarball}`,
    berry: `yarn add -D ${NAME}@${tarball}`,
    bun: `bun add -D ${tarball}`,
  };
  return { folder, command: commands[manager] };
}

/** pnpm would install a package with that workspace, though it is not listed. */
function isBelowPnpmWorkspace(home: string): boolean {
  const nearest = foldersFrom(home).find((folder) => fs.existsSync(path.join(folder, "pnpm-workspace.yaml")));
  return nearest !== undefined && nearest !== home;
}

/** The way from a package to the tarball, which a workspace keeps at its root. */
export function tarballFrom(folder: string): string {
  return `${withSlashes(path.relative(folder, workspaceAround(folder) ?? folder)) || "."}/${TARBALL}`;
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

export function quoted(word: string): string {
  if (!/[^\w@%+=:,./-]/.test(word)) return word;
  // Only double quotes work in every shell, but they let these characters through.
  return /[$`!"\\]/.test(word) && path.sep === "/" ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
