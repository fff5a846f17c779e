// The keys and values that generated programs are made of, as source text.
import fc from "fast-check";

export interface Key {
  code: string;
  type: string;
  /** The property that it names at run time. Several keys share each one. */
  name: string;
}

export const SYMBOLS = { first: Symbol("first"), second: Symbol("second") };

/** Shared by the compiler and the run. `typed` gives a value a wider type, with no cast and no narrowing. */
export const PRELUDE = `
  declare const first: unique symbol;
  declare const second: unique symbol;
  enum Letter { A = "a", B = "b" }
  enum Digit { Zero, One }
  function typed<Type>(value: Type): Type { return value; }
  type Literal = string | number | boolean | null;`;

const literal = (value: string | number): Key => ({
  code: JSON.stringify(value),
  type: JSON.stringify(value),
  name: String(value),
});
const member = (code: string, name: string): Key => ({ code, type: code, name });

const STRING_KEYS = ["a", "b", "c", "x-a", "x-b", "1", "10", "", "length"].map(literal);
const NUMBER_KEYS = [0, 1, 10, 1.5].map(literal);
const ENUM_KEYS = [
  member("Letter.A", "a"),
  member("Letter.B", "b"),
  member("Digit.Zero", "0"),
  member("Digit.One", "1"),
];
const SYMBOL_KEYS = Object.keys(SYMBOLS).map((code): Key => ({ code, type: `typeof ${code}`, name: `@${code}` }));

export const key = fc.constantFrom(...STRING_KEYS, ...NUMBER_KEYS, ...ENUM_KEYS, ...SYMBOL_KEYS);

/** Sound only as required keys: a missing one would be read from the prototype. */
export const inheritedKey = fc.constantFrom(...["toString", "constructor", "__proto__"].map(literal));

/** An open key type, with a key that it admits. */
export const openKey: fc.Arbitrary<Omit<Key, "name">> = fc.oneof(
  ...Object.entries({
    string: [...STRING_KEYS, literal("other")],
    number: [...NUMBER_KEYS, literal(7)],
    symbol: SYMBOL_KEYS,
    "`x-${string}`": ["x-a", "x-b", "x-c"].map(literal),
    "`${string}-a`": ["x-a", "y-a"].map(literal),
  }).map(([type, keys]) => fc.constantFrom(...keys).map(({ code }) => ({ code, type }))),
);

/** A literal, which is its own type. They are many, so that a value from the wrong slot shows. */
export const value = fc.oneof(
  { weight: 6, arbitrary: fc.nat(99).map(String) },
  { weight: 1, arbitrary: fc.constantFrom('"p"', '"q"', "true", "false", "null") },
);

/** A run-time key or value as source text. */
export function spell(actual: unknown): string {
  if (actual === undefined) return "undefined";
  if (typeof actual === "symbol") return actual.description!;
  if (Array.isArray(actual)) return `[${actual.map(spell).join(", ")}]`;
  if (typeof actual !== "object" || actual === null) return JSON.stringify(actual);
  return `{ ${Reflect.ownKeys(actual)
    .map((name) => `[${spell(name)}]: ${spell(Reflect.get(actual, name))}`)
    .join(", ")} }`;
}
