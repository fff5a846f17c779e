// Code that is generated from a component, and how it is tied to what the author wrote.
import type { CompilerError, Span } from "../compilers/compiler.mts";
import type { TextEdit } from "./edits.mts";

/** The code that stands for one text of a component. */
export interface Generated {
  code: string;
  extension: string;
  /** Why no TypeScript may be written anywhere in it, if none may. It reads on from "the file". */
  takesNoTypes?: string;
  /** True if a comment in its markup leaves no trace in the page. */
  takesMarkupComments?: boolean;
  links: Link[];
  /** Of all the errors in the code, those that the framework's checker shows. */
  shown(errors: CompilerError[]): CompilerError[];
  /** The edits to the component, as its syntax needs them. There are none if it cannot take them. */
  fit(edits: TextEdit[]): TextEdit[] | undefined;
  /** What its framework's own compiler makes of it. There is nothing if that compiler refuses it. */
  javaScript(transpile: Transpile): string | undefined;
}

/** Turns TypeScript into JavaScript as the project does. With `keepsImports`, no import goes for being unused. */
export type Transpile = (code: string, keepsImports?: boolean) => string;

export const IS_JAVASCRIPT = "is JavaScript";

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
