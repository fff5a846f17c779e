// Recognises an error across edits.
import { groupBy } from "../common/collections.mts";
import type { CompilerError, Span } from "../compilers/compiler.mts";
import type { Project } from "./project.mts";

/** An error, with where it starts in the unedited text. */
export interface TracedError extends CompilerError {
  origin: Span;
  /** The project that has it. */
  project: Project;
  /** What is wrong with a published export, if this stands for that and comes from no compiler. Its message is the name. */
  unpublishable?: "names-package" | "read-as-built";
}

export function isUnusedDirective({ code }: CompilerError): boolean {
  return code === 2578;
}

/** False for an unused directive, and for what only stands for an export that cannot be published. */
export function isErrorInCode(error: TracedError): boolean {
  return !isUnusedDirective(error) && !error.unpublishable;
}

/** A missing module, missing declarations for one, or a missing `types` package. */
export function isUnresolvedImport({ code }: CompilerError): boolean {
  return [2307, 2688, 2792, 2882, 7016].includes(code);
}

/** Its message quotes a path that only the checker of that kind of file can resolve. */
export function isImportOfEmbeddedCode(error: TracedError): boolean {
  const extensions = Object.keys(error.project.config.parsed().checkers);
  return isUnresolvedImport(error) && extensions.some((extension) => error.message.includes(`${extension}'`));
}

export function isAtSamePlace(left: TracedError, right: TracedError): boolean {
  return left.file === right.file && left.origin.start <= right.origin.end && right.origin.start <= left.origin.end;
}

/** The errors that no known one of the same project accounts for. It goes by place, since a message changes with the types in it. */
export function subtract(errors: TracedError[], known: TracedError[]): TracedError[] {
  const byFile = groupBy(known, ({ file }) => file);
  const claimed = new Set<TracedError>();
  const claims = (error: TracedError, needsSameCode: boolean): boolean => {
    const match = byFile
      .get(error.file)
      ?.find(
        (other) =>
          other.project === error.project &&
          isAtSamePlace(error, other) &&
          !claimed.has(other) &&
          (!needsSameCode || other.code === error.code),
      );
    return match !== undefined && Boolean(claimed.add(match));
  };
  return errors.filter((error) => !claims(error, true)).filter((error) => !claims(error, false));
}

/** An error that several projects have counts once, from the first. */
export function distinct(errors: TracedError[]): TracedError[] {
  const keyOf = ({ file, origin, code, message }: TracedError): string =>
    `${file}:${origin.end}:${code}:${file ? "" : message}`;
  return [...groupBy(errors, keyOf).values()].map(([first]) => first!);
}
