// Picks the compiler for a project: its own where that can be asked, and else the nearest of ours.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { COMPILER_PACKAGES } from "../../scripts/lib/compilers.mts";
import { toolPath } from "../../scripts/lib/package.mts";
import { classicCompiler } from "./classic.mts";
import type { Compiler } from "./compiler.mts";
import { nativeCompiler, type NativeApi } from "./native.mts";

export interface Choice {
  compiler: Compiler;
  /** Before 6.0, no `types` list meant every `@types` package. A newer stand-in has to be told so. */
  allTypes: boolean;
  /** Why the project's own compiler is not used, if it has one. */
  note?: string;
}

export async function chooseCompiler(configFile: string): Promise<Choice> {
  const own = installedCompiler(path.dirname(configFile));
  if (own === undefined) return { compiler: classicCompiler(ts), allTypes: true };

  const { version } = manifestIn(own);
  const standIn = (compiler: Compiler, reason: string): Choice => ({
    compiler,
    allTypes: !isAtLeast(version, "6.0"),
    note: `The project's TypeScript ${version} ${reason}, so ${compiler.version} stands in.`,
  });
  if (!isAtLeast(version, "5.4")) return standIn(classicCompiler(ts), "is older than the 5.4 that the package needs");
  if (!isAtLeast(version, "7.0"))
    return { compiler: classicCompiler(requireIn(own)(own) as typeof ts), allTypes: false };
  if (isAtLeast(version, "7.1")) return { compiler: await loadNative(own), allTypes: false };
  return standIn(await loadNative(toolPath(COMPILER_PACKAGES["7.1"])), "lacks the API that came with 7.1");
}

/** Not `require.resolve`, which would also look in global folders. */
function installedCompiler(folder: string): string | undefined {
  const installed = path.join(folder, "node_modules/typescript");
  if (fs.existsSync(path.join(installed, "package.json"))) return fs.realpathSync(installed);
  return folder === path.dirname(folder) ? undefined : installedCompiler(path.dirname(folder));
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
