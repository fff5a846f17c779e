// Finds the root of an npm, Yarn or pnpm workspace, and its packages.
import fs from "node:fs";
import path from "node:path";
import { globbySync } from "globby";
import { LOCKS } from "package-manager-detector/constants";
import { parse as parseYaml } from "yaml";
import { manifestIn, packageAround } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";
import { UsageError } from "../common/usage-error.mts";
import { readSource } from "../text/source.mts";

/** The folders whose manifests declare what a file may use: its package, and then the root of its workspace. */
export function declaringFoldersOf(file: string): string[] {
  const home = packageAround(file) ?? path.dirname(file);
  return [...new Set([home, workspaceAround(home) ?? home])];
}

/** The root of the workspace that a folder is installed with. */
export function workspaceAround(folder: string): string | undefined {
  return foldersInstalledWith(folder).find((one) => workspacePatternsIn(one).length > 0);
}

/** A folder and those above it, up to a package that is installed alone: it has a lock file, and no workspace lists it. */
export function foldersInstalledWith(folder: string): string[] {
  const folders = foldersFrom(folder);
  const isInstalledAlone = (one: string, index: number): boolean =>
    manifestIn(one) !== undefined &&
    Object.keys(LOCKS).some((name) => fs.existsSync(path.join(one, name))) &&
    !folders.slice(index + 1).some((root) => packagesOf(root).includes(one));
  const last = folders.findIndex(isInstalledAlone);
  return last < 0 ? folders : folders.slice(0, last + 1);
}

/** The folders of the packages of a workspace. A folder that is no such root has none. */
export function packagesOf(root: string): string[] {
  const manifests = workspacePatternsIn(root).map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  return globbySync(manifests, { cwd: root, ignore: ["**/node_modules"], expandDirectories: false })
    .map((manifest) => fs.realpathSync(path.dirname(path.join(root, manifest))))
    .sort();
}

function workspacePatternsIn(folder: string): string[] {
  const pnpmFile = path.join(folder, "pnpm-workspace.yaml");
  const declared = fs.existsSync(pnpmFile) ? readYaml(pnpmFile) : manifestIn(folder)?.workspaces;
  const patterns = Array.isArray(declared) ? declared : (declared as { packages?: unknown } | undefined)?.packages;
  return Array.isArray(patterns) ? patterns.map(String) : [];
}

function readYaml(file: string): unknown {
  try {
    return parseYaml(readSource(file).text);
  } catch (error) {
    throw new UsageError(`Cannot use ${file}\n${(error as Error).message}`);
  }
}
