// Tells from syntax alone whether a file may use the functions that the package types.
import ts from "../compilers/typescript.cjs";
import { descendants } from "./syntax.mts";

export const METHODS = ["fromEntries", "entries", "keys", "values"] as const;

export function isMethod(name: string | undefined): name is (typeof METHODS)[number] {
  return METHODS.some((method) => method === name);
}

const METHOD_NAME = new RegExp(`\\b(${METHODS.join("|")})\\b`);

/** `Object`, unless another of its functions follows. */
const OBJECT = new RegExp(`\\bObject(Constructor)?\\b(?!\\s*\\.\\s*(?!${METHOD_NAME.source})\\w)`);

/** A first look, and the only one at a text that no parser here can read. */
export function mentionsCall(text: string): boolean {
  return OBJECT.test(text) && METHOD_NAME.test(text);
}

/** A pattern for a call of one of some names, with an argument. */
export function callOf(names: readonly string[]): RegExp {
  return new RegExp(`(${names.join("|").replaceAll("$", "\\$")})\\W*?[<(](?!\\))`);
}

/** True if a file takes one of the four functions from `Object`, or keeps `Object` under another name. */
export function hasCall(text: string, syntax: () => ts.SourceFile): boolean {
  if (!mentionsCall(text)) return false;
  return descendants(syntax(), ts.isIdentifier).some((name) => {
    if (name.text !== "Object") return false;
    let node: ts.Node = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
    while (ts.isParenthesizedExpression(node.parent) || ts.isNonNullExpression(node.parent)) node = node.parent;
    const { parent } = node;
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) return isMethod(nameOf(parent));
    return ts.isVariableDeclaration(parent) && parent.initializer === node;
  });
}

/** The last name in what is called. */
export function nameOf(callee: ts.Expression): string {
  if (ts.isParenthesizedExpression(callee) || ts.isNonNullExpression(callee)) return nameOf(callee.expression);
  const name = ts.isPropertyAccessExpression(callee)
    ? callee.name
    : ts.isElementAccessExpression(callee)
      ? callee.argumentExpression
      : callee;
  return ts.isIdentifier(name) || ts.isStringLiteralLike(name) ? name.text : "";
}
