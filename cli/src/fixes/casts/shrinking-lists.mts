// Without its cast, a list promises every key, and `Object.fromEntries` then makes each one required.
// That is wrong if the list has lost an item on the way, or another has taken its place.
import { LIST_MARK, type Call } from "../../analysis/calls.mts";
import { codeBehind } from "../../analysis/trace.mts";
import type { ProjectSet } from "../../check/project-set.mts";
import type { View } from "../../check/view.mts";
import type { FileSpan } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { nameOf } from "../../text/mentions.mts";
import { descendants, isWrapper, spanOf } from "../../text/syntax.mts";
import { overlap } from "../../trial/bisect.mts";
import type { Objection } from "../../trial/objection.mts";

const SHRINKING = ["pop", "shift", "splice", "fill", "copyWithin"];
const GIVING_ITSELF = ["sort", "reverse"];
const ONLY_READING = ["fromEntries", "from", "all", "allSettled", "Set", "Map", "stringify", "log", "freeze"];

/** Gives the objections to a view in which some casts of `before` are gone. */
export function guardRequiredKeys(
  projectSet: ProjectSet,
  calls: Call[],
  before: View,
  casts: FileSpan[],
): (view: View) => Objection[] {
  const callIn = (view: View, { node }: Call): ts.Node => {
    // Its first and last characters may have been edited, but not the parenthesis that opens its arguments.
    const { file } = spanOf(node);
    return ts.findAncestor(
      view.draft.nodeNow({ file, start: node.arguments.pos - 1, end: node.arguments.pos }),
      ts.isCallExpression,
    )!;
  };
  const requiredKeys = (view: View, call: Call): string[] => {
    const node = callIn(view, call);
    const { types } = view.programAt(node);
    return view
      .typeOf(node)
      .getProperties()
      .filter((key) => !types.modifiersOf(key).isOptional)
      .map(({ name }) => name);
  };
  const guarded = (casts.length > 0 ? calls : []).flatMap((call) => {
    if (call.method !== "fromEntries" || !before.has(spanOf(call.node).file)) return [];
    const behind = codeBehind(before, callIn(before, call));
    if (!behind.some((one) => casts.some((cast) => overlap(one, cast)))) return [];
    const names = behind.flatMap((span) => descendants(before.draft.nodeNow(span), ts.isIdentifier));
    const shrinks = names.some((name) => mayShrink(projectSet, before, name));
    return [{ call, behind, shrinks, keys: requiredKeys(before, call) }];
  });
  return (view) =>
    guarded
      .filter(({ call, keys }) => requiredKeys(view, call).some((key) => !keys.includes(key)))
      .filter(({ shrinks, behind }) => shrinks || behind.some((span) => handsListOn(view, view.draft.nodeNow(span))))
      .map(({ call, behind }) => ({ to: "keys", file: spanOf(call.node).file, behind }));
}

/** True if some code gives a list that promises keys to a call that may keep it, as `useState` does, and so replace it. */
function handsListOn(view: View, code: ts.Node): boolean {
  const isList = (node: ts.Node): boolean => {
    const type = view.typeOf(node);
    const results = type.getCallSignatures().map((signature) => signature.getReturnType());
    return [type, ...results].flatMap(view.programAt(node).types.membersOf).some((one) => one.getProperty(LIST_MARK));
  };
  return descendants(code, ts.isCallOrNewExpression)
    .filter((call) => !ONLY_READING.includes(nameOf(call.expression)))
    .flatMap((call) => [...(call.arguments ?? [])])
    .flatMap((argument) => [argument, ...descendants(argument, ts.isPropertyAssignment).map((one) => one.initializer)])
    .some(isList);
}

/** True if a name stands for a list, and some use of it does more than read. */
function mayShrink({ sourceFiles }: ProjectSet, view: View, name: ts.Identifier): boolean {
  if (view.typeOf(name).getProperty("pop") === undefined) return false;
  const [declaration] = view.declarationsOf(name);
  const isLocal = !declaration || ts.findAncestor(declaration, ts.isBlock) !== undefined;
  const home = (declaration ?? name).getSourceFile().fileName;
  const files = isLocal
    ? [home]
    : [...sourceFiles].filter((file) => view.draft.text(file).includes(name.text) && view.has(file));
  return files
    .flatMap((file) => descendants(view.draft.syntax(file), ts.isIdentifier))
    .some((use) => use.text === name.text && !onlyReads(use) && view.declarationsOf(use)[0] === declaration);
}

function onlyReads(use: ts.Node): boolean {
  const { parent } = use;
  if (isWrapper(parent) || (ts.isPropertyAccessExpression(parent) && parent.name === use)) return onlyReads(parent);
  if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
    const { parent: outer } = parent;
    if (GIVING_ITSELF.includes(nameOf(parent))) return onlyReads(outer);
    const isAssigned = ts.isBinaryExpression(outer) && outer.left === parent && isAssignment(outer.operatorToken.kind);
    const isChanged =
      isAssigned ||
      ts.isDeleteExpression(outer) ||
      /^(--|\+\+)|(--|\+\+)$/.test(ts.isExpression(outer) ? outer.getText() : "");
    return !isChanged && !SHRINKING.includes(nameOf(parent));
  }
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return ONLY_READING.includes(nameOf(parent.expression));
  const isDeclared = (parent as ts.NamedDeclaration).name === use && !ts.isShorthandPropertyAssignment(parent);
  const isIterated = ts.isForOfStatement(parent) || ts.isSpreadElement(parent);
  return (
    isDeclared ||
    isIterated ||
    ts.isTypeQueryNode(parent) ||
    ts.isExpressionStatement(parent) ||
    ts.isTemplateSpan(parent)
  );
}

function isAssignment(kind: ts.SyntaxKind): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}
