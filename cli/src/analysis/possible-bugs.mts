// Finds the new errors that may be real bugs: a comparison with a name that no key has.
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
  finding: Mismatch | { kind: "any"; message: string };
}

interface Mismatch {
  kind: "no-match";
  /** The comparison, or the name that is looked up. */
  code: string;
  nearestKey?: string;
}

const NO_OVERLAP = 2367;
const CASE_NOT_COMPARABLE = 2678;
const BAD_ARGUMENT = 2345;
const NO_SUCH_KEY = [2339, 2551, 7053];

/** How much of a name may differ from a key that is still close to it. */
const CLOSE = 0.4;
const MAX_EDITS = 3;

/** The view is the unedited one with the package. */
export function findMismatches(view: View, blamed: BlamedError[]): PossibleBug[] {
  return blamed.flatMap((one) => mismatchOf(view, one).map((finding) => ({ error: one.error, finding })));
}

function mismatchOf(view: View, { error, suspects }: BlamedError): Mismatch[] {
  if (suspects.length === 0) return [];
  const node = nodeAround<ts.Node>(view.draft.syntax(error.file), error);
  const literalsAt = (one: ts.Node): string[] => literalsIn(view, one, view.typeOf(one));
  const bug = (code: ts.Node, names: string[], keys: string[]): Mismatch => ({
    kind: "no-match",
    code: view.draft.writtenText(code),
    nearestKey: nearest(names, keys),
  });

  if (error.code === NO_OVERLAP && ts.isBinaryExpression(node)) {
    const [key, name] = ts.isStringLiteralLike(node.left) ? [node.right, node.left] : [node.left, node.right];
    const [keys, names] = [literalsAt(key), literalsAt(name)];
    return [
      names.length > keys.length && !ts.isStringLiteralLike(name) ? bug(node, keys, names) : bug(node, names, keys),
    ];
  }
  if (error.code === CASE_NOT_COMPARABLE && ts.isCaseClause(node.parent)) {
    const found = bug(node, literalsAt(node), literalsAt(node.parent.parent.parent.expression));
    return [{ ...found, code: `case ${found.code}` }];
  }
  if (error.code === BAD_ARGUMENT && ts.isStringLiteralLike(node) && isLookup(node.parent)) {
    const keys = keysOf(view, suspects[0]!);
    // `ok ? list : []` refuses even a real key.
    return keys.includes(node.text) ? [] : [bug(node.parent, [node.text], keys)];
  }

  // Reading or adding another key is usual, so it counts only beside a close one.
  const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
  if (!NO_SUCH_KEY.includes(error.code) || !(ts.isIdentifier(node) || ts.isStringLiteralLike(name))) return [];
  const found = bug(name.parent, [(name as ts.Identifier).text], keysOf(view, suspects[0]!));
  return found.nearestKey === undefined ? [] : [found];
}

function isLookup(call: ts.Node): boolean {
  return (
    ts.isCallExpression(call) && /\.(has|get|delete|includes|indexOf|lastIndexOf)$/.test(call.expression.getText())
  );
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

function nearest(names: string[], keys: string[]): string | undefined {
  const pairs = names.flatMap((name) =>
    keys.map((key) => ({ name, key, edits: distance(name.toLowerCase(), key.toLowerCase()) })),
  );
  return pairs
    .filter(({ name, key }) => name !== key)
    .filter(({ name, key, edits }) => edits < Math.min(name.length, key.length, MAX_EDITS + 1))
    .filter(({ name, key, edits }) => edits <= Math.ceil(CLOSE * Math.max(name.length, key.length)))
    .sort((left, right) => left.edits - right.edits || left.key.localeCompare(right.key, "en"))[0]?.key;
}
