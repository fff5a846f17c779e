// Decides whether a value's type proves all that a cast says, and whether the cast guards against more.
import type ts from "typescript";
import { groupBy } from "../../common/collections.mts";
import {
  isAny,
  isUnknown,
  type Modifiers,
  type Program,
  type Property,
  type Signature,
  type Type,
} from "../../compilers/compiler.mts";
import type { View } from "../../check/view.mts";
import { LIST_MARK } from "../../analysis/calls.mts";

const MAX_DEPTH = 5;

/** Each is a method that the readonly form of an array, a map or a set lacks. */
const WRITING_METHODS = ["push", "clear"];

/**
 * True if `value` has the type of `cast` without help, and brings no `any` in its place.
 * Where an implicit `any` is allowed, a key that only the cast has would give one unseen, so it must have them all.
 */
export function proves(view: View, value: ts.Node, cast: ts.Node, forbidsImplicitAny: boolean): boolean {
  const program = view.programAt(value);
  const [source, target] = [view.typeOf(value), view.typeOf(cast)];
  if (isAny(target)) return !isAny(source);
  if (!fits(program, source, target)) return false;
  for (const [part, counterpart, depth] of sideBySide(program, source, target)) {
    if (mayHideAny(program, part, counterpart, depth)) return false;
    // It fits anything, so the cast is what types it.
    if (program.types.isNever(part) && !isAny(counterpart)) return false;
    if (program.types.isObject(part) && lacksKeys(part, counterpart, forbidsImplicitAny)) return false;
  }
  return true;
}

/** True if `source` has an `any` where `target` has a type, or may have one further down than is looked at. */
export function hasAnyIn(program: Program, source: Type, target: Type): boolean {
  for (const [part, counterpart, depth] of sideBySide(program, source, target))
    if (mayHideAny(program, part, counterpart, depth)) return true;
  return false;
}

function mayHideAny({ types }: Program, part: Type, counterpart: Type, depth: number): boolean {
  return !isAny(counterpart) && (isAny(part) || (depth === MAX_DEPTH && types.isObject(part)));
}

/** What a cast adds at any depth that the type of its value could do without, and that its author may still want. */
export function modifierAddedBy(view: View, value: ts.Node, cast: ts.Node): keyof Modifiers | undefined {
  const program = view.programAt(value);
  for (const [part, counterpart] of sideBySide(program, view.typeOf(value), view.typeOf(cast)))
    for (const modifier of ["isReadonly", "isOptional"] as const)
      if (adds(program, part, counterpart, modifier)) return modifier;
  return undefined;
}

/**
 * True if a cast lets a value at some depth be of a further kind, such as `undefined`, or of any kind.
 * Further literals of a kind that the value has are no such guard: `key as keyof Larger` only names what a key is for.
 */
export function widensValue(view: View, value: ts.Node, cast: ts.Node): boolean {
  const program = view.programAt(value);
  const { checker, types } = program;
  const saysNothing = (type: Type): boolean =>
    isUnknown(type) || /^(object|Object|\{\})$/.test(view.print(value, type));
  const widens = (sources: Type[], target: Type, depth: number): boolean => {
    const members = [...new Set(sources.flatMap(types.membersOf))];
    if (depth > MAX_DEPTH || isAny(target) || members.some((one) => isAny(one) || isUnknown(one))) return false;
    const options = types.membersOf(target);
    return options.some((option) => {
      if (members.includes(option)) return false;
      const fitting = members.filter((one) => options.length === 1 || fits(program, one, option));
      const kind = checker().getBaseTypeOfLiteralType(option);
      if (fitting.length === 0) return !members.some((one) => checker().getBaseTypeOfLiteralType(one) === kind);
      if (option.getProperties().length === 0 && saysNothing(option)) return !fitting.every(saysNothing);
      if (!types.isObject(option) || option.getCallSignatures().length > 0) return false;
      const parts = fitting.filter(types.isObject).flatMap((one) => partsOf(program, one, option));
      const byTarget = groupBy(
        parts.filter(([part, wanted]) => part && wanted),
        ([, wanted]) => wanted!,
      );
      return [...byTarget].some(([wanted, pairs]) =>
        widens(
          pairs.map(([part]) => part!),
          wanted,
          depth + 1,
        ),
      );
    });
  };
  return widens([view.typeOf(value)], view.typeOf(cast), 0);
}

/** The compiler would compare one of the package's lists with an array method by method, which takes milliseconds. */
function fits({ checker }: Program, source: Type, target: Type): boolean {
  const areArrays = source.getProperty(LIST_MARK) && source.getProperty("push") && checker().isArrayType(target);
  if (!areArrays) return checker().isTypeAssignableTo(source, target);
  return checker().isTypeAssignableTo(source.getNumberIndexType()!, target.getNumberIndexType()!);
}

function isList(type: Type): boolean {
  return type.getNumberIndexType() !== undefined && type.getProperty("map") !== undefined;
}

function lacksKeys(source: Type, target: Type, forbidsImplicitAny: boolean): boolean {
  if (isAny(target) || isList(source)) return false;
  const [sourceIndex, targetIndex] = [source.getStringIndexType(), target.getStringIndexType()];
  const properties = target.getProperties();
  const lacksKey = properties.some(({ name }) => !source.getProperty(name));
  // A dictionary passes for any type whose keys are all optional, though it proves none of them.
  if (sourceIndex && !targetIndex && (lacksKey || properties.length === 0)) return true;
  const lacksIndex = !sourceIndex && (targetIndex ?? target.getNumberIndexType()) && !source.getNumberIndexType();
  return !forbidsImplicitAny && (lacksKey || Boolean(lacksIndex));
}

function adds({ checker, types }: Program, source: Type, target: Type, modifier: keyof Modifiers): boolean {
  if (!types.isObject(target)) return false;
  const properties = target.getProperties();
  // The keys of a generic cannot be listed.
  if (properties.length === 0 || !types.isObject(source))
    if (types.modifiersAddedBy(target)[modifier] && !types.modifiersAddedBy(source)[modifier]) return true;
  if (modifier === "isReadonly") {
    const isCollection = target.getProperty("forEach") !== undefined;
    if (isCollection && WRITING_METHODS.some((name) => source.getProperty(name) && !target.getProperty(name)))
      return true;
    const hasReadonlyIndex = (type: Type): boolean =>
      checker()
        .getIndexInfosOfType(type)
        .some((one) => one.isReadonly);
    if (hasReadonlyIndex(target) && !hasReadonlyIndex(source)) return true;
  }
  // Of an array, only the slots of a tuple count.
  const keys = isList(target) ? properties.filter(({ name }) => /^\d/.test(name)) : properties;
  return keys.some((property) => {
    const own = source.getProperty(property.name);
    return (
      types.modifiersOf(property)[modifier] && (own ? !types.modifiersOf(own)[modifier] : modifier === "isOptional")
    );
  });
}

/** Walks two assignable types, and gives each part of the source that differs, with the part that it fits and its depth. */
function* sideBySide(program: Program, source: Type, target: Type): Generator<[Type, Type, number]> {
  const { checker, types } = program;
  const compared = new Map<Type, Set<Type>>();
  function* walk(whole: Type | undefined, wanted: Type | undefined, depth: number): Generator<[Type, Type, number]> {
    if (!whole || !wanted || whole === wanted || depth > MAX_DEPTH || compared.get(whole)?.has(wanted)) return;
    compared.set(whole, (compared.get(whole) ?? new Set()).add(wanted));
    const options = types.membersOf(wanted);
    const objects = options.filter(types.isObject);
    for (const member of types.membersOf(whole).filter((one) => !options.includes(one))) {
      const fitting = objects.find((one) => objects.length === 1 || checker().isTypeAssignableTo(member, one));
      const counterpart = fitting ?? wanted;
      yield [member, counterpart, depth];
      if (isAny(counterpart)) continue;
      if (types.isObject(member))
        for (const [part, expected] of partsOf(program, member, counterpart)) yield* walk(part, expected, depth + 1);
      // A generic value has the parts of its constraint.
      else if (fitting) yield* walk(checker().getApparentType(member), fitting, depth);
    }
  }
  yield* walk(source, target, 0);
}

function partsOf({ checker, types }: Program, source: Type, target: Type): (Type | undefined)[][] {
  const [instance, wanted] = [types.instanceOf(source), types.instanceOf(target)];
  const hasArguments = instance !== undefined && instance.typeArguments.length > 0;
  if (hasArguments && instance.generic === wanted?.generic)
    return instance.typeArguments.map((argument, index) => [argument, wanted.typeArguments[index]]);
  const items = [source.getNumberIndexType(), target.getNumberIndexType()];
  if (isList(source)) return [[items[0], items[1] ?? wanted?.typeArguments[0]]];

  const typeOf = (symbol: Property | undefined): Type | undefined => symbol && checker().getTypeOfSymbol(symbol);
  const signaturesOf = (type: Type): Signature[] => [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const [own, expected] = [signaturesOf(source), signaturesOf(target)];
  // If the overloads do not match one by one, any may stand for any.
  const calls = own.flatMap((call, index) =>
    (own.length === expected.length ? [expected[index]!] : expected).flatMap((other) => [
      [call.getReturnType(), other.getReturnType()],
      ...call.getParameters().map((one, place) => [typeOf(one), typeOf(other.getParameters()[place])]),
    ]),
  );
  const targetIndex = target.getStringIndexType();
  return [
    items,
    [source.getStringIndexType(), targetIndex],
    ...calls,
    ...source.getProperties().map((one) => [typeOf(one), typeOf(target.getProperty(one.name)) ?? targetIndex]),
  ];
}
