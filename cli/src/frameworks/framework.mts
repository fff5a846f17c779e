// All that the tool asks of a framework. `vue/` and `svelte/` answer it with the framework's own generator.
import type ts from "typescript";
import type { Generated } from "../text/generated.mts";

export interface Framework {
  /** That of its components. */
  extension: string;
  /** A component, and the codes of the errors that a generator with usable types shows in it. */
  probe?: { text: string; errors: number[] };
  /** For the components in a folder, as a config includes them. It throws `Unreadable` if the generator cannot be had. */
  open(folder: string, configFile: string, options: ts.CompilerOptions): Generator;
}

export interface Generator {
  /** With its version. */
  name: string;
  /** It throws `Unreadable` for a text that it can make nothing of. */
  generate(file: string, text: string): Generated;
  /** True for a plain source file that the framework's checker also adds code to. */
  rewrites(file: string): boolean;
  /** What the compiler must read in place of the disk, to check the code generated so far. No error in it counts. */
  support: Map<string, string>;
  /** Declaration files that the program needs, though nothing imports them. */
  roots: string[];
}
