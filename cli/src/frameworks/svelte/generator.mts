// Loads the tool's `svelte2tsx`, since `svelte-check` keeps its own copy to itself.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import vm from "node:vm";
import type * as SvelteCompiler from "svelte/compiler";
import type * as Svelte2tsx from "svelte2tsx";
import { requireIn } from "../../compilers/choose.mts";
import ts from "../../compilers/typescript.cjs";
import { memoize } from "../../common/collections.mts";

export interface SvelteTools {
  generator: typeof Svelte2tsx;
  compiler: typeof SvelteCompiler;
  /** That of the generator, which holds its declarations. */
  folder: string;
}

/** The generator imports Svelte's compiler, which must be the one in `svelteFolder` wherever the tool is installed. */
export const svelteTools = memoize((svelteFolder: string): SvelteTools => {
  const compiler = requireIn(svelteFolder)("svelte/compiler") as typeof SvelteCompiler;
  const given: Record<string, unknown> = { "svelte/compiler": compiler, typescript: ts };
  const load: (file: string) => unknown = memoize((file: string) => {
    const usual = createRequire(file);
    const require = (name: string): unknown =>
      given[name] ?? (name.startsWith(".") ? load(usual.resolve(name)) : usual(name));
    const module = { exports: {} };
    const run = vm.compileFunction(fs.readFileSync(file, "utf8"), ["exports", "require", "module"], { filename: file });
    (run as (...all: unknown[]) => void)(module.exports, require, module);
    return module.exports;
  });
  const main = createRequire(import.meta.url).resolve("svelte2tsx");
  return { generator: load(main) as typeof Svelte2tsx, compiler, folder: path.dirname(main) };
});
