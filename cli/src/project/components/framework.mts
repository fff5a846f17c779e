// All that the tool asks of a framework. `vue.mts` and `svelte.mts` answer it with the framework's own generator.
import type ts from "typescript";
import type { Diagnostic, Span } from "../../compilers/compiler.mts";
import type { TextEdit } from "../steps.mts";

export interface Framework {
  /** That of its components. */
  extension: string;
  /** For the components in a folder, as a config includes them. It throws `Unreadable` if the generator cannot be had. */
  open(folder: string, configFile: string, options: ts.CompilerOptions): Generator;
}

export interface Generator {
  /** It throws `Unreadable` for a text that it can make nothing of. */
  generate(file: string, text: string): Generated;
  /** True for a plain source file that the framework's checker also adds code to. */
  rewrites(file: string): boolean;
  /** What the compiler must read in place of the disk, to check the code generated so far. No error in it counts. */
  support: Map<string, string>;
  /** Declaration files that the program needs, though nothing imports them. */
  roots: string[];
}

/** The code that stands for one text of a component. */
export interface Generated {
  code: string;
  extension: string;
  isTypeScript: boolean;
  links: Link[];
  /** Of all the errors in the code, those that the framework's checker shows. */
  shown(errors: Diagnostic[]): Diagnostic[];
  /** The edits to the component, as its syntax needs them. There are none if it cannot take them. */
  fit(edits: TextEdit[]): TextEdit[] | undefined;
  /** What the component compiles to, with its types left in. Where there is none, the generated code tells as much. */
  compiled?(): string | undefined;
}

/** Ties a span of the code to the span of the component that it comes from. */
export interface Link {
  code: Span;
  written: Span;
  /** True if the code is a directive that stands for the whole of a comment, though the two differ. */
  isDirective?: boolean;
}

/** Its message is the cause, and reads on from "since". */
export class Unreadable extends Error {}

export const SYNTAX_ERROR = "the generator finds a syntax error";

export function spanAt(start: number, length: number): Span {
  return { start, end: start + length };
}

export function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
