// Generates expressions with enum values, reordering and `Promise.all`, within the documented assumptions.
import fc from "fast-check";
import {
  braces,
  constantStart,
  declaredObject,
  KEEPING_STEPS,
  LOSING_STEPS,
  pairsOf,
  pickOne,
  steps,
  TO_PAIRS,
  type Case,
} from "./cases.mts";
import { key, SYMBOLS } from "./syntax.mts";

const REORDERING_STEPS = [
  ".reverse()",
  ".toReversed()",
  ".toSorted(([left], [right]) => String(left).localeCompare(String(right)))",
];
const KEEPING = [...KEEPING_STEPS, ...REORDERING_STEPS];
const ANY_STEP = [...KEEPING, ...LOSING_STEPS];

interface Start {
  code: string;
  setup?: string;
}

const names = fc.uniqueArray(fc.constantFrom("a", "b", "c", "x-a", "length"), { minLength: 1, maxLength: 4 });

const enumValues = names.map((all): Start => ({
  setup: `enum Generated ${braces(all.map((name, index) => `M${index} = "${name}"`))}`,
  code: `Object.values(Generated)${TO_PAIRS}`,
}));

const constantValues = fc.array(key, { minLength: 1, maxLength: 5 }).map((keys): Start => ({
  code: `Object.values(${braces(keys.map(({ code }, index) => `p${index}: ${code}`))} as const)${TO_PAIRS}`,
}));

/** Values that may be missing, or one of several keys. */
const declaredValues = fc
  .array(fc.record({ keys: fc.array(key, { minLength: 1, maxLength: 2 }), optional: fc.boolean(), pick: fc.nat() }), {
    minLength: 1,
    maxLength: 4,
  })
  .map((all): Start => {
    const members = all.map(
      ({ keys, optional }, index) => `p${index}${optional ? "?" : ""}: ${keys.map(({ type }) => type).join(" | ")}`,
    );
    const held = all.flatMap(({ keys, optional, pick }, index) =>
      optional && pick % 3 === 0 ? [] : [`p${index}: ${pickOne(keys, pick).code}`],
    );
    return { code: `Object.values(typed<${braces(members)}>(${braces(held)}))${TO_PAIRS}` };
  });

const plain = (code: fc.Arbitrary<string>) => code.map((text): Start => ({ code: text }));
const sureStart = fc.oneof(plain(constantStart), enumValues, constantValues);
const anyStart = fc.oneof(sureStart, declaredValues, plain(pairsOf(declaredObject)));

const PROMISING_STEPS = [
  ".map(async (pair) => pair)",
  ".map(async ([key, value]) => [key, await Promise.resolve(value)] as const)",
  ".map(([key]) => Promise.resolve([key, 2] as const))",
  ".map(async (pair) => pair).reverse()",
];

/** Some steps, perhaps `Promise.all`, and more steps. */
const chains = (starts: fc.Arbitrary<Start>, choices: typeof ANY_STEP, promising: string[], exact: Case["exact"]) =>
  fc
    .tuple(starts, steps(choices), fc.option(fc.constantFrom(...promising), { freq: 3 }), steps(choices, "late"))
    .map(([{ code, setup }, early, promised, late]): Case => {
      const pairs = promised === null ? code + early : `(await Promise.all(${code}${early}${promised}))`;
      return { expression: `Object.fromEntries(${pairs}${late})`, exact, setup };
    });

/** A callback is read as giving pairs only if `Object.fromEntries` is right around the `Promise.all`. */
const withoutAsConst = fc.tuple(sureStart, steps(KEEPING)).map(([{ code, setup }, chain]): Case => {
  // The compiler widens a unique symbol in such a pair, and up to 6.0 any computed key. So literal keys are written plainly.
  const start = code.replace(/\[("[^"]*"|[\d.]+)\]:/g, "$1:");
  return {
    expression: `Object.fromEntries(await Promise.all(${start}${chain}.map(async ([key, value]) => [key, String(value)])))`,
    exact: ["]:", ...Object.keys(SYMBOLS)].some((part) => start.includes(part)) ? "nothing" : "keys",
    setup,
  };
});

export const furtherCase: fc.Arbitrary<Case> = fc.oneof(
  chains(sureStart, KEEPING, PROMISING_STEPS, "keys"),
  chains(anyStart, ANY_STEP, [...PROMISING_STEPS, ".map(async (pair) => pair).slice(1)"], "nothing"),
  withoutAsConst,
);
