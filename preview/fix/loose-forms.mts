// The edits that put one call back on a loose type.
import ts from "typescript";
import type { Type } from "../compilers/compiler.mts";
import { insertion, type Edit } from "../project/draft.mts";
import type { View } from "../project/view.mts";
import type { Call } from "../survey/calls.mts";
import { mentionsAny } from "../survey/proof.mts";

export interface LooseForm {
  edits: Edit[];
  /** What it says of the values: 0 for their real type, 1 for `unknown`, 2 for `any`. */
  vagueness: number;
}

/** A longer type is written only if no shorter spelling works. */
const READABLE_LENGTH = 60;
const MAX_LENGTH = 400;

/** The best first: by what they say of the values, and then by size. */
export function looseFormsOf(call: Call, without: View, withPackage: View): LooseForm[] {
  const { node, method, before } = call;
  const form = (edits: Edit[], vagueness: number = 0): LooseForm => ({ edits, vagueness });
  if (method === "map") return [form(castOf(node, before)), form(castOf(node, "any[]"), 2)];
  if (method === "keys") {
    const argument = node.arguments[0]!;
    const onArgument = ts.isLeftHandSideExpression(argument) ? [form(castOf(argument, "object"))] : [];
    return [...onArgument, form(castOf(node, "string[]"))];
  }

  const formsFor = (value: string, vagueness: number): LooseForm[] => {
    const item = /^[\w.]+$/.test(value) ? `${value}[]` : `Array<${value}>`;
    const result = { entries: `[string, ${value}][]`, values: item, fromEntries: `Record<string, ${value}>` }[method];
    // A type argument refuses an interface, unless it is `any`. A cast of the result does not.
    const casts = ts.isAssertionExpression(node.parent) ? [] : [castOf(node, result)];
    return [typeArgument(node, value), ...casts].map((edits) => form(edits, vagueness));
  };
  return [
    ...valueSpellings(call, without, withPackage).flatMap((value) => formsFor(value, mentionsAny(value) ? 1 : 0)),
    ...formsFor("unknown", 1),
    ...formsFor("any", 2),
    ...(before === "any" ? [form(castOf(node, "any"), 2)] : []),
  ].sort((left, right) => left.vagueness - right.vagueness);
}

/** Ways to write the type of the values. A name may not be in scope, which the trial then shows. */
function valueSpellings({ node, method, after }: Call, without: View, withPackage: View): string[] {
  const valuesIn = (view: View): string => {
    const program = view.programAt(node);
    const checker = program.checker();
    const result = view.typeOf(node);
    const item = result.getNumberIndexType();
    const ofObject = (object: Type): (Type | undefined)[] => [
      object.getStringIndexType() ?? object.getNumberIndexType(),
      ...object.getProperties().map((property) => checker.getTypeOfSymbol(property)),
    ];
    const ofPair = (pair: Type): Type[] =>
      [pair.getProperty("1") ?? []].flat().map((slot) => checker.getTypeOfSymbol(slot));
    const values =
      method === "fromEntries"
        ? program.objectsIn(result).flatMap(ofObject)
        : method === "entries" && item
          ? program.objectsIn(item).flatMap(ofPair)
          : [item];
    const spellings = values.flatMap((value) => (value ? unionMembers(view.print(node, value)) : []));
    return [...new Set(spellings)].sort(inUsualOrder).join(" | ");
  };
  const printed = [...new Set([valuesIn(without), valuesIn(withPackage)])].filter(
    (value) => !["", "unknown"].includes(value) && !unionMembers(value).includes("any") && value.length <= MAX_LENGTH,
  );
  const source = node.arguments[0]!.getText();
  const byName = method !== "fromEntries" && /^[\w$]+(\.[\w$]+)*$/.test(source);
  return [
    ...printed.filter((value) => value.length <= READABLE_LENGTH),
    ...(byName && (printed.length > 0 || after.length > MAX_LENGTH)
      ? [`(typeof ${source})[keyof typeof ${source}]`]
      : []),
    ...printed.filter((value) => value.length > READABLE_LENGTH),
  ];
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

function castOf(node: ts.Expression, type: string): Edit[] {
  const file = node.getSourceFile().fileName;
  const { parent } = node;
  const isOperand =
    ((ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) && parent.expression === node) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken) ||
    ts.isNonNullExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isTypeAssertionExpression(parent);
  return isOperand
    ? [insertion(file, node.getStart(), "("), insertion(file, node.end, ` as ${type})`)]
    : [insertion(file, node.end, ` as ${type}`)];
}
