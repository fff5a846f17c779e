// Finds the config files behind the paths that a user names.
import fs from "node:fs";
import path from "node:path";
import { globbySync } from "globby";
import { parse as parseYaml } from "yaml";
import { foldersFrom, manifestIn, packageAround } from "../common/manifest.mts";
import { readSource } from "../text/encodings.mts";
import { UsageError } from "../common/usage-error.mts";

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export interface Target {
  /** The folder in which files may be edited. */
  folder: string;
  /** The root of a workspace may have none. */
  configFile?: string;
}

export function resolveTarget(named: string): Target {
  if (!fs.existsSync(named)) throw new UsageError(`Cannot find ${named}${adviceToGenerate(named)}`);
  // The compilers follow links in imports, so a linked folder would give each file two names.
  if (!fs.statSync(named).isDirectory()) {
    const folder = fs.realpathSync(path.dirname(named));
    return { folder, configFile: path.join(folder, path.basename(named)) };
  }
  const folder = fs.realpathSync(named);
  const [configFile] = configIn(folder);
  if (!configFile && configsOfPackages(folder).length === 0)
    throw new UsageError(`There is no ${CONFIG_NAMES.join(" or ")} in ${named}${configsBelow(folder)}`);
  return { folder, configFile };
}

const NEARBY = { deep: 4, ignore: ["**/node_modules", "**/vendor"], followSymbolicLinks: false, suppressErrors: true };
const MAX_SUGGESTED = 5;

/** A further line for a folder whose TypeScript is in a part of it, as in an app with a back end in another language. */
function configsBelow(folder: string): string {
  const found = globbySync(`**/{${CONFIG_NAMES.join()}}`, { cwd: folder, ...NEARBY });
  const nearest = found.sort().sort((left, right) => left.split("/").length - right.split("/").length);
  return found.length > 0 ? `\nGive the path of one, such as ${nearest.slice(0, MAX_SUGGESTED).join(" or ")}` : "";
}

/** The places where frameworks generate a config, each with the command that does it. */
const GENERATED = {
  ".svelte-kit/": "svelte-kit sync",
  "$app/tsconfig": "svelte-kit sync",
  ".nuxt/": "nuxt prepare",
  ".astro/": "astro sync",
};

/** A further line for a message that names a missing file, if a known command makes that file. */
export function adviceToGenerate(message: string): string {
  const [place, command] =
    Object.entries(GENERATED).find(([name]) => message.replaceAll("\\", "/").includes(name)) ?? [];
  return place ? `\nRun \`npx ${command}\` first, which makes ${place.replace(/\/$/, "")}.` : "";
}

function configIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => path.join(folder, name))
    .filter((file) => fs.existsSync(file))
    .slice(0, 1);
}

/** Those of the packages of a workspace. A folder that is no such root has none. */
export function configsOfPackages(root: string): string[] {
  const manifests = workspacePatternsIn(root).map((pattern) => `${pattern.replace(/\/$/, "")}/package.json`);
  return globbySync(manifests, { cwd: root, ignore: ["**/node_modules"], expandDirectories: false })
    .map((manifest) => fs.realpathSync(path.dirname(path.join(root, manifest))))
    .sort()
    .flatMap(configIn);
}

/** The folders whose manifests declare what a file may use: its package, and then the root of its workspace. */
export function declaringFoldersOf(file: string): string[] {
  const home = packageAround(file) ?? path.dirname(file);
  return [...new Set([home, workspaceAround(home) ?? home])];
}

export function workspaceAround(folder: string): string | undefined {
  return foldersFrom(folder).find((one) => workspacePatternsIn(one).length > 0);
}

/** Where the packages of an npm, Yarn or pnpm workspace are. A folder that is no such root has none. */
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
