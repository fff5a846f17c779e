import { SAME_TYPE } from "../scripts/lib/same-type.mts";
import type { Subject } from "./subjects.mts";

export interface Program {
  /** What is measured. It reads the whole result, since the compiler resolves a property only when it is used. */
  code: string;
  /** Compiles if the type is exact. */
  isExact: string;
  /** Compiles if the type admits what the call can return at run time. */
  isTrue: string;
  /** The entry point that this package needs for it, beside the main one. */
  entry?: string;
}

export interface Workload {
  name: string;
  write: (subject: Subject, size: number) => Program;
}

const times = (count: number, item: (index: number) => string, separator: string = ", "): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** `readonly` is no part of the claim, and the peers differ on it. */
const same = (actual: string, expected: string): string =>
  `type Plain<T> = { -readonly [K in keyof T]: T[K] };
  ${SAME_TYPE}
  const exact: Same<Plain<${actual}>, Plain<${expected}>> = true;`;

function objectProgram(code: string, expected: string, actual: string): Program {
  return {
    code: `${code}\ndeclare const everyValue: (typeof result)[keyof typeof result];`,
    isExact: same("typeof result", expected),
    isTrue: `const actual: typeof result = ${actual};`,
  };
}

function constantPairs({ fromEntries }: Subject, size: number, keys: number): Program {
  const last = `{ ${times(keys, (index) => `k${index}: ${index + size - keys}`)} }`;
  return objectProgram(
    `const result = ${fromEntries}([${times(size, (index) => `["k${index % keys}", ${index}]`)}] as const);`,
    last,
    last,
  );
}

const source = (size: number): string =>
  `interface Source { ${times(size, (index) => `k${index}: ${index}`)} }\ndeclare const source: Source;`;

export const SIZED_WORKLOADS: Workload[] = [
  { name: "constant pairs", write: (subject, size) => constantPairs(subject, size, size) },
  { name: "second half overrides", write: (subject, size) => constantPairs(subject, size, Math.ceil(size / 2)) },
  {
    name: "Map with a key union",
    write: ({ fromEntries }, size) =>
      objectProgram(
        `type Key = ${times(size, (index) => `"k${index}"`, " | ")};\nconst result = ${fromEntries}(new Map<Key, number>());`,
        "Partial<Record<Key, number>>",
        "{}",
      ),
  },
  {
    name: "entries with narrowing",
    write: ({ toEntries }, size) => ({
      code: `${source(size)}
        function find() { for (const [key, value] of ${toEntries}(source)) if (key === "k1") return [value] as const; throw 0; }`,
      isExact: same("ReturnType<typeof find>", "[1]"),
      isTrue: "const actual: ReturnType<typeof find> = [1];",
    }),
  },
  {
    name: "round trip",
    write: ({ fromEntries, toEntries }, size) =>
      objectProgram(
        `${source(size)}\nconst result = ${fromEntries}(${toEntries}(source).map(([key, value]) => [key, String(value)] as const));`,
        "Record<keyof Source, string>",
        `{ ${times(size, (index) => `k${index}: ""`)} }`,
      ),
  },
  {
    name: "async round trip",
    write: ({ fromEntries, toEntries }, size) =>
      objectProgram(
        `${source(size)}\nconst loading = ${toEntries}(source).map(async ([key, value]) => [key, String(value)] as const);
        const result = ${fromEntries}(await Promise.all(loading));`,
        "Record<keyof Source, string>",
        `{ ${times(size, (index) => `k${index}: ""`)} }`,
      ),
  },
];

const constantObject = (name: string, size: number): string =>
  `const ${name} = { ${times(size, (index) => `${name.slice(0, 1)}${index}: "${name} ${index}"`)} } as const;`;

const LOCALES = 20;

/** Large constant objects, as translations are. Each has the sizes at which it is measured. */
export const LARGE_WORKLOADS: (Workload & { sizes: number[] })[] = [
  {
    name: "20 locales",
    sizes: [2000],
    write: ({ toEntries }, size) => ({
      code: `${times(LOCALES, (index) => constantObject(`locale${index}`, size), "\n")}
        const all = { ${times(LOCALES, (index) => `locale${index}`)} };
        const result = ${toEntries}(all).map(([, texts]) => ${toEntries}(texts).filter(([key, text]) => key.length < text.length));`,
      isExact: same("[(typeof result)[number][number][0]]", "[keyof typeof locale0]"),
      isTrue: `const actual: typeof result = [[["l0", "locale1 0"]]];`,
    }),
  },
  {
    name: "spread of two objects' pairs",
    sizes: [990, 1100],
    write: ({ toEntries }, size) => ({
      code: `${constantObject("big", size)}\nconst result = [...${toEntries}(big), ...${toEntries}({ small: 1 })];`,
      isExact: same("[(typeof result)[number][0]]", `[keyof typeof big | "small"]`),
      isTrue: `const actual: typeof result = [["small", 1]];`,
    }),
  },
];

export const CALLS_IN_A_FILE = 500;

/** Each call has types of its own, so that none is answered from a cache. */
type Call = (subject: Subject, n: number) => string;

const WITH_KNOWN_KEYS: Call[] = [
  ({ fromEntries }, n) => `${fromEntries}([["id${n}", ${n}], ["name${n}", "x"]] as const).id${n}`,
  ({ toEntries }, n) => `${toEntries}({ id${n}: 1, name${n}: "x" }).map(([key, value]) => key + String(value))`,
];

const WITH_STRING_KEYS: Call[] = [
  ({ toEntries }, n) => `${toEntries}(given<Record<string, { id${n}: 1 }>>()).map(([key]) => key)`,
  ({ fromEntries }, n) => `${fromEntries}(given<{ id${n}: string }[]>().map((row) => [row.id${n}, row] as const))`,
  ({ fromEntries }, n) => `${fromEntries}(given<[string, { id${n}: 1 }][]>())`,
];

/** A `mapValues` of its own, called once. */
const GENERIC_HELPER: Call = ({ fromEntries, toEntries }, n) =>
  `(<Key extends string>(record: Record<Key, number>) =>
    ${fromEntries}(${toEntries}(record).map(([key, value]) => [key, String(value)] as const)))({ id${n}: 1 })`;

/** The first call stands for the rest in the verdict. */
function manyCalls(name: string, calls: Call[], firstType: string, firstValue: string): Workload {
  return {
    name,
    write: (subject, size) => ({
      code: `declare function given<T>(): T;\n${times(size, (n) => `const r${n} = ${calls[n % calls.length]!(subject, n)};`, "\n")}`,
      isExact: same("[typeof r0]", `[${firstType}]`),
      isTrue: `const actual: typeof r0 = ${firstValue};`,
    }),
  };
}

export const CALL_WORKLOADS: Workload[] = [
  manyCalls("everyday calls", [...WITH_KNOWN_KEYS, ...WITH_STRING_KEYS], "0", "0"),
  manyCalls("calls with string keys", WITH_STRING_KEYS, "string[]", '["key"]'),
  {
    name: "generic helpers",
    write: (subject, size) => ({
      entry: "generic",
      ...manyCalls("", [GENERIC_HELPER], "", '{ id0: "1" }').write(subject, size),
      isExact: same("typeof r0", "{ id0: string }"),
    }),
  },
];
