import type { CompilerError, Span } from "../compilers/compiler.mts";
import { EMBEDDED_EXTENSION } from "../projects/embedded.mts";
import type { Project } from "./project.mts";

/** An error, with where it starts in the unedited text, so that it can be recognised across edits. */
export interface TracedError extends CompilerError {
  origin: Span;
  /** The project that has it. */
  project: Project;
}

export function isUnusedDirective({ code }: CompilerError): boolean {
  return code === 2578;
}

/** A missing module, missing declarations for one, or a missing `types` package. */
export function isUnresolvedImport({ code }: CompilerError): boolean {
  return [2307, 2688, 2792, 2882, 7016].includes(code);
}

/** Its message quotes the path, which only the component's own checker can resolve. */
export function isComponentImport(error: CompilerError): boolean {
  return isUnresolvedImport(error) && new RegExp(`${EMBEDDED_EXTENSION}['"]`).test(error.message);
}

export function isAtSamePlace(left: TracedError, right: TracedError): boolean {
  return left.file === right.file && left.origin.start <= right.origin.end && right.origin.start <= left.origin.end;
}

/** The problems that no known one accounts for. It goes by place, since a message changes with the types in it. */
export function subtract(known: TracedError[], errors: TracedError[]): TracedError[] {
  const unclaimed = new Map<string, Set<TracedError>>();
  for (const error of known) unclaimed.set(error.file, (unclaimed.get(error.file) ?? new Set()).add(error));
  const claims = (error: TracedError, needsSameCode: boolean): boolean => {
    const inFile = unclaimed.get(error.file) ?? new Set();
    for (const other of inFile)
      if (isAtSamePlace(error, other) && (!needsSameCode || other.code === error.code)) return inFile.delete(other);
    return false;
  };
  return errors.filter((error) => !claims(error, true)).filter((error) => !claims(error, false));
}
