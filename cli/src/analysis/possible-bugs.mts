// Finds the new errors that may be real bugs: a comparison with a string literal that is near to one that the type has.
// Any other is mostly a deliberate test of parsed input.
import { distance } from "fastest-levenshtein";
import type { Type } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import type { TracedError } from "../check/errors.mts";
import { nodeAround } from "../text/syntax.mts";
import type { View } from "../check/view.mts";
import type { Call } from "./calls.mts";
import type { BlamedError } from "./suspects.mts";

export interface PossibleBug {
  error: TracedError;
  /** What the types show. At run time, an object may have keys that its type lacks. */
  message: string;
}

const NO_OVERLAP = 2367;
const CASE_NOT_COMPARABLE = 2678;

/** How much of a name may differ from a key that is still close to it. */
const CLOSE = 0.4;
const MAX_EDITS = 3;

/** The view is the unedited one with the package. */
export function findPossibleBugs(view: View, blamed: BlamedError[]): PossibleBug[] {
  return blamed.flatMap(({ error, suspects: [call] }) => {
    const sides = call ? sidesComparedAt(view, error) : [];
    const literal = sides.find(ts.isStringLiteralLike);
    const other = sides.find((side) => side !== literal);
    if (!call || !literal || !other) return [];
    const present = literalsIn(view, other, view.typeOf(other));
    const close = nearest(literal.text, present);
    if (close === undefined) return [];
    const keys = call.method === "values" || call.method === "map" ? [] : keysOf(view, call);
    // The type has such a key, which an earlier test has ruled out.
    if (keys.includes(literal.text)) return [];
    const noun = present.every((name) => keys.includes(name)) ? "key" : "value";
    const [wrong, right] = [literal.text, close].map((name) => JSON.stringify(name));
    return [{ error, message: `The type lacks the ${noun} ${wrong}. Did you mean ${right}?` }];
  });
}

function sidesComparedAt(view: View, error: TracedError): ts.Node[] {
  const node = nodeAround<ts.Node>(view.draft.syntax(error.file), error);
  if (error.code === NO_OVERLAP && ts.isBinaryExpression(node)) return [node.left, node.right];
  const isCase = error.code === CASE_NOT_COMPARABLE && ts.isCaseClause(node.parent);
  return isCase ? [node, node.parent.parent.parent.expression] : [];
}

function keysOf(view: View, { node, method }: Call): string[] {
  const { checker, types } = view.programAt(node);
  const result = view.typeOf(node);
  if (method === "fromEntries") return result.getProperties().map(({ name }) => name);
  return types.membersOf(result.getNumberIndexType() ?? result).flatMap((item) => {
    const key = types.isObject(item) ? item.getProperty("0") : undefined;
    return literalsIn(view, node, key ? checker().getTypeOfSymbol(key) : item);
  });
}

function literalsIn(view: View, node: ts.Node, type: Type): string[] {
  const members = view.programAt(node).types.membersOf(type);
  return members.flatMap(({ value }) => (typeof value === "string" ? [value] : []));
}

function nearest(name: string, keys: string[]): string | undefined {
  return keys
    .map((key) => ({ key, edits: distance(name.toLowerCase(), key.toLowerCase()) }))
    .filter(({ key, edits }) => edits < Math.min(name.length, key.length, MAX_EDITS + 1))
    .filter(({ key, edits }) => edits <= Math.ceil(CLOSE * Math.max(name.length, key.length)))
    .sort((left, right) => left.edits - right.edits || left.key.localeCompare(right.key, "en"))[0]?.key;
}
