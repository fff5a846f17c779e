import fs from "node:fs";
import path from "node:path";
import { foldersFrom } from "./paths.mts";

export interface Manifest {
  name?: string;
  version?: string;
  private?: boolean;
  bin?: unknown;
  main?: string;
  module?: string;
  jest?: unknown;
  svelte?: string;
  tsconfig?: string;
  files?: string[];
  /** pnpm and Yarn publish these fields in place of the others. */
  publishConfig?: Manifest;
  scripts?: Record<string, string>;
  types?: string;
  typings?: string;
  exports?: unknown;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  workspaces?: string[] | { packages?: string[] };
}

/** The `package.json` in a folder, if it has one that can be read. */
export function manifestIn(folder: string): Manifest | undefined {
  try {
    return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8").replace(/^\uFEFF/, "")) as Manifest;
  } catch {
    return undefined;
  }
}

/** The folder of the package that holds a file, if one does. */
export function packageAround(file: string): string | undefined {
  return foldersFrom(path.dirname(file)).find((folder) => fs.existsSync(path.join(folder, "package.json")));
}

/** All that the package in a folder depends on, for development too. */
export function dependenciesIn(folder: string): Record<string, string> {
  const { dependencies, devDependencies, peerDependencies } = manifestIn(folder) ?? {};
  return { ...peerDependencies, ...devDependencies, ...dependencies };
}
