// Removes each `!` that the package makes needless, since a linter then objects to it as it does to a cast.
import type { View } from "../../check/view.mts";
import { isAny } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { deleteCode } from "../../text/deletions.mts";
import type { Draft } from "../../text/draft.mts";
import { descendants, spanOf } from "../../text/syntax.mts";
import { editsOf, type Trials } from "../../trial/trials.mts";

/** The assertions in some code of a draft that change no type with the package, and did without it. */
export function needlessNonNulls({ projectSet }: Trials, draft: Draft, regions: ts.Node[]): ts.NonNullExpression[] {
  const [without, withPackage] = [projectSet.view("without", draft), projectSet.view("with", draft)];
  const isIdle = (view: View, node: ts.NonNullExpression): boolean =>
    view.typeOf(node) === view.typeOf(node.expression) && !isAny(view.typeOf(node));
  return [...new Set(regions.flatMap((region) => descendants(region, ts.isNonNullExpression)))].filter(
    (node) => draft.isWritten(spanOf(node).file, node.end - 1) && isIdle(withPackage, node) && !isIdle(without, node),
  );
}

/** Gives the draft less those that the trials let go. */
export function removeNonNulls(
  trials: Trials,
  draft: Draft,
  nodes: ts.NonNullExpression[],
): { draft: Draft; removed: ts.Node[] } {
  const rewrites = nodes.map((node) => ({
    node,
    place: draft.originOfSpan(spanOf(node)),
    forms: [[deleteCode(node.getSourceFile(), node.expression.end, node.end)]],
  }));
  const chosen = trials.harmless((edits) => draft.with(edits), rewrites);
  return { draft: draft.with(editsOf(chosen)), removed: [...chosen.keys()].map(({ node }) => node) };
}
