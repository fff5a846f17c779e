// Picks the compiler for a project: its own where that can be asked, and else a stand-in.
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { memoize } from "../common/collections.mts";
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
  /** The project's own if that runs in this process, and else the tool's. It reads configs and emits JavaScript. */
  api: typeof ts;
}

/** Starts each compiler of a run once, so that its configs share what it has parsed. */
export class Compilers {
  private readonly classic = memoize(classicCompiler);
  private readonly native = new Map<string, Compiler>();

  /** `spare` is a TypeScript 7.1 beside the tool, as in a clone. */
  constructor(private readonly spare: Installed | undefined) {}

  async choose(own: Installed | undefined): Promise<Choice> {
    if (!own || isTooOld(own.version))
      return { compiler: this.classic(ts), ownVersion: own?.version, allTypes: true, api: ts };
    if (!isAtLeast(own.version, "7.0")) {
      const api = requireIn(own.folder)(own.folder) as typeof ts;
      // A package that only passes a compiler on has a version of its own.
      return { compiler: this.classic(api), ownVersion: api.version, allTypes: false, api };
    }
    // 7.0 lacks the API that came with 7.1. That one is too large to depend on, but is used if it is there.
    const native = isAtLeast(own.version, "7.1") ? own : this.spare;
    if (native && !this.native.has(native.folder))
      this.native.set(native.folder, await loadNative(native, this.classic(ts)));
    const compiler = native ? this.native.get(native.folder)! : this.classic(ts);
    return { compiler, ownVersion: own.version, allTypes: false, api: ts };
  }

  close(): void {
    for (const compiler of this.native.values()) compiler.close();
  }
}

export function isTooOld(version: string): boolean {
  return !isAtLeast(version, OLDEST_SUPPORTED);
}

async function loadNative({ folder, name, version }: Installed, classic: Compiler): Promise<Compiler> {
  const load = (part: string): Promise<object> =>
    import(pathToFileURL(requireIn(folder).resolve(`${name}/${part}`)).href);
  return nativeCompiler({ ...(await load("ast")), ...(await load("sync")) } as NativeApi, version, classic);
}

export function requireIn(folder: string): NodeJS.Require {
  return createRequire(path.join(folder, "package.json"));
}

export function isAtLeast(version: string, oldest: string): boolean {
  return version.localeCompare(oldest, "en", { numeric: true }) >= 0;
}
