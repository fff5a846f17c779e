// Generates values that are `undefined` at run time, and reads them back through one or two round trips.
import fc from "fast-check";
import { braces, KEEPING_STEPS, list, LOSING_STEPS, steps, type Case } from "./cases.mts";
import { value } from "./syntax.mts";

interface Pairs {
  code: string;
  setup?: string;
}

const names = fc.uniqueArray(fc.constantFrom("a", "b", "c", "d"), { minLength: 1 });

/** The pairs of an interface or a class, in which an optional key is absent, set, or holds `undefined`. */
const optionalKeys = fc
  .tuple(
    fc.constantFrom("interface", "class"),
    fc.array(fc.record({ value, state: fc.constantFrom("required", "absent", "set", "undefined") }), {
      minLength: 1,
      maxLength: 4,
    }),
  )
  .map(([kind, members]): Pairs => {
    const required = kind === "class" ? "!" : "";
    const declared = members.map(
      ({ value, state }, index) => `p${index}${state === "required" ? required : "?"}: ${value};`,
    );
    const held = members.flatMap(({ value, state }, index) =>
      state === "absent" ? [] : `p${index}: ${state === "undefined" ? state : value}`,
    );
    return {
      setup: `${kind} Generated { ${declared.join(" ")} }`,
      code: `Object.entries(typed<Generated>(${braces(held)}))`,
    };
  });

/** Pairs whose value is looked up in a Map that lacks some of the keys. */
const lookups = fc.tuple(names, names, value, fc.nat(3)).map(([keys, known, found, form]): Pairs => {
  const quoted = keys.map((key) => `"${key}"`);
  const toPairs = ".map((key) => [key, table.get(key)] as const)";
  const fromArray = `typed<(${quoted.join(" | ")})[]>(${list(quoted)})${toPairs}`;
  const forms = [
    fromArray,
    `(${list(quoted)} as const)${toPairs}`,
    `[["sure", 1] as const, ...${fromArray}]`,
    `Object.keys(typed<{ sure: 1 } & Partial<Record<${quoted.join(" | ")}, 1>>>(${braces(["sure", ...keys].map((key) => `${key}: 1`))}))${toPairs}`,
  ];
  return {
    setup: `const table = new Map<string, ${found}>(${list(known.map((key) => `["${key}", ${found}]`))});`,
    code: forms[form]!,
  };
});

const roundTrip = (pairs: string) => `Object.entries(Object.fromEntries(${pairs}))`;

/** The pairs as they are, or read back from the object that they make. A stored object has no context to go by. */
const READINGS: ((pairs: string) => Pick<Case, "expression" | "setup">)[] = [
  (pairs) => ({ expression: pairs }),
  (pairs) => ({ expression: roundTrip(pairs) }),
  (pairs) => ({ expression: roundTrip(roundTrip(pairs)) }),
  (pairs) => ({ setup: `const made = Object.fromEntries(${pairs});`, expression: "Object.entries(made)" }),
  (pairs) => ({ setup: `const made = Object.fromEntries(${pairs});`, expression: "Object.values(made)" }),
];

const readBack = (start: fc.Arbitrary<Pairs>): fc.Arbitrary<Case> =>
  fc
    .tuple(start, steps([...KEEPING_STEPS, ...LOSING_STEPS]), fc.constantFrom(...READINGS))
    .map(([{ code, setup }, chain, read]) => {
      const reading = read(code + chain);
      return { expression: reading.expression, setup: `${setup} ${reading.setup ?? ""}`, exact: "nothing" };
    });

export const optionalKeyCase = readBack(optionalKeys);
export const lookupCase = readBack(lookups);
