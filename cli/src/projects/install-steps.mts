// The steps that install the types, as the project's own package manager spells them.
import fs from "node:fs";
import path from "node:path";
import { dependenciesIn, packageAround } from "../common/manifest.mts";
import { foldersFrom, withSlashes } from "../common/paths.mts";
import { NAME, VERSION } from "../types-package/package.mts";
import type { Command } from "./commands.mts";
import { plugAndPlayAbove } from "./installed.mts";
import { managerOf } from "./package-manager.mts";
import { workspaceAround } from "./workspaces.mts";

export interface InstallSteps {
  pack: Command[];
  add: Command[];
}

/** The package is not on npm, so a project commits its tarball. The usual `.gitignore` would drop that. */
const PACK = `mkdir -p tarballs && echo '!*.tgz' >> tarballs/.gitignore && (cd path/to/clone && npm pack --pack-destination "$OLDPWD/tarballs")`;

const TARBALL = `tarballs/${NAME}-${VERSION}.tgz`;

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
