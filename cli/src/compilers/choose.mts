// Picks the compiler for a project: its own where that can be asked, and else a stand-in.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { classicCompiler } from "./classic.mts";
import type { Compiler } from "./compiler.mts";
import { nativeCompiler, type NativeApi } from "./native.mts";
import ts from "./typescript.cjs";

export const OLDEST_SUPPORTED = "5.4";

export interface Installed {
  /** With links resolved. */
  folder: string;
  /** That in its manifest, which differs from the folder's if it is installed under an alias. */
  name: string;
  version: string;
}

export interface Choice {
  compiler: Compiler;
  /** The version that the project has installed. It differs from that of a stand-in. */
  ownVersion?: string;
  /** Before 6.0, no `types` list meant every `@types` package. A newer stand-in has to be told so. */
  allTypes: boolean;
  /** The compiler's API, if it runs in this process. Under Yarn PnP, only the project's own finds a config's base. */
  classicApi?: typeof ts;
}

/** `spare` is a TypeScript 7.1 beside the tool, as in a clone. */
export async function chooseCompiler(own: Installed | undefined, spare: Installed | undefined): Promise<Choice> {
  if (own === undefined) return { compiler: classicCompiler(ts), allTypes: true };

  const ownVersion = own.version;
  if (isTooOld(ownVersion)) return { compiler: classicCompiler(ts), ownVersion, allTypes: true };
  if (!isAtLeast(ownVersion, "7.0")) {
    const classicApi = requireIn(own.folder)(own.folder) as typeof ts;
    return { compiler: classicCompiler(classicApi), ownVersion, allTypes: false, classicApi };
  }
  // 7.0 lacks the API that came with 7.1. That one is too large to depend on, but is used if it is there.
  const native = isAtLeast(ownVersion, "7.1") ? own : spare;
  return { compiler: native ? await loadNative(native) : classicCompiler(ts), ownVersion, allTypes: false };
}

export function isTooOld(version: string): boolean {
  return !isAtLeast(version, OLDEST_SUPPORTED);
}

async function loadNative({ folder, name, version }: Installed): Promise<Compiler> {
  const load = (part: string): Promise<object> =>
    import(pathToFileURL(requireIn(folder).resolve(`${name}/${part}`)).href);
  return nativeCompiler({ ...(await load("ast")), ...(await load("sync")) } as NativeApi, version);
}

export function requireIn(folder: string): NodeJS.Require {
  return createRequire(path.join(folder, "package.json"));
}

export function isAtLeast(version: string, oldest: string): boolean {
  return version.localeCompare(oldest, "en", { numeric: true }) >= 0;
}
