// Writes a cast of a call's result or of its argument, but never a cast on a cast. Each gives one form or none.
import ts from "../../compilers/typescript.cjs";
import type { Config } from "../../projects/configs.mts";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { isMethod, nameOf } from "../../text/mentions.mts";
import { commentsIn, descendants, spanOf } from "../../text/syntax.mts";
import { leftoversOf } from "../casts/leftovers.mts";

export function castOfResult(call: ts.CallExpression, type: string): Edit[][] {
  const { file, start, end } = spanOf(call);
  const { parent } = call;
  if (ts.isAssertionExpression(ts.findAncestor(parent, (node) => !ts.isParenthesizedExpression(node))!)) return [];
  const isOperand =
    ((ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === call) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent);
  return isOperand
    ? [[insertion(file, start, "("), insertion(file, end, ` as ${type})`)]]
    : [[insertion(file, end, ` as ${type}`)]];
}

/** An argument that has a cast gets the new type in that one, and what only the old type used goes. */
export function castOfArgument(call: ts.CallExpression, type: string, draft: Draft, config: Config): Edit[][] {
  const file = call.getSourceFile();
  const old = typeCastTo(call.arguments[0]);
  // Parentheses would be emitted. Without them, the cast widens the last operand, and with it `a ?? b` as a whole.
  if (!old) return [[insertion(file.fileName, call.arguments[0]!.end, ` as ${type}`)]];
  // Other calls may be loosened too, and together they must leave no name unused.
  const calls = descendants(file, ts.isCallExpression).filter(
    (one) => one === call || isMethod(nameOf(one.expression)),
  );
  const together = leftoversOf(
    draft,
    calls.flatMap((one) => typeCastTo(one.arguments[0]) ?? []),
    config,
  );
  const { edits } = leftoversOf(draft, [old], config);
  const losesMore = together.leavesUnused || together.edits.length > edits.length;
  return losesMore || commentsIn(file, spanOf(old)).length > 0 ? [] : [[{ ...spanOf(old), text: type }, ...edits]];
}

/** The type in the cast that a new one would come after. */
function typeCastTo(value: ts.Expression | undefined): ts.TypeNode | undefined {
  if (!value) return undefined;
  if (ts.isParenthesizedExpression(value)) return typeCastTo(value.expression);
  if (ts.isBinaryExpression(value)) return typeCastTo(value.right);
  if (ts.isConditionalExpression(value)) return typeCastTo(value.whenFalse);
  return ts.isAssertionExpression(value) ? value.type : undefined;
}
