// Tells where a cast is all that its line does, so that removing it would leave code that does nothing.
import ts from "../../compilers/typescript.cjs";
import { nameOf } from "../../text/mentions.mts";
import { isWrapper } from "../../text/syntax.mts";

export function isAllItsLineDoes(cast: ts.Node): boolean {
  let whole = cast;
  while (isWrapper(whole.parent) || ts.isArrayLiteralExpression(whole.parent)) whole = whole.parent;
  const { parent } = whole;
  const isName = ts.isIdentifier(bare(whole));
  // `const topic = key as Topic`
  if (ts.isVariableDeclaration(parent)) {
    const isPlainConst = ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const && !parent.type;
    const isExported = ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export;
    return isName && ts.isIdentifier(parent.name) && Boolean(isPlainConst) && !isExported;
  }
  // `.map((key) => key as Topic)`
  const isWholeBody =
    ts.isReturnStatement(parent) && ts.isBlock(parent.parent) && parent.parent.statements.length === 1;
  const callback = isWholeBody ? parent.parent.parent : parent;
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return false;
  const isMapped = ts.isCallExpression(callback.parent) && nameOf(callback.parent.expression) === "map";
  return isMapped && repeats(callback.parameters[0], whole);
}

function bare(node: ts.Node): ts.Node {
  return isWrapper(node) ? bare((node as ts.ParenthesizedExpression).expression) : node;
}

/** True if a value is what a parameter took, as `[key, value]` is for the pattern `[key, value]`. */
function repeats(parameter: ts.Node | undefined, written: ts.Node): boolean {
  const { name, initializer, dotDotDotToken } = (parameter ?? {}) as Partial<ts.BindingElement>;
  const value = bare(written);
  if (!name || initializer || dotDotDotToken) return false;
  if (ts.isIdentifier(name)) return ts.isIdentifier(value) && value.text === name.text;
  if (!ts.isArrayBindingPattern(name) || !ts.isArrayLiteralExpression(value)) return false;
  const { elements } = value;
  return (
    elements.length > 1 &&
    elements.length === name.elements.length &&
    elements.every((one, index) => repeats(name.elements[index], one))
  );
}
