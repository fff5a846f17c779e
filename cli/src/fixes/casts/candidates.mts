// Tells which casts the package may make needless. `remove-casts.mts` tries each of those.
import { changesType, LIST_MARK } from "../../analysis/calls.mts";
import type { View } from "../../check/view.mts";
import { isAny, isUnknown, type Type } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { nameOf } from "../../text/mentions.mts";
import { descendants, isJavaScript, spanOf } from "../../text/syntax.mts";
import { hasAnyIn, proves } from "./proof.mts";

export interface Cast {
  node: ts.Expression;
  /** A `!` has none. */
  target?: ts.TypeNode;
  /** What is cast. In `value as unknown as Target`, that is the value. */
  value: ts.Expression;
  /** The assertions from the outside in. A JSDoc cast has none. */
  layers: (ts.AssertionExpression | ts.NonNullExpression)[];
}

export interface Candidate extends Cast {
  /**
   * - `claim`: it says what the package proves, or less than that.
   * - `escape`: it makes `any` of a value that the package types.
   * - `index`: it loosens an object for a key that the package types.
   * - `lookup`: it fits a value for a search in a list that the package types.
   */
  kind: "claim" | "escape" | "index" | "lookup";
  /** True if its value is a list that promises keys. */
  isOnList: boolean;
}

const SEARCHES = ["includes", "indexOf", "lastIndexOf"];

/** A cast is no candidate if the package leaves its value as it was, or if it says more than the types prove. */
export function candidatesIn(
  region: ts.Node,
  without: View,
  withPackage: View,
  forbidsImplicitAny: boolean,
): Candidate[] {
  const { draft } = withPackage;
  const changes = (node: ts.Node): boolean => changesType(node, without, withPackage);
  const kindOf = ({ node, value, target }: Cast): Candidate["kind"] | undefined => {
    const isIdle = (view: View): boolean => view.typeOf(node) === view.typeOf(value) && !isAny(view.typeOf(node));
    if (!target) return isIdle(withPackage) && !isIdle(without) ? "claim" : undefined;
    const key = keyAfter(node);
    if (key && changes(key) && onlyOpensKeys(withPackage, value, node)) return "index";
    if (!changes(value) || !proves(withPackage, value, node, forbidsImplicitAny)) {
      const list = listSearchedFor(node);
      return list && changes(list) && !isAny(withPackage.typeOf(value)) ? "lookup" : undefined;
    }
    return isAny(withPackage.typeOf(node)) ? "escape" : "claim";
  };
  const isAuthors = ({ node, target }: Cast): boolean => {
    if (!target) return draft.isWritten(spanOf(node).file, node.end - 1);
    const { file, start, end } = draft.originOfSpan(spanOf(target));
    // A loosened call's cast stands for no text. Before the type is the last character of `as`, or what opens it.
    return start < end && draft.isWritten(file, target.pos - 1);
  };
  const nonNulls = descendants(region, ts.isNonNullExpression).map((node) => ({
    node,
    value: node.expression,
    layers: [node],
  }));
  return [...castsIn(region), ...nonNulls].filter(isAuthors).flatMap((cast) => {
    const kind = kindOf(cast);
    if (!kind || hasUnresolvedName(withPackage, cast)) return [];
    const { types } = withPackage.programAt(cast.value);
    const isOnList = types.membersOf(withPackage.typeOf(cast.value)).some((one) => one.getProperty(LIST_MARK));
    return [{ ...cast, kind, isOnList }];
  });
}

/** A name from a missing import reads as `any`, which anything would prove. */
function hasUnresolvedName(view: View, { target, layers }: Cast): boolean {
  const isName = (node: ts.Node): node is ts.Node =>
    ts.isTypeReferenceNode(node) ||
    ts.isImportTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node);
  return (
    target !== undefined && layers.length > 0 && descendants(target, isName).some((name) => isAny(view.typeOf(name)))
  );
}

function castsIn(region: ts.Node): Cast[] {
  if (isJavaScript(region.getSourceFile().fileName)) {
    return descendants(region, ts.isParenthesizedExpression).flatMap((node) => {
      const target = ts.getJSDocCommentsAndTags(node).length > 0 ? ts.getJSDocTypeTag(node) : undefined;
      if (target?.parent.parent !== node || ts.isConstTypeReference(target.typeExpression.type)) return [];
      return [{ node, target: target.typeExpression.type, value: node.expression, layers: [] }];
    });
  }
  const stepping = new Set<ts.Node>();
  return descendants(region, ts.isAssertionExpression).flatMap((node) => {
    if (stepping.has(node) || ts.isConstTypeReference(node.type)) return [];
    const layers: ts.AssertionExpression[] = [node];
    for (let inner = unwrapped(node.expression); isSteppingStone(inner); inner = unwrapped(inner.expression)) {
      layers.push(inner);
      stepping.add(inner);
    }
    return [{ node, target: node.type, value: layers.at(-1)!.expression, layers }];
  });
}

function isSteppingStone(node: ts.Node): node is ts.AssertionExpression {
  const { AnyKeyword, UnknownKeyword } = ts.SyntaxKind;
  return ts.isAssertionExpression(node) && (node.type.kind === AnyKeyword || node.type.kind === UnknownKeyword);
}

function unwrapped(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? unwrapped(node.expression) : node;
}

/** The key in `(cast)[key]`. */
export function keyAfter(cast: ts.Node): ts.Expression | undefined {
  const { parent } = cast;
  if (ts.isParenthesizedExpression(parent)) return keyAfter(parent);
  return ts.isElementAccessExpression(parent) && parent.expression === cast ? parent.argumentExpression : undefined;
}

/** The list in `list.includes(cast)`. */
function listSearchedFor(cast: ts.Node): ts.Expression | undefined {
  const { parent } = cast;
  if (ts.isParenthesizedExpression(parent)) return listSearchedFor(parent);
  if (!ts.isCallExpression(parent) || parent.arguments[0] !== cast) return undefined;
  const callee = parent.expression;
  return ts.isPropertyAccessExpression(callee) && SEARCHES.includes(nameOf(callee)) ? callee.expression : undefined;
}

/** True for a cast to `any`, or to a dictionary that says nothing new about the values. */
function onlyOpensKeys(view: View, value: ts.Node, cast: ts.Node): boolean {
  const program = view.programAt(cast);
  const checker = program.checker();
  const [source, target] = [view.typeOf(value), view.typeOf(cast)];
  const item = isAny(target) ? target : target.getStringIndexType();
  if (!item || isAny(source)) return false;
  const values = source.getProperties().map((property) => checker.getTypeOfSymbol(property));
  const fits = (one: Type): boolean => checker.isTypeAssignableTo(one, item) && !hasAnyIn(program, one, item);
  return (isAny(item) || isUnknown(item) || values.length > 0) && values.every(fits);
}
