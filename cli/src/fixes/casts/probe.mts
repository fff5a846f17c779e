// A cast steers the inference of its value, so the value may fit only while the cast is there.
// In `(null! as Target, value)`, the value is inferred as it is without the cast, and the target stays at hand.
import ts from "../../compilers/typescript.cjs";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { nodeAt, spanOf } from "../../text/syntax.mts";
import type { View } from "../../check/view.mts";
import type { ProjectSet } from "../../check/project-set.mts";
import { keyAfter, type Candidate } from "./candidates.mts";
import { modifierAddedBy, proves, widensValue } from "./proof.mts";
import type { StayReason } from "../reasons.mts";
import { deleteAssertions } from "./cast-edits.mts";

/** The casts whose values do without them, each with what it guards against, if anything. */
export function judgeWithoutContext<One extends Candidate>(
  projectSet: ProjectSet,
  draft: Draft,
  casts: One[],
): Map<One, StayReason | undefined> {
  const judge = (view: View, cast: One, value: ts.Node, target: ts.Node): [One, StayReason | undefined][] => {
    const { forbidsImplicitAny } = projectSet.ownerOf(value.getSourceFile().fileName).config;
    const needsProof = cast.kind === "claim" || cast.kind === "escape";
    if (needsProof && !proves(view, value, target, forbidsImplicitAny)) return [];
    const modifier = modifierAddedBy(view, value, target);
    if (modifier) return [[cast, { kind: modifier === "isReadonly" ? "readonly" : "optional" }]];
    const isRead = cast.kind !== "lookup" && !(cast.kind === "index" && isAssignedTo(keyAfter(cast.node)!.parent));
    return [[cast, isRead && widensValue(view, value, target) ? { kind: "widens" } : undefined]];
  };
  // Nothing steers the type of a name, and a `!` steers none.
  const isSteered = ({ value, target }: One): boolean => target !== undefined && !ts.isIdentifier(value);
  const unsteered = casts.filter((cast) => !isSteered(cast));
  const steered = casts.filter(isSteered);
  const current = projectSet.view("with", draft);
  const judged = unsteered.flatMap((cast) => judge(current, cast, cast.value, cast.node));

  const probe = projectSet.view("with", draft.trying(steered.flatMap(probeOf)));
  for (const [index, cast] of steered.entries()) {
    const file = probe.draft.syntax(spanOf(cast.node).file);
    const pair = nodeAt(file, file.text.indexOf(markOf(index)));
    if (ts.isParenthesizedExpression(pair) && ts.isBinaryExpression(pair.expression))
      judged.push(...judge(probe, cast, pair.expression.right, pair.expression.left));
  }
  return new Map(judged);
}

function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  const isAssignment = ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return (isAssignment && parent.left === node) || ts.isDeleteExpression(parent);
}

function markOf(index: number): string {
  return `(/* probe ${index} */`;
}

function probeOf(cast: Candidate, index: number): Edit[] {
  const { file, start, end } = spanOf(cast.node);
  const opening = `${markOf(index)} null! as ${cast.target!.getText()}, `;
  return [insertion(file, start, opening), ...deleteAssertions(cast), insertion(file, end, ")")];
}
