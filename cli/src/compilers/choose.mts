// Picks the compiler for a project: its own where that can be asked, and else a stand-in.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { classicCompiler } from "./classic.mts";
import type { Compiler } from "./compiler.mts";
import { nativeCompiler, type NativeApi } from "./native.mts";
import ts from "./typescript.cjs";

export const OLDEST_SUPPORTED = "5.4";

const HERE = path.dirname(fileURLToPath(import.meta.url));

export interface Choice {
  compiler: Compiler;
  /** The version that the project has installed. It differs from that of a stand-in. */
  ownVersion?: string;
  /** Before 6.0, no `types` list meant every `@types` package. A newer stand-in has to be told so. */
  allTypes: boolean;
}

export async function chooseCompiler(configFile: string): Promise<Choice> {
  const own = installedCompiler(path.dirname(configFile));
  if (own === undefined) return { compiler: classicCompiler(ts), allTypes: true };

  const ownVersion = manifestIn(own).version;
  if (isTooOld(ownVersion)) return { compiler: classicCompiler(ts), ownVersion, allTypes: true };
  if (!isAtLeast(ownVersion, "7.0"))
    return { compiler: classicCompiler(requireIn(own)(own) as typeof ts), ownVersion, allTypes: false };
  // 7.0 lacks the API that came with 7.1. That one is too large to depend on, but is used if it is there.
  const native = isAtLeast(ownVersion, "7.1") ? own : installedCompiler(HERE, "typescript-7.1");
  return { compiler: native ? await loadNative(native) : classicCompiler(ts), ownVersion, allTypes: false };
}

export function isTooOld(version: string): boolean {
  return !isAtLeast(version, OLDEST_SUPPORTED);
}

/** Not `require.resolve`, which would also look in global folders. */
function installedCompiler(folder: string, name: string = "typescript"): string | undefined {
  const installed = path.join(folder, "node_modules", name);
  if (fs.existsSync(path.join(installed, "package.json"))) return fs.realpathSync(installed);
  return folder === path.dirname(folder) ? undefined : installedCompiler(path.dirname(folder), name);
}

async function loadNative(folder: string): Promise<Compiler> {
  const { name, version } = manifestIn(folder);
  const load = (part: string): Promise<object> =>
    import(pathToFileURL(requireIn(folder).resolve(`${name}/${part}`)).href);
  return nativeCompiler({ ...(await load("ast")), ...(await load("sync")) } as NativeApi, version);
}

function requireIn(folder: string): NodeJS.Require {
  return createRequire(path.join(folder, "package.json"));
}

function manifestIn(folder: string): { name: string; version: string } {
  return requireIn(folder)("./package.json") as { name: string; version: string };
}

function isAtLeast(version: string, oldest: string): boolean {
  return version.localeCompare(oldest, "en", { numeric: true }) >= 0;
}
