// Deletes the lint exceptions whose cause has gone: a cast, an `any` or a directive.
import { gainsEntries } from "../../check/adoption.mts";
import type { View } from "../../check/view.mts";
import { isAny, type Span } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { commentDeletions, deleteWithSpace } from "../../text/deletions.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import { batchBetween, positionsBefore } from "../../text/edits.mts";
import { commentsIn, descendants } from "../../text/syntax.mts";
import { editsOf, type Rewrite, type Trials } from "../../trial/trials.mts";
import type { Locks } from "../locks.mts";
import { suppressionsIn, type Suppression } from "./suppressions.mts";

/** Tells whether a rule objects to anything at the positions that `isCovered` takes. */
type Objects = (file: ts.SourceFile, isCovered: (position: number) => boolean, view: View) => boolean;

const isAssertion = (node: ts.Node): boolean => ts.isAssertionExpression(node) || ts.isNonNullExpression(node);

const RULES: [RegExp, Objects][] = [
  [
    /no-?explicit-?any$/i,
    (file, isCovered) =>
      descendants(file, (node): node is ts.Node => node.kind === ts.SyntaxKind.AnyKeyword).some((node) =>
        isCovered(node.getStart()),
      ),
  ],
  [
    /(ban-ts-comment|prefer-ts-expect-error|noTsIgnore)$/,
    (file, isCovered) =>
      commentsIn(file).some(({ pos, end }) => /@ts-\w/.test(file.text.slice(pos, end)) && isCovered(pos)),
  ],
  [
    /(^|\/)no-unnecessary-type-assertion$/,
    (file, isCovered) =>
      descendants(file, ts.isExpression).some(
        (node) => isAssertion(node) && (isCovered(node.getStart()) || isCovered(node.end - 1)),
      ),
  ],
  [
    /no-?non-?null-?assertion$/i,
    (file, isCovered) => descendants(file, ts.isNonNullExpression).some((node) => isCovered(node.getStart())),
  ],
  [
    /(^|\/)(consistent-type-assertions|no-(unsafe-)?type-assertion)$/,
    (file, isCovered) =>
      descendants(file, ts.isAssertionExpression).some(
        (node) =>
          !ts.isConstTypeReference(node.type) && (isCovered(node.getStart()) || isCovered(node.type.getStart())),
      ),
  ],
  [
    /no-unsafe-(argument|assignment|call|member-access|return)$/,
    (file, isCovered, view) =>
      descendants(file, ts.isExpression).some((node) => {
        const type =
          isCovered(node.getStart()) && !ts.findAncestor(node, ts.isTypeNode) ? view.typeOf(node) : undefined;
        return (
          type !== undefined &&
          (isAny(type) || (type.getCallSignatures().length === 0 && /\bany\b/.test(view.print(node))))
        );
      }),
  ],
];

/** `reached` is the code that the package's types flow into, where a value may be `any` no more. */
export function removeLintComments(trials: Trials, locks: Locks, draft: Draft, reached: ts.Node[]): Draft {
  const files = new Set([...draft.editedFiles, ...reached.map((region) => region.getSourceFile().fileName)]);
  const rewrites = [...files]
    .filter((file) => /lint-disable|biome-ignore/.test(draft.writtenFile(file)) && !locks.onRemoval(file))
    .flatMap((file) => leftoversIn(file, trials, draft));
  return draft.withWritten(editsOf(trials.harmless((edits) => draft.withWritten(edits), rewrites)));
}

function leftoversIn(file: string, { projectSet }: Trials, draft: Draft): Rewrite[] {
  const wasLoose = gainsEntries(projectSet.adoption, projectSet.ownerOf(file));
  const [before, after] = [projectSet.view(wasLoose ? "without" : "with"), projectSet.view("with", draft)];
  const objects = (view: View, rule: string, { covers }: Suppression): boolean | undefined => {
    const isCovered = (position: number): boolean => {
      const written =
        view.draft.isWritten(file, position) && view.draft.written({ file, start: position, end: position });
      return written && covers.start <= written.start && written.start < covers.end;
    };
    return RULES.find(([pattern]) => pattern.test(rule))?.[1](view.draft.syntax(file), isCovered, view);
  };
  const [original, text] = [before.draft.writtenFile(file), draft.writtenFile(file)];
  const present = suppressionsIn(text).filter(({ rules }) =>
    rules.some((rule) => RULES.some(([pattern]) => pattern.test(rule))),
  );
  const [earlier, changes] = present.length > 0 ? [suppressionsIn(original), batchBetween(original, text)] : [[], []];
  const deletionsOf = ({ start, end }: Span): Edit[][] =>
    draft.generated(file)
      ? [[deleteWithSpace({ fileName: file, text }, start, end)]]
      : commentDeletions(draft.syntax(file), start, end);

  return present.flatMap((suppression) => {
    const { comment, rules, list, separator, closing } = suppression;
    const origin = positionsBefore([changes], list.start + 1).end;
    const old = earlier.find((one) => one.comment.start <= origin && origin <= one.comment.end);
    const kept = rules.filter(
      (rule) => !old || objects(after, rule, suppression) !== false || !objects(before, rule, old),
    );
    if (kept.length === rules.length) return [];
    const shortened = (span: Span): Edit => ({ file, ...span, text: kept.join(separator) });
    const inClosing = (span: Span): Span => {
      const start = text.indexOf(rules[0]!, span.start);
      return { start, end: text.lastIndexOf(rules.at(-1)!, span.end - rules.at(-1)!.length) + rules.at(-1)!.length };
    };
    const forms =
      kept.length > 0
        ? [[shortened(list), ...(closing ? [shortened(inClosing(closing))] : [])]]
        : deletionsOf(comment).map((edits) => [...edits, ...(closing ? deletionsOf(closing)[0]! : [])]);
    return [{ place: { file, start: 0, end: 0 }, forms }];
  });
}
