// Accounts for every cast at a call: on its result, on a list made from that, or on a key or value taken from either.
import { fileOfCall, type Call } from "../../analysis/calls.mts";
import ts from "../../compilers/typescript.cjs";
import type { Draft } from "../../text/draft.mts";
import { descendants, isWrapper } from "../../text/syntax.mts";
import type { StayReason } from "../reasons.mts";
import { castsIn, indexedBy, type Cast } from "./candidates.mts";
import { keyOf, type JudgedCast } from "./remove-casts.mts";

/** These are said of every other cast that a search passes by, so they count only at a call. */
const UNREMARKABLE: StayReason["kind"][] = ["unchanged", "unproved", "never-needed", "needed"];

export function castsThatRemain(
  unedited: Draft,
  calls: Call[],
  loosened: { call: Call }[],
  judged: JudgedCast[],
): JudgedCast[] {
  const verdicts = new Map(judged.map((cast) => [keyOf(cast), cast]));
  const listed = new Map([...verdicts].filter(([, { stays }]) => !stays || !UNREMARKABLE.includes(stays.kind)));
  for (const call of calls) {
    const file = fileOfCall(call);
    for (const { target } of castsAt(call.node).filter((cast) => unedited.isWritten(file, cast.target.pos - 1))) {
      const cast = { file, start: target.getStart(), target: unedited.writtenText(target) };
      if (listed.has(keyOf(cast))) continue;
      const isLoosened = loosened.some((one) => one.call === call);
      const stays = isLoosened
        ? ({ kind: "loosened" } as const)
        : (verdicts.get(keyOf(cast))?.stays ?? { kind: "unchanged" });
      listed.set(keyOf(cast), { ...cast, stays });
    }
  }
  return [...listed.values()];
}

function castsAt(call: ts.CallExpression): Cast[] {
  const assertions = new Set<ts.Node>();
  const usesOf = (binding: ts.Node, scope: ts.Node): ts.Identifier[] => {
    const names = descendants(binding, ts.isIdentifier);
    return descendants(scope, ts.isIdentifier).filter(
      (use) => (use.parent as ts.NamedDeclaration).name !== use && names.some(({ text }) => text === use.text),
    );
  };
  const followItem = (node: ts.Node): void => {
    const { parent } = node;
    if (ts.isAssertionExpression(parent)) assertions.add(parent);
    const indexed = indexedBy(node);
    if (indexed) assertions.add(indexed);
    if (passesOn(node)) followItem(parent);
  };
  const seen = new Set<ts.Node>();
  const followResult = (node: ts.Node): void => {
    if (seen.has(node)) return;
    seen.add(node);
    const { parent } = node;
    if (ts.isAssertionExpression(parent)) assertions.add(parent);
    if (passesOn(node) || ts.isAwaitExpression(parent)) followResult(parent);
    else if (ts.isForOfStatement(parent) && parent.expression === node)
      usesOf(parent.initializer, parent.statement).forEach(followItem);
    else if (ts.isVariableDeclaration(parent) && ts.isVariableStatement(parent.parent.parent))
      usesOf(parent.name, parent.parent.parent.parent).forEach(followResult);
    else if (
      ts.isPropertyAccessExpression(parent) &&
      ts.isCallExpression(parent.parent) &&
      parent.parent.expression === parent
    ) {
      const callback = parent.parent.arguments.find((one) => ts.isArrowFunction(one) || ts.isFunctionExpression(one));
      const item = callback?.parameters[parent.name.text.startsWith("reduce") ? 1 : 0];
      if (item) usesOf(item.name, callback.body).forEach(followItem);
      followResult(parent.parent);
    }
  };
  followResult(call);
  // A cast through `unknown` is one cast.
  const casts = [...assertions].flatMap((node) => castsIn(node).filter((cast) => cast.node === node));
  return casts.filter(
    ({ node }) => !casts.some((other) => other.node !== node && other.layers.some((layer) => layer === node)),
  );
}

function passesOn(node: ts.Node): boolean {
  const { parent } = node;
  return isWrapper(parent) || (ts.isElementAccessExpression(parent) && parent.expression === node);
}
