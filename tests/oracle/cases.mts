// Generates expressions that call the built-ins, within the documented assumptions.
import fc from "fast-check";
import { inheritedKey, key, openKey, value } from "./syntax.mts";

export interface Case {
  expression: string;
  /**
   * What must hold beyond the value fitting the type. With constant input the two are the same;
   * after a map of constant input, they have the same keys.
   */
  exact: "type" | "keys" | "items" | "nothing";
  /** Declarations that the expression uses. */
  setup?: string;
}

/** Part of a type, with what it holds at run time. */
interface Part {
  type: string;
  items: string[];
}

export const pickOne = <Item,>(choices: Item[], index: number) => choices[index % choices.length]!;
export const list = (items: string[]) => `[${items.join(", ")}]`;

const unionKey = fc.tuple(fc.array(key, { minLength: 2, maxLength: 3 }), fc.nat()).map(([keys, index]) => ({
  type: keys.map(({ type }) => type).join(" | "),
  code: pickOne(keys, index).code,
}));

const pairOf = (keys: fc.Arbitrary<{ type: string; code: string }>) =>
  fc.tuple(keys, value).map(([{ type, code }, held]) => ({ type: `[${type}, ${held}]`, code: `[${code}, ${held}]` }));

const closedPair = pairOf(fc.oneof({ weight: 3, arbitrary: key }, { weight: 1, arbitrary: unionKey }));
const anyPair = fc.oneof({ weight: 7, arbitrary: closedPair }, { weight: 1, arbitrary: pairOf(openKey) });

/** A union of pair types, with some pairs drawn from it. */
const drawn = (pair: typeof anyPair, maxTypes: number, minLength: number, maxLength: number): fc.Arbitrary<Part> =>
  fc
    .tuple(fc.array(pair, { minLength: 1, maxLength: maxTypes }), fc.array(fc.nat(), { minLength, maxLength }))
    .map(([pairs, picks]) => ({
      type: `(${pairs.map(({ type }) => type).join(" | ")})`,
      items: picks.map((pick) => pickOne(pairs, pick).code),
    }));

const slot = fc.oneof(
  { weight: 3, arbitrary: drawn(anyPair, 1, 1, 1) },
  { weight: 1, arbitrary: drawn(anyPair, 2, 1, 1) },
);
/** Short runs leave keys missing, and long ones reach indexes of two digits. */
const slots = (longest: number) =>
  fc.oneof(...[2, longest].map((maxLength) => fc.array(slot, { maxLength, size: "max" })));
const rest = drawn(anyPair, 3, 0, 4).map(({ type, items }): Part => ({ type: `...${type}[]`, items }));

const optionalEnding = fc
  .tuple(slots(3), fc.nat(4), fc.option(rest))
  .map(([optional, present, last]): Part[] => [
    ...optional.map(({ type, items }, index) => ({ type: `${type}?`, items: index < present ? items : [] })),
    ...(last ? [{ type: last.type, items: present >= optional.length ? last.items : [] }] : []),
  ]);
const restEnding = fc.tuple(rest, slots(12)).map(([middle, trailing]) => [middle, ...trailing]);

/** It starts with a known key, since a tuple of nothing but wide keys keeps the built-in type. */
const tuple = fc
  .tuple(drawn(pairOf(key), 1, 1, 1), slots(12), fc.oneof(optionalEnding, restEnding))
  .map(([head, leading, ending]): Part => {
    const parts = [head, ...leading, ...ending];
    return { type: list(parts.map(({ type }) => type)), items: parts.flatMap(({ items }) => items) };
  });

const constantPairs = fc
  .array(pairOf(fc.oneof({ weight: 9, arbitrary: key }, { weight: 1, arbitrary: inheritedKey })), {
    minLength: 1,
    maxLength: 30,
    size: "max",
  })
  .map((pairs): Case => ({
    expression: `Object.fromEntries(${list(pairs.map(({ code }) => code))} as const)`,
    exact: "type",
  }));

const declaredTuples = fc
  .tuple(fc.array(tuple, { minLength: 1, maxLength: 2 }), fc.nat())
  .map(([tuples, index]): Case => ({
    expression: `Object.fromEntries(typed<${tuples.map(({ type }) => type).join(" | ")}>(${list(pickOne(tuples, index).items)}))`,
    exact: "nothing",
  }));

const iterables = fc
  .tuple(drawn(closedPair, 5, 0, 6), fc.constantFrom("Array", "Iterable"))
  .map(([{ type, items }, kind]): Case => ({
    expression: `Object.fromEntries(typed<${kind}<${type}>>(${list(items)}))`,
    exact: "nothing",
  }));

/** At least one key is no symbol, since an object with only symbols keeps the built-in type. */
const properties = fc
  .uniqueArray(fc.record({ key, value, optional: fc.boolean(), present: fc.boolean() }), {
    selector: ({ key }) => key.name,
    minLength: 1,
    maxLength: 6,
  })
  .filter((all) => all.some(({ key }) => !key.name.startsWith("@")));

export const braces = (members: string[]) => `{ ${members.join(", ")} }`;

const constantObject = properties.map(
  (all) => `${braces(all.map(({ key, value }) => `[${key.code}]: ${value}`))} as const`,
);

export const declaredObject = fc
  .tuple(fc.array(properties, { minLength: 1, maxLength: 2 }), fc.nat())
  .map(([members, index]) => {
    const types = members.map((all) =>
      braces(all.map(({ key, value, optional }) => `[${key.code}]${optional ? "?" : ""}: ${value}`)),
    );
    const held = pickOne(members, index).filter(({ optional, present }) => !optional || present);
    return `typed<${types.join(" | ")}>(${braces(held.map(({ key, value }) => `[${key.code}]: ${value}`))} as const)`;
  });

const reader = fc.constantFrom("entries", "keys", "values");
const readings = fc.oneof(
  fc
    .tuple(reader, constantObject)
    .map(([name, source]): Case => ({ expression: `Object.${name}(${source})`, exact: "items" })),
  fc
    .tuple(reader, declaredObject)
    .map(([name, source]): Case => ({ expression: `Object.${name}(${source})`, exact: "nothing" })),
);

export const KEEPING_STEPS = [
  ".map((pair) => pair)",
  ".map(([key, value]) => [key, value] as const)",
  ".map(([key, value]) => [key, String(value)] as const)",
  ".sort(([left], [right]) => String(right).localeCompare(String(left)))",
];
export const LOSING_STEPS = [
  ".filter((_, index) => index % 2 === 1)",
  ".slice(1)",
  ".slice(0, 0)",
  '.map(([, value]) => ["only", value] as const)',
  // The new key is one that no list has yet. Sending a pair to a key of the list is a documented limit.
  (step: string) => `.map(([key, value], index) => [index === 0 ? "new${step}" : key, value] as const)`,
];

export const steps = (choices: typeof LOSING_STEPS, label = "") =>
  fc
    .array(fc.constantFrom(...choices), { maxLength: 4 })
    .map((all) => all.map((step, index) => (typeof step === "string" ? step : step(label + index))).join(""));

export const TO_PAIRS = ".map((key) => [key, 1] as const)";
export const pairsOf = (source: fc.Arbitrary<string>) =>
  fc.oneof(
    source.map((code) => `Object.entries(${code})`),
    source.map((code) => `Object.keys(${code})${TO_PAIRS}`),
  );

const constantKeys = fc.array(key, { minLength: 1, maxLength: 6 });
export const constantStart = fc.oneof(
  pairsOf(constantObject),
  constantKeys.map((keys) => `(${list(keys.map(({ code }) => code))} as const)${TO_PAIRS}`),
  constantKeys.map(
    (keys) => `(${list(keys.map(({ code }) => `{ id: ${code} }`))} as const).map(({ id }) => [id, 1] as const)`,
  ),
);
const declaredKeys = fc
  .array(fc.oneof(key, unionKey), { minLength: 1, maxLength: 4 })
  .map(
    (keys) => `typed<readonly ${list(keys.map(({ type }) => type))}>(${list(keys.map(({ code }) => code))})${TO_PAIRS}`,
  );

const keepingChains = fc.tuple(constantStart, steps(KEEPING_STEPS)).map(([start, chain]): Case => ({
  expression: `Object.fromEntries(${start}${chain})`,
  exact: "keys",
}));

const anyChains = fc
  .tuple(
    fc.oneof(constantStart, pairsOf(declaredObject), declaredKeys),
    steps([...KEEPING_STEPS, ...LOSING_STEPS]),
    fc.option(fc.boolean(), { freq: 2 }),
  )
  .map(([start, chain, condition]): Case => ({
    expression: `Object.fromEntries(${condition === null ? start + chain : `typed<boolean>(${condition}) ? ${start}${chain} : []`})`,
    exact: "nothing",
  }));

/** A frozen list is read as it is, or made into an object. */
const frozenLists = fc.oneof(
  readings.map((one): Case => ({ ...one, expression: `Object.freeze(${one.expression})` })),
  fc
    .tuple(constantStart, steps(KEEPING_STEPS))
    .map(([start, chain]): Case => ({ expression: `Object.freeze(${start}${chain})`, exact: "nothing" })),
  fc
    .tuple(constantStart, steps(KEEPING_STEPS.filter((step) => step.startsWith(".map"))))
    .map(([start, chain]): Case => ({
      expression: `Object.fromEntries(Object.freeze(${start})${chain})`,
      exact: "keys",
    })),
  fc.tuple(constantStart, fc.boolean()).map(([start, condition]): Case => ({
    expression: `Object.fromEntries(typed<boolean>(${condition}) ? Object.freeze(${start}) : [])`,
    exact: "nothing",
  })),
);

export const basicCase: fc.Arbitrary<Case> = fc.oneof(
  constantPairs,
  declaredTuples,
  iterables,
  readings,
  keepingChains,
  anyChains,
  frozenLists,
);
