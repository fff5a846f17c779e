// The edits that put one call back on a loose type.
import { isAny, isUnknown, type Type } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { BUILT_IN } from "../../types-package/entries.mts";
import { spanOf } from "../../text/syntax.mts";
import type { View } from "../../check/view.mts";
import { fileOfCall, type Call } from "../../analysis/calls.mts";
import type { Config } from "../../projects/configs.mts";
import { castOfArgument, castOfResult } from "./new-casts.mts";

/** A longer type is written only if no shorter spelling works. */
const READABLE_LENGTH = 60;
const MAX_LENGTH = 400;

const SPELLS_ANY = /(?<!["'\w$])any(?!["'\w$:])/;

/** Makes some calls of the unedited text use TypeScript's own signatures. It is for trials, and is never written. */
export function withBuiltInForms(draft: Draft, calls: Call[]): Draft {
  const replacing = (node: ts.Node, text: string): Edit => {
    const { file } = spanOf(node);
    const end = draft.positionOf(file, node.end);
    return { file, start: end - node.getWidth(), end, text };
  };
  return draft.trying(
    calls.flatMap(({ node: { expression: callee }, method }) => {
      if (method !== "map") return [replacing(callee, `${BUILT_IN}.${method}`)];
      return ts.isPropertyAccessExpression(callee) ? [replacing(callee.name, "slice().map")] : [];
    }),
  );
}

/** The best first: those with the real type of the values, then `unknown`, and last those that have to spell `any`. */
export function looseFormsOf(call: Call, without: View, withPackage: View, config: Config): Edit[][] {
  const { node, method, before } = call;
  const onArgument = (type: string): Edit[][] => castOfArgument(node, type, withPackage.draft, config);
  const onResult = (type: string): Edit[][] => castOfResult(node, type);
  const formsFor = (value: string): Edit[][] => {
    const list = /^[\w.]+$/.test(value) ? `${value}[]` : `Array<${value}>`;
    const result =
      { entries: `[string, ${value}][]`, fromEntries: `Record<string, ${value}>` }[method as string] ?? list;
    // Some markup can take no angle bracket.
    const isInComponent = withPackage.draft.generated(fileOfCall(call)) !== undefined;
    const withoutBrackets =
      method === "fromEntries"
        ? [...onArgument(`[string, ${value}][]`), ...onResult(`{ [key: string]: ${value} }`)]
        : onResult(`(${value})[]`);
    const needsNone = isInComponent && method !== "entries" && result.includes("<");
    // A type argument refuses an interface, unless it is `any`. A cast of the result does not.
    return [typeArgument(node, value), ...onResult(result), ...(needsNone ? withoutBrackets : [])];
  };

  if (method === "keys") return [...onArgument("object"), ...onResult("string[]")];
  const forms =
    method === "map"
      ? [before, "unknown[]", "any[]"].flatMap(onResult)
      : [
          ...[...valueSpellings(call, without, withPackage), "unknown"].flatMap(formsFor),
          ...onArgument(method === "fromEntries" ? "Iterable<readonly unknown[]>" : "object"),
          ...formsFor("any"),
          ...(before === "any" ? onResult("any") : []),
        ];
  const spellsAny = (form: Edit[]): number => Number(form.some(({ text }) => SPELLS_ANY.test(text)));
  return forms.sort((left, right) => spellsAny(left) - spellsAny(right));
}

/** Ways to write the type of the values. A name may not be in scope, which the trial then shows. */
function valueSpellings(call: Call, without: View, withPackage: View): string[] {
  const { node, method, after } = call;
  const spellingIn = (view: View): string[] => {
    const values = valueTypes(call, view);
    if (values.length === 0 || values.some((value) => isAny(value) || isUnknown(value))) return [];
    const members = values.flatMap((value) => unionMembers(view.print(node, value)));
    return [withQuotesOf(node.getSourceFile(), [...new Set(members)].sort(inUsualOrder).join(" | "))];
  };
  const printed = [...new Set([without, withPackage].flatMap(spellingIn))].filter(({ length }) => length <= MAX_LENGTH);
  const source = withPackage.draft.writtenText(node.arguments[0]!);
  const byName = method !== "fromEntries" && /^[\w$]+(\.[\w$]+)*$/.test(source);
  return [
    ...printed.filter((value) => value.length <= READABLE_LENGTH),
    ...(byName && (printed.length > 0 || after.length > MAX_LENGTH)
      ? [`(typeof ${source})[keyof typeof ${source}]`]
      : []),
    ...printed.filter((value) => value.length > READABLE_LENGTH),
  ];
}

function valueTypes({ node, method }: Call, view: View): Type[] {
  const { checker, types } = view.programAt(node);
  const result = view.typeOf(node);
  const item = method === "fromEntries" ? result : result.getNumberIndexType();
  if (!item || method === "values") return item ? [item] : [];
  return types
    .membersOf(item)
    .filter(types.isObject)
    .flatMap((object) => {
      const slots = method === "entries" ? [object.getProperty("1") ?? []].flat() : object.getProperties();
      const index = method === "entries" ? undefined : (object.getStringIndexType() ?? object.getNumberIndexType());
      return [...(index ? [index] : []), ...slots.map((slot) => checker().getTypeOfSymbol(slot))];
    });
}

/** The compiler prints double quotes, which a linter may refuse. */
function withQuotesOf(file: ts.SourceFile, type: string): string {
  const quote = /\bfrom\s*(["'])/.exec(file.text)?.[1] ?? /["']/.exec(file.text)?.[0];
  return quote === "'" && !/['\\]/.test(type) ? type.replaceAll('"', "'") : type;
}

/** The compilers differ on the order of a union. */
function inUsualOrder(left: string, right: string): number {
  const rankOf = (member: string): number => ["null", "undefined"].indexOf(member);
  return rankOf(left) - rankOf(right) || left.localeCompare(right, "en");
}

/** The members of a printed union, each fit to stand in another. */
function unionMembers(type: string): string[] {
  const alias = ts.createSourceFile("type.ts", `type T = ${type}`, ts.ScriptTarget.Latest, true).statements[0];
  if (!alias || !ts.isTypeAliasDeclaration(alias)) return [];
  if (ts.isUnionTypeNode(alias.type)) return alias.type.types.map((member) => member.getText());
  const bindsLoosely = ts.isFunctionOrConstructorTypeNode(alias.type) || ts.isConditionalTypeNode(alias.type);
  return [bindsLoosely ? `(${type})` : type];
}

function typeArgument(call: ts.CallExpression, type: string): Edit[] {
  return [insertion(call.getSourceFile().fileName, (call.questionDotToken ?? call.expression).end, `<${type}>`)];
}
