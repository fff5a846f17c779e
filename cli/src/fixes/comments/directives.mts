// Deletes each `@ts-expect-error` and `@ts-ignore` whose error the package takes away.
import { distinct, isUnusedDirective } from "../../check/errors.mts";
import { filesOf, type Mode } from "../../check/project-set.mts";
import type { FileSpan } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { commentDeletions } from "../../text/deletions.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import { commentsIn } from "../../text/syntax.mts";
import { editsOf, type Trials } from "../../trial/trials.mts";
import type { Locks } from "../locks.mts";

export interface Directive {
  file: string;
  /** Where it starts in the unedited text. */
  start: number;
  name: string;
}

const [EXPECT_ERROR, IGNORE] = ["@ts-expect-error", "@ts-ignore"];

/** `reached` is the code of the unedited text that the package's types flow into. */
export function removeDirectives(
  trials: Trials,
  locks: Locks,
  draft: Draft,
  reached: ts.Node[],
): { draft: Draft; directives: Directive[] } {
  const unused = distinct(trials.known.filter(isUnusedDirective)).map((span) => ({ span, name: EXPECT_ERROR }));
  const ignoring = needlessIgnores(trials, draft, reached).map((span) => ({ span, name: IGNORE }));
  const rewrites = [...unused, ...ignoring]
    .filter(({ span }) => !locks.onRemoval(span.file))
    .map(({ span, name }) => ({
      directive: { file: span.file, start: draft.originOf(span.file, span.start).end, name },
      place: draft.originOfSpan(span),
      forms: deletionsOf(draft.syntax(span.file), span),
    }));
  const chosen = trials.harmless((edits) => draft.with(edits), rewrites);
  return { draft: draft.with(editsOf(chosen)), directives: [...chosen.keys()].map(({ directive }) => directive) };
}

/** The compiler tells only of an unused `@ts-expect-error`, so each `@ts-ignore` is tried as one. */
function needlessIgnores({ projectSet }: Trials, draft: Draft, reached: ts.Node[]): FileSpan[] {
  const candidates = reached
    .filter((region) => region.getFullText().includes(IGNORE))
    .map((region) => ({ file: region.getSourceFile().fileName }));
  const comments = filesOf(candidates).flatMap((file) => {
    const { text } = draft.syntax(file);
    return commentsIn(draft.syntax(file))
      .filter(({ pos, end }) => /^[/*\s]*@ts-ignore\b/.test(text.slice(pos, end)) && draft.isWritten(file, pos))
      .map(({ pos, end }) => ({ file, start: pos, end, at: text.indexOf(IGNORE, pos) }));
  });
  const probe = draft.trying(
    comments.map(({ file, at }) => ({ file, start: at, end: at + IGNORE.length, text: EXPECT_ERROR })),
  );
  const unusedIn = (mode: Mode, some: typeof comments): typeof comments => {
    const errors = projectSet.view(mode, probe).errorsIn(filesOf(some)).filter(isUnusedDirective);
    return some.filter((comment) => {
      const { start, end } = draft.originOfSpan(comment);
      return errors.some(({ file, origin }) => file === comment.file && start <= origin.end && origin.end < end);
    });
  };
  const unused = unusedIn("with", comments);
  const neverUsed = unusedIn("without", unused);
  return unused.filter((comment) => !neverUsed.includes(comment));
}

/** The compiler points at the comment, or at the last line of one that has several. */
function deletionsOf(file: ts.SourceFile, { start, end }: FileSpan): Edit[][] {
  const comment = file.text.slice(start, end);
  if (!/^\/[/*]/.test(comment))
    return [[{ file: file.fileName, start: start + comment.search(/\S/), end: end - 2, text: "" }]];
  return commentDeletions(file, start, end);
}
