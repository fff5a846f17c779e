// The edits that take a cast out.
import ts from "../../compilers/typescript.cjs";
import type { Draft, Edit } from "../../text/draft.mts";
import type { Cast } from "./candidates.mts";
import { deleteCode } from "../../text/deletions.mts";

/** Deletes the `as Type`, `!` or `<Type>` of each layer. */
export function deleteAssertions({ layers }: Cast): Edit[] {
  return layers.map((layer) =>
    !ts.isTypeAssertionExpression(layer)
      ? deleteCode(layer.getSourceFile(), layer.expression.end, layer.end)
      : deleteCode(layer.getSourceFile(), layer.getStart(), layer.expression.getStart()),
  );
}

/** Also deletes the parentheses that were there for the cast. Those around the value are emitted, so they stay. */
export function deleteCast(draft: Draft, cast: Cast): Edit[] {
  const file = cast.node.getSourceFile();
  const parentheses = cast.layers.flatMap((layer) => parenthesesAround(layer));
  const outermost = parenthesesAround(cast.node).at(-1);
  const { parent } = outermost ?? cast.node;
  // `{ size: size as Size }` becomes `{ size }`.
  if (
    ts.isPropertyAssignment(parent) &&
    ts.isIdentifier(parent.name) &&
    parent.name.text === draft.writtenText(cast.value)
  ) {
    const shortening = deleteCode(file, parent.name.end, parent.end);
    if (shortening.text === "") return [shortening];
  }
  const isNeeded = outermost !== undefined && needsParentheses(cast.value, outermost);
  return [
    ...deleteAssertions(cast),
    ...parentheses
      .filter((pair) => pair !== outermost || !isNeeded)
      .flatMap((pair) => [
        spacedFromKeyword(file, deleteCode(file, pair.getStart(), pair.expression.getStart())),
        deleteCode(file, pair.expression.end, pair.end),
      ]),
  ];
}

function parenthesesAround({ parent }: ts.Node): ts.ParenthesizedExpression[] {
  return ts.isParenthesizedExpression(parent) ? [parent, ...parenthesesAround(parent)] : [];
}

function needsParentheses(value: ts.Expression, { parent }: ts.ParenthesizedExpression): boolean {
  const isAtStart = ts.isArrowFunction(parent) || ts.isExpressionStatement(parent);
  if (isAtStart && /^(\{|function\b|class\b)/.test(value.getText())) return true;
  const isReceiver =
    ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent) || ts.isCallExpression(parent);
  if (isReceiver && parent.expression.pos <= value.pos && value.end <= parent.expression.end)
    return !ts.isLeftHandSideExpression(value) || (ts.isOptionalChain(value) && !parent.questionDotToken);
  return ts.isBinaryExpression(value) && ts.isExpression(parent) && !ts.isCallExpression(parent);
}

/** In `return(value as Type)`, the parenthesis is all that parts the two words. */
function spacedFromKeyword({ text }: ts.SourceFile, edit: Edit): Edit {
  return edit.text === "" && /[\w$]/.test(text[edit.start - 1] ?? "") ? { ...edit, text: " " } : edit;
}
