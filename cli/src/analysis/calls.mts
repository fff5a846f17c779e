// Finds the calls of the four built-ins, with their types without the package and with it.
import path from "node:path";
import type { FileSpan } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import type { Draft } from "../text/draft.mts";
import { callOf, isMethod, mentionsCall, METHODS, nameOf } from "../text/mentions.mts";
import { descendants, nodeAround } from "../text/syntax.mts";
import type { View } from "../check/view.mts";
import type { ProjectSet } from "../check/project-set.mts";
import { isSameType } from "./declarations.mts";

/** The property that only the package's lists have. */
export const LIST_MARK = " holds";

/** `map` is that of a constant tuple, which `tuple-map` types. */
export type Method = (typeof METHODS)[number] | "map";

export interface Call {
  node: ts.CallExpression;
  method: Method;
  before: string;
  after: string;
  gains: boolean;
}

/** Gives a function that finds the calls in some files. */
export function callFinder(projectSet: ProjectSet): (files: string[]) => Call[] {
  const { unedited, sourceFiles } = projectSet;
  const [without, withPackage] = [projectSet.view("without"), projectSet.view("with")];
  const mentioning = (files: Iterable<string>, pattern: RegExp): ts.SourceFile[] =>
    [...files].filter((file) => pattern.test(unedited.text(file))).map((file) => unedited.syntax(file));

  // Resolving every call of a large project would cost as much as checking it, so the names narrow them down first.
  const withAliases = [...sourceFiles].filter((file) => mentionsCall(unedited.text(file)));
  const names = new Set([...METHODS, ...withAliases.flatMap((file) => aliasesIn(unedited.syntax(file)))]);
  return (files) =>
    mentioning(files, callOf([...names]))
      .flatMap((file) => descendants(file, ts.isCallExpression))
      .filter((node) => node.arguments.length > 0 && names.has(nameOf(node.expression)))
      .filter((node) => isWrittenCall(unedited, node))
      .flatMap((node) => {
        const method = methodDeclaredAt(projectSet, withPackage.overloadOf(node));
        return method ? [compared(node, method, without, withPackage)] : [];
      });
}

export function fileOfCall({ node }: Call): string {
  return node.getSourceFile().fileName;
}

/** The call, if it is a `map` that `tuple-map` changes. */
export function asTupleMap(node: ts.CallExpression, without: View, withPackage: View): Call | undefined {
  if (nameOf(node.expression) !== "map" || !isWrittenCall(withPackage.draft, node)) return undefined;
  if (path.basename(withPackage.overloadOf(node)?.file ?? "") !== "tuple-map.d.ts") return undefined;
  return withPackage.typeOf(node).getProperty(LIST_MARK) ? compared(node, "map", without, withPackage) : undefined;
}

function isWrittenCall(draft: Draft, node: ts.CallExpression): boolean {
  return draft.isWritten(node.getSourceFile().fileName, node.arguments.pos - 1);
}

export function changesType(node: ts.Node, without: View, withPackage: View): boolean {
  return !isSameType(without.print(node), withPackage.print(node));
}

function compared(node: ts.CallExpression, method: Method, without: View, withPackage: View): Call {
  const [before, after] = [without.print(node), withPackage.print(node)];
  return { node, method, before, after, gains: !isSameType(before, after) };
}

/** The names in `const toPairs = Object.entries` and `const { entries: toPairs } = Object`. */
function aliasesIn(file: ts.SourceFile): string[] {
  const isAlias = (node: ts.Node): node is ts.NamedDeclaration => {
    if (ts.isBindingElement(node) || ts.isImportSpecifier(node)) return isMethod(node.propertyName?.getText());
    const hasValue = ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node) || ts.isPropertyDeclaration(node);
    return hasValue && node.initializer !== undefined && isMethod(nameOf(node.initializer));
  };
  return descendants(file, isAlias).flatMap(({ name }) => (name && ts.isIdentifier(name) ? [name.text] : []));
}

/** Goes by the signature, which finds `globalThis.Object.entries` and detached calls, and skips a local `Object`. */
function methodDeclaredAt({ unedited }: ProjectSet, overload: FileSpan | undefined): Method | undefined {
  if (!overload || !unedited.text(overload.file).includes("ObjectConstructor")) return undefined;
  const signature = nodeAround<ts.Node>(unedited.syntax(overload.file), overload);
  if (!ts.isMethodSignature(signature) || !ts.isInterfaceDeclaration(signature.parent)) return undefined;
  const name = signature.name.getText();
  return signature.parent.name.text === "ObjectConstructor" && isMethod(name) ? name : undefined;
}
