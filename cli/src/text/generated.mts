// Code that is generated from a component, and how it is tied to what the author wrote.
import type { CompilerError, Span } from "../compilers/compiler.mts";
import type { TextEdit } from "./edits.mts";

/** The code that stands for one text of a component. */
export interface Generated {
  code: string;
  extension: string;
  isTypeScript: boolean;
  links: Link[];
  /** Of all the errors in the code, those that the framework's checker shows. */
  shown(errors: CompilerError[]): CompilerError[];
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
