// The generic helpers that projects have, crossed with the usual constraints and casts.
// In each piece, `Shape` is the type of `source`, and `Key` is some of its keys.

/** Each set of type parameters, with what `Shape` stands for if it is not one of them. */
const CONSTRAINTS: { parameters: string; shape?: string }[] = [
  { parameters: "Shape extends object" },
  { parameters: "Shape extends {}" },
  { parameters: "Shape extends { id: string }" },
  { parameters: "Shape extends Record<string, unknown>" },
  { parameters: "Shape extends Record<string, any>" },
  { parameters: "Shape extends Record<PropertyKey, unknown>" },
  { parameters: "Shape extends Record<string, string>" },
  { parameters: "Shape extends { [name: string]: number | undefined }" },
  { parameters: "Whole extends object", shape: "Partial<Whole>" },
  { parameters: "Whole extends Record<string, unknown>", shape: "Readonly<Whole>" },
  { parameters: "Name extends string, Value", shape: "Record<Name, Value>" },
  { parameters: "Name extends PropertyKey, Value", shape: "Record<Name, Value>" },
  { parameters: "Name extends string, Value extends string", shape: "Record<Name, Value>" },
  { parameters: "Name extends string, Value", shape: "Partial<Record<Name, Value>>" },
];

const entries = "Object.entries(source)";
const keys = "Object.keys(source)";

/** Lists of pairs, for `Object.fromEntries`. */
const PAIRS = {
  copy: entries,
  omit: `${entries}.filter(([key]) => !some.includes(key as Key))`,
  omitOne: `${entries}.filter(([key]) => key !== one)`,
  omitByName: `${entries}.filter(([key]) => !texts.includes(key as Text))`,
  omitId: `${entries}.filter(([key]) => key !== "id")`,
  omitBy: `${entries}.filter(([key, value]) => !test(value as Shape[Key], key as Key))`,
  pick: "some.map((key) => [key, source[key]])",
  pickPresent: "some.filter((key) => key in source).map((key) => [key, source[key]] as const)",
  pickFromKeys: `${keys}.filter((key) => new Set(some).has(key as Key)).map((key) => [key, source[key as Key]])`,
  compact: `${entries}.filter(([, value]) => value !== undefined)`,
  compactByFlatMap: `${entries}.flatMap(([key, value]) => (value == null ? [] : [[key, value]]))`,
  sortKeys: `${entries}.sort(([left], [right]) => left.localeCompare(right))`,
  mapValues: `${entries}.map(([key, value]) => [key, change(value as Shape[keyof Shape], key as keyof Shape)])`,
  stringify: `${entries}.map(([key, value]) => [key, String(value)])`,
  wrapValues: `${entries}.map(([key, value]) => [key, { value }])`,
  trimValues: `${entries}.map(([key, value]) => [key, typeof value === "string" ? value.trim() : value])`,
  fill: `${keys}.map((key) => [key, true])`,
  mapKeys: `${entries}.map(([key, value]) => [key.toUpperCase(), value])`,
  mapKeysAndWrap: `${entries}.map(([key, value]) => [key.toUpperCase(), [value]])`,
  mapKeysByKeys: `${keys}.map((key) => [key.toUpperCase(), source[key as keyof Shape]])`,
  numberKeys: `${entries}.map(([key, value]) => [Number(key), value])`,
  indexValues: "Object.values(source).map((value, index) => [index, value])",
  prefixKeys: `${entries}.map(([key, value]) => [\`data-\${key}\`, value])`,
  renameKey: `${entries}.map(([key, value]) => [key === one ? text : key, value])`,
  renamePair: `${entries}.map(([key, value]) => (key === one ? [key.trim(), value] : [key, value]))`,
  invert: `${entries}.map(([key, value]) => [value, key])`,
  invertAsText: `${entries}.map(([key, value]) => [String(value), key])`,
  merge: `[...${entries}, ...Object.entries(other)]`,
  mergeKeys: `[...new Set([...${keys}, ...Object.keys(other)])].map((key) => [key, source[key as Key]])`,
  withExtra: `[...${entries}, [text, 1]]`,
  diff: `${entries}.filter(([key, value]) => other[key as keyof Shape] !== value)`,
  groupBy: `Object.values(source).map((value) => [String(value), ${keys}.filter((key) => source[key as Key] === value)])`,
  keyBy: "Object.values(source).map((value) => [text, value])",
  renameToLiteral: `${entries}.map(([key, value]) => [key === "a" ? "id" : key, value])`,
  renameToLiteralPair: `${entries}.map(([key, value]) => (key === "a" ? ["id", value] : [key, value]))`,
  mergeOther: `[...${entries}, ...Object.entries(mixed)]`,
  narrowKeys: `${keys}.filter((key): key is Key & string => key in other).map((key) => [key, source[key]])`,
  knownKeys: `(["id", "name"] as const).map((key) => [key, source[key as keyof Shape]])`,
  knownObject: "Object.entries({ id: 1, name: 2 }).filter(([key]) => key in source)",
  viaMap: `new Map(${entries})`,
  settle: `await Promise.all(${entries}.map(async ([key, value]) => [key, await value]))`,
};

const OBJECT_CASTS = [
  "Shape",
  "Out",
  "Partial<Shape>",
  "Required<Shape>",
  "Omit<Shape, Key>",
  "Omit<Shape, Text>",
  'Omit<Shape, "id">',
  "Pick<Shape, Key>",
  "Partial<Pick<Shape, Key>>",
  "Shape & Other",
  "Omit<Shape, Key> | undefined",
  "Record<keyof Shape, Out>",
  "Record<Key, boolean>",
  "Record<Text, Shape[keyof Shape]>",
  "Record<Shape[keyof Shape] & PropertyKey, keyof Shape>",
  "Record<string, string>",
  "Record<string, Out[]>",
  "{ id: number }",
  "{ [Field in keyof Shape]: Out }",
  "{ [Field in keyof Shape]: Awaited<Shape[Field]> }",
  "{ [Field in keyof Shape]-?: NonNullable<Shape[Field]> }",
  "{ [Field in keyof Shape as Shape[Field] extends undefined ? never : Field]: Shape[Field] }",
  "{ [Field in keyof Shape & string as Uppercase<Field>]: Shape[Field] }",
  "(Shape extends unknown ? Omit<Shape, Key> : never)",
  "(Shape extends readonly unknown[] ? Shape : { [Field in keyof Shape]: Out })",
];

/** Each list, as it comes and after a step, with the casts of it. */
const LIST_CASTS = {
  [keys]: ["Key[]", "Text[]", "(keyof Shape)[]", "(keyof Other)[]", "(keyof Shape & string)[]", "`${Key & string}`[]"],
  "Object.values(source)": ["Shape[Key][]", "Shape[keyof Shape][]", "string[]", "Out[]"],
  [entries]: [
    "[Key, Shape[Key]][]",
    "[Text, Out][]",
    "[keyof Shape, Shape[keyof Shape]][]",
    "[string, unknown][]",
    "{ [Field in keyof Shape]: [Field, Shape[Field]] }[keyof Shape][]",
  ],
};

const inLoop = (statement: string) => `for (const [key, value] of ${entries}) { ${statement} }`;

const STATEMENTS = {
  omitByDelete: `for (const key of ${keys}) if (some.includes(key as Key)) delete source[key as Key];`,
  pickByReduce: `${keys}.reduce((all, key) => ({ ...all, [key]: source[key as Key] }), {} as Pick<Shape, Key>);`,
  mapValuesByReduce: `${entries}.reduce((all, [key, value]) => {
    all[key as keyof Shape] = change(value as Shape[keyof Shape], key as keyof Shape);
    return all;
  }, {} as Record<keyof Shape, Out>);`,
  assign: inLoop("source[key as keyof Shape] = value as Shape[keyof Shape];"),
  assignSome: inLoop("source[key as Key] = value as Shape[Key];"),
  assignOther: inLoop("mixed[key as keyof Other];"),
  invertInLoop: inLoop("(({}) as Record<string, Key>)[value as string] = key as Key;"),
  groupInLoop: inLoop("((({}) as Record<string, Key[]>)[String(value)] ??= []).push(key as Key);"),
  findKey: `${keys}.find((key) => source[key as Key] === source[one]) as Key | undefined;`,
  guardKey: `${keys}.some((key) => key === one || text === key);`,
  switchKey: inLoop("switch (key) { case one: case text: break; }"),
  guardKeys: `${keys}.filter((key): key is keyof Shape & string => key !== "id");`,
  copyByReduce: `${keys}.reduce((all, key) => ({ ...all, [key]: source[key as keyof Shape] }), {} as Shape);`,
  collect: inLoop("(({}) as Record<string, unknown>)[key] = value;"),
  equal: `${keys}.every((key) => Object.keys(other).includes(key) && source[key as Key] === other[key as Key]);`,
  spread: `({ ...other, ...Object.fromEntries(${entries}.slice(1)) }) as Shape;`,
  storedPairs: `const pairs = ${entries}.slice(1); Object.fromEntries(pairs) as Omit<Shape, Key>;`,
  storedResult: `const rest = Object.fromEntries(${entries}.slice(1)); rest as Omit<Shape, Key>;`,
  storedKeys: `const names = ${keys}; names as Key[];`,
  conditionalList: `${keys} as Shape extends unknown[] ? string[] : Key[];`,
  searchValues: "Object.values(source).includes(text);",
  searchKeySet: `new Set(${keys}).has(text);`,
  concatKeys: `${keys}.concat(Object.keys(mixed));`,
  findDates: inLoop("value instanceof Date;"),
  writeDefined: inLoop(
    "(({}) as { [Field in keyof Shape]: Exclude<Shape[Field], undefined> })[key as keyof Shape] = value;",
  ),
  castValue: inLoop("value as Out;"),
  compareValue: inLoop("value === source[one];"),
};

const PARAMETERS = `source: Shape, other: Shape, mixed: Other, one: Key, some: Key[], text: Text, texts: Text[],
  test: (value: Shape[Key], key: Key) => boolean, change: (value: Shape[keyof Shape], key: keyof Shape) => Out`;

export interface Helper {
  /** What it does, and the cast that it has. */
  name: string;
  constraint: string;
  /** One line. */
  code: string;
}

const BODIES: [name: string, body: string][] = [
  ...Object.entries(PAIRS).flatMap(([name, pairs]) =>
    OBJECT_CASTS.map((cast): [string, string] => [`${name} as ${cast}`, `Object.fromEntries(${pairs}) as ${cast};`]),
  ),
  ...Object.entries(LIST_CASTS)
    .flatMap(([list, casts]) => casts.flatMap((cast) => [`${list} as ${cast}`, `${list}.slice(1) as ${cast}`]))
    .map((code): [string, string] => [code, `${code};`]),
  ...Object.entries(STATEMENTS),
];

/** What `docs/limits.md` states under "Generic code". Each may stop compiling, under some constraint. */
export const LIMITS = [
  // A value has its real type, where TypeScript alone gives `any` or `unknown`.
  "castValue",
  "mapKeysAndWrap as Record<string, Out[]>",
  "Object.entries(source).slice(1) as [Text, Out][]",
  "Object.values(source).slice(1) as Out[]",
  "findDates",
  "writeDefined",
  // Another string is no key.
  "searchKeySet",
];

export const HELPERS: Helper[] = CONSTRAINTS.flatMap(({ parameters, shape = "Shape" }) =>
  BODIES.map(([name, body]) => ({
    name,
    constraint: `${shape} with ${parameters}`,
    code: `(async <${parameters}, Key extends keyof Shape, Text extends string, Other extends object, Out>(${PARAMETERS}) => { ${body} });`
      .replace(/\bShape\b/g, shape)
      .replace(/\s+/g, " "),
  })),
);
