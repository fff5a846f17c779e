import type { Diagnostic, Span } from "../compilers/compiler.mts";
import { EMBEDDED_EXTENSION } from "./embedded.mts";
import type { Member } from "./member.mts";

/** An error, with where it starts in the unedited text, so that it can be recognised across edits. */
export interface Problem extends Diagnostic {
  origin: Span;
  /** The project that has it. */
  member: Member;
}

export function isUnusedDirective({ code }: Diagnostic): boolean {
  return code === 2578;
}

/** A missing module, missing declarations for one, or a missing `types` package. */
export function isUnresolvedImport({ code }: Diagnostic): boolean {
  return [2307, 2688, 2792, 2882, 7016].includes(code);
}

/** Its message quotes the path, which only the component's own checker can resolve. */
export function isComponentImport(error: Diagnostic): boolean {
  return isUnresolvedImport(error) && new RegExp(`${EMBEDDED_EXTENSION}['"]`).test(error.message);
}

export function isAtSamePlace(left: Problem, right: Problem): boolean {
  return left.file === right.file && left.origin.start <= right.origin.end && right.origin.start <= left.origin.end;
}

/** The problems that no known one accounts for. It goes by place, since a message changes with the types in it. */
export function beyond(known: Problem[], problems: Problem[]): Problem[] {
  const unclaimed = new Map<string, Set<Problem>>();
  for (const problem of known) unclaimed.set(problem.file, (unclaimed.get(problem.file) ?? new Set()).add(problem));
  const claims = (problem: Problem, needsSameCode: boolean): boolean => {
    const inFile = unclaimed.get(problem.file) ?? new Set();
    for (const other of inFile)
      if (isAtSamePlace(problem, other) && (!needsSameCode || other.code === problem.code)) return inFile.delete(other);
    return false;
  };
  return problems.filter((problem) => !claims(problem, true)).filter((problem) => !claims(problem, false));
}
