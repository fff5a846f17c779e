// Finds the root of an npm, Yarn or pnpm workspace, and its packages.
import fs from "node:fs";
import path from "node:path";
import { parse as parseYaml } from "yaml";
import { manifestIn, packageAround } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";
import { UsageError } from "../common/usage-error.mts";
import { readSource } from "../text/encodings.mts";

/** The folders whose manifests declare what a file may use: its package, and then the root of its workspace. */
export function declaringFoldersOf(file: string): string[] {
  const home = packageAround(file) ?? path.dirname(file);
  return [...new Set([home, workspaceAround(home) ?? home])];
}

export function workspaceAround(folder: string): string | undefined {
  return foldersFrom(folder).find((one) => workspacePatternsIn(one).length > 0);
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
