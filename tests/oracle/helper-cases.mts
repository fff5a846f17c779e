// Generates generic helpers, and calls each with a real object.
import fc from "fast-check";
import { braces, KEEPING_STEPS, list, LOSING_STEPS, pickOne, steps, type Case } from "./cases.mts";
import { value } from "./syntax.mts";

const SIGNATURES = {
  shape: "<Shape extends object>(source: Shape)",
  dictionary: "<Shape extends Record<string, Literal>>(source: Shape)",
  record: "<Key extends string, Value>(source: Record<Key, Value>)",
  partialRecord: "<Key extends string>(source: Partial<Record<Key, Literal>>)",
  anyKeyRecord: "<Key extends PropertyKey, Value>(source: Record<Key, Value>)",
};
type Signature = keyof typeof SIGNATURES;

const frozenOrNot = (code: fc.Arbitrary<string>) =>
  fc.tuple(code, fc.boolean()).map(([text, isFrozen]) => (isFrozen ? `Object.freeze(${text})` : text));

const reading = fc.constantFrom("entries", "keys", "values").map((name) => `Object.${name}(source)`);
const pairs = fc.constantFrom(
  "Object.entries(source)",
  "Object.keys(source).map((key) => [key, source[key]] as const)",
  "Object.keys(source).map((key) => [key, true] as const)",
);
/** The values change places. */
const movedPairs = "Object.keys(source).map((key, index) => [key, Object.values(source).reverse()[index]] as const)";

const MIXING_STEP = ".map(([key, value], index) => [key, index > 9 ? null : value] as const)";

const rebuilt = (start: fc.Arbitrary<string>, choices: typeof LOSING_STEPS) =>
  fc
    .tuple(
      frozenOrNot(fc.tuple(start, steps([...choices, ".reverse()"])).map((parts) => parts.join(""))),
      fc.constantFrom("", ".map((pair) => pair)", ".toReversed()"),
      fc.boolean(),
    )
    .map(([early, late, isAwaited]) =>
      isAwaited
        ? `Object.fromEntries(await Promise.all(${early}${late}.map(async (pair) => pair)))`
        : `Object.fromEntries(${early}${late})`,
    );

/** What a helper returns: a list as it comes, copied or frozen, an object with the same keys, or any object made from the pairs. */
const BODIES = {
  list: reading,
  slicedList: reading.map((code) => `${code}.slice(0)`),
  frozenList: reading.map((code) => `Object.freeze(${code})`),
  sameKeys: rebuilt(pairs, KEEPING_STEPS),
  object: rebuilt(fc.oneof(pairs, fc.constant(movedPairs)), [...KEEPING_STEPS, ...LOSING_STEPS, MIXING_STEP]),
};
type Body = keyof typeof BODIES;

interface Argument {
  code: string;
  setup?: string;
}

const membersNamed = (...names: string[]) =>
  fc.uniqueArray(fc.record({ name: fc.constantFrom(...names), value, optional: fc.boolean(), present: fc.boolean() }), {
    selector: ({ name }) => name,
    minLength: 1,
    maxLength: 4,
  });
type Members = { name: string; value: string; optional: boolean; present: boolean }[];

const named = membersNamed('"a"', '"b"', '"c"', '"x-a"', '"length"');
const numbered = membersNamed("0", "7", "1.5");
const literalOf = (all: Members) => `${braces(all.map(({ name, value }) => `${name}: ${value}`))} as const`;
const typeOf = (all: Members) =>
  braces(all.map(({ name, value, optional }) => `${name}${optional ? "?" : ""}: ${value}`));
const heldOf = (all: Members) => literalOf(all.filter(({ optional, present }) => !optional || present));
const enumOf = (valueAt: (index: number) => string) =>
  fc.integer({ min: 1, max: 3 }).map((length) => ({
    setup: `enum Generated ${braces(Array.from({ length }, (_, index) => `M${index} = ${valueAt(index)}`))}`,
    code: "Generated",
  }));
const plain = (code: fc.Arbitrary<string>) => code.map((text): Argument => ({ code: text }));

/** Each kind of object, with the signatures that take it. */
const ARGUMENTS = {
  literal: [plain(named.map(literalOf)), ["shape", "dictionary", "record", "partialRecord", "anyKeyRecord"]],
  optionalKeys: [plain(named.map((all) => `typed<${typeOf(all)}>(${heldOf(all)})`)), ["shape", "dictionary"]],
  stringEnum: [enumOf((index) => `"v${index}"`), ["shape", "dictionary", "record"]],
  dictionary: [plain(named.map((all) => `typed<Record<string, Literal>>(${literalOf(all)})`)), ["shape", "record"]],
  numberKeys: [plain(numbered.map(literalOf)), ["shape", "anyKeyRecord"]],
  symbolKey: [plain(named.map((all) => literalOf([...all, { ...all[0]!, name: "[first]" }]))), ["shape"]],
  numberDictionary: [plain(numbered.map((all) => `typed<Record<number, Literal>>(${literalOf(all)})`)), ["shape"]],
  union: [
    plain(
      fc.tuple(named, named, fc.nat()).map(([left, right, index]) => {
        return `typed<${typeOf(left)} | ${typeOf(right)}>(${heldOf(pickOne([left, right], index))})`;
      }),
    ),
    ["shape"],
  ],
  anyObject: [plain(named.map((all) => `typed<object>(${literalOf(all)})`)), ["shape"]],
  numericEnum: [enumOf(String), ["shape"]],
  array: [plain(fc.array(value, { minLength: 1, maxLength: 3 }).map(list)), ["shape"]],
  date: [plain(fc.constant("new Date(0)")), ["shape"]],
} satisfies Record<string, [fc.Arbitrary<Argument>, Signature[]]>;
type Kind = keyof typeof ARGUMENTS;

/** The kinds that docs/limits.md names under "Generic helpers and unusual objects", with the bodies that are wrong for each. */
export const LIMITS: Partial<Record<Kind, Body[]>> = {
  symbolKey: ["sameKeys", "object"],
  union: ["slicedList", "object"],
  anyObject: ["object"],
  numericEnum: ["slicedList", "object"],
  array: ["sameKeys", "object"],
  date: ["sameKeys", "object"],
};

export function helperCall(kind: Kind, body: Body): fc.Arbitrary<Case> {
  const [argument, signatures] = ARGUMENTS[kind] as [fc.Arbitrary<Argument>, Signature[]];
  return fc.tuple(fc.constantFrom(...signatures), BODIES[body], argument).map(([signature, result, given]) => ({
    setup: `${given.setup ?? ""} const helper = async ${SIGNATURES[signature]} => ({ made: ${result} });`,
    expression: `(await helper(${given.code})).made`,
    exact: body === "sameKeys" && kind === "literal" && signature !== "partialRecord" ? "keys" : "nothing",
  }));
}

/** Keys in a list may be only some of their type. */
const fromKeys = fc.tuple(named, fc.nat(4)).map(([all, count]): Case => {
  const names = all.map(({ name }) => name);
  return {
    setup: "const zeros = <Key extends PropertyKey>(keys: Key[]) => Object.fromEntries(keys.map((key) => [key, 0]));",
    expression: `zeros<${names.join(" | ")}>(${list(names.slice(count))})`,
    exact: "nothing",
  };
});

export const KINDS = Object.keys(ARGUMENTS) as Kind[];
export const helperCase: fc.Arbitrary<Case> = fc.oneof(
  fromKeys,
  ...KINDS.flatMap((kind) =>
    (Object.keys(BODIES) as Body[])
      .filter((body) => !LIMITS[kind]?.includes(body))
      .map((body) => helperCall(kind, body)),
  ),
);
