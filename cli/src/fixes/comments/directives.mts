// Deletes the `@ts-expect-error` directives that have no error left to expect.
import type ts from "typescript";
import type { Draft, Edit } from "../../text/draft.mts";
import type { TracedError } from "../../check/errors.mts";
import { commentDeletions } from "../../text/deletions.mts";
import { editsOf, type Trials } from "../../trial/trials.mts";

export interface DirectivesRemoved {
  draft: Draft;
  directives: TracedError[];
}

export function removeDirectives(trials: Trials, draft: Draft, unused: TracedError[]): DirectivesRemoved {
  const rewrites = unused.map((directive) => ({
    directive,
    place: draft.originOfSpan(directive),
    forms: deletionsOf(draft.syntax(directive.file), directive),
  }));
  const chosen = trials.harmless(draft, rewrites);
  return { draft: draft.with(editsOf(chosen)), directives: [...chosen.keys()].map(({ directive }) => directive) };
}

/** The compiler points at the comment, or at the last line of one that has several. */
function deletionsOf(file: ts.SourceFile, { start, end }: TracedError): Edit[][] {
  const comment = file.text.slice(start, end);
  if (/^\/[/*]/.test(comment)) return commentDeletions(file, start, end);
  return [[{ file: file.fileName, start: start + comment.search(/\S/), end: end - 2, text: "" }]];
}
