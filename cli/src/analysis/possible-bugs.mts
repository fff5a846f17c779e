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
  /** What the types show. At run time, an object may have keys that its type lacks. */
  message: string;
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
  return blamed.flatMap(({ error, suspects: [call] }) => {
    const mismatch = call && mismatchAt(view, error, call);
    if (!mismatch) return [];
    const { sought, present } = mismatch;
    if (sought.length === 0 || present.length === 0) return [{ error, message: error.message.split("\n")[0]! }];
    const keys = call.method === "values" || call.method === "map" ? [] : keysOf(view, call);
    const noun = present.every((name) => keys.includes(name)) ? "key" : "value";
    const close = nearest(sought, present);
    const advice = close === undefined ? "" : ` Did you mean ${JSON.stringify(close)}?`;
    return [
      {
        error,
        message: `The type lacks the ${noun} ${sought.map((name) => JSON.stringify(name)).join(" or ")}.${advice}`,
      },
    ];
  });
}

/** The strings that some code looks for, and those that the type has. */
function mismatchAt(view: View, error: TracedError, call: Call): { sought: string[]; present: string[] } | undefined {
  const node = nodeAround<ts.Node>(view.draft.syntax(error.file), error);
  const literalsAt = (one: ts.Node): string[] => literalsIn(view, one, view.typeOf(one));

  if (error.code === NO_OVERLAP && ts.isBinaryExpression(node)) {
    const [key, name] = ts.isStringLiteralLike(node.left) ? [node.right, node.left] : [node.left, node.right];
    const [keys, names] = [literalsAt(key), literalsAt(name)];
    const isSwapped = names.length > keys.length && !ts.isStringLiteralLike(name);
    return isSwapped ? { sought: keys, present: names } : { sought: names, present: keys };
  }
  if (error.code === CASE_NOT_COMPARABLE && ts.isCaseClause(node.parent))
    return { sought: literalsAt(node), present: literalsAt(node.parent.parent.parent.expression) };
  if (error.code === BAD_ARGUMENT && ts.isStringLiteralLike(node) && isLookup(node.parent)) {
    const present = keysOf(view, call);
    // `ok ? list : []` refuses even a real key.
    return present.includes(node.text) ? undefined : { sought: [node.text], present };
  }

  // Reading or adding another key is usual, so it counts only beside a close one.
  const name = ts.isElementAccessExpression(node) ? node.argumentExpression : node;
  if (!NO_SUCH_KEY.includes(error.code) || !(ts.isIdentifier(node) || ts.isStringLiteralLike(name))) return undefined;
  const [sought, present] = [[(name as ts.Identifier).text], keysOf(view, call)];
  return nearest(sought, present) === undefined ? undefined : { sought, present };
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
