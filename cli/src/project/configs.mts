// Finds the config files behind the paths that a user names.
import fs from "node:fs";
import path from "node:path";
import { globbySync } from "globby";
import { parse as parseYaml } from "yaml";
import { manifestIn } from "./manifest.mts";
import { readSource } from "./sources.mts";
import { UsageError } from "./usage-error.mts";

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export interface Target {
  /** The folder in which files may be edited. */
  folder: string;
  configFiles: string[];
  /** True if the configs are those of a workspace's packages, which the user did not name one by one. */
  isWorkspace: boolean;
}

export function resolveTarget(named: string): Target {
  if (!fs.existsSync(named)) throw new UsageError(`Cannot find ${named}`);
  // The compilers follow links in imports, so a linked folder would give each file two names.
  if (!fs.statSync(named).isDirectory()) {
    const folder = fs.realpathSync(path.dirname(named));
    return { folder, configFiles: [path.join(folder, path.basename(named))], isWorkspace: false };
  }
  const folder = fs.realpathSync(named);
  const own = configIn(folder);
  const configFiles = own.length > 0 ? own : packagesOf(folder).flatMap(configIn);
  if (configFiles.length === 0) throw new UsageError(`There is no ${CONFIG_NAMES.join(" or ")} in ${named}`);
  return { folder, configFiles, isWorkspace: own.length === 0 };
}

function configIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => path.join(folder, name))
    .filter((file) => fs.existsSync(file))
    .slice(0, 1);
}

function packagesOf(root: string): string[] {
  const manifests = workspacePatternsIn(root).map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  return globbySync(manifests, { cwd: root, ignore: ["**/node_modules"], expandDirectories: false })
    .map((manifest) => fs.realpathSync(path.dirname(path.join(root, manifest))))
    .sort();
}

/** Where the packages of an npm, Yarn or pnpm workspace are. A folder that is no such root has none. */
export function workspacePatternsIn(folder: string): string[] {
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
