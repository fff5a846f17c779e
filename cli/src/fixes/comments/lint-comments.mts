// Deletes the lint exceptions that covered only a removed `any` or directive.
import ts from "../../compilers/typescript.cjs";
import type { Draft, Edit } from "../../text/draft.mts";
import { commentsIn, descendants } from "../../text/syntax.mts";
import { commentDeletions } from "../../text/deletions.mts";
import { editsOf, type Rewrite, type Trials } from "../../trial/trials.mts";

/** The opening, with the word that says which line is meant, and then the rules. A description may follow. */
const EXCEPTION = /^(\/[/*]\s*(?:es|ox)lint-disable-(next-)?line\s+)([\w@/-]+(?:\s*,\s*[\w@/-]+)*)/;

/** The positions that each rule objects to. */
const FINDERS: Record<string, (file: ts.SourceFile) => number[]> = {
  "no-explicit-any": (file) =>
    descendants(file, (node): node is ts.Node => node.kind === ts.SyntaxKind.AnyKeyword).map((node) => node.getStart()),
  "ban-ts-comment": (file) =>
    commentsIn(file)
      .filter(({ pos, end }) => /@ts-(expect-error|ignore|nocheck|check)/.test(file.text.slice(pos, end)))
      .map(({ pos }) => pos),
};

export function removeLintComments(trials: Trials, draft: Draft): Draft {
  const rewrites = draft.editedFiles
    .filter((file) => draft.text(file).includes("lint-disable-"))
    .flatMap((file) => leftoversIn(file, trials.projectSet.unedited, draft));
  return draft.with(editsOf(trials.harmless(draft, rewrites)));
}

function leftoversIn(name: string, unedited: Draft, draft: Draft): Rewrite[] {
  const file = draft.syntax(name);
  const [objectedBefore, objectsNow] = [objectionsIn(unedited.syntax(name)), objectionsIn(file)];
  return commentsIn(file).flatMap(({ pos, end }) => {
    const [, opening, next, list] = EXCEPTION.exec(file.text.slice(pos, end)) ?? [];
    if (opening === undefined || list === undefined) return [];
    const lastCharacter = draft.originOf(name, end - 1).start;
    const offset = next ? 1 : 0;
    const rules = list.split(",").map((rule) => rule.trim());
    const kept = rules.filter(
      (rule) => !objectedBefore(rule, lastCharacter, offset) || objectsNow(rule, end - 1, offset),
    );
    if (kept.length === rules.length) return [];

    const start = pos + opening.length;
    const shortening: Edit = { file: name, start, end: start + list.length, text: kept.join(", ") };
    const forms = kept.length > 0 ? [[shortening]] : commentDeletions(file, pos, end);
    return [{ place: draft.originOfSpan({ file: name, start: pos, end }), forms }];
  });
}

/** Tells whether a rule objects to the line of a position, or to one that is some lines below. */
function objectionsIn(file: ts.SourceFile): (rule: string, position: number, offset: number) => boolean {
  const lineOf = (position: number): number => file.getLineAndCharacterOfPosition(position).line;
  const lines = new Map(Object.entries(FINDERS).map(([rule, find]) => [rule, find(file).map(lineOf)]));
  return (rule, position, offset) => lines.get(rule.split("/").at(-1)!)?.includes(lineOf(position) + offset) ?? false;
}
