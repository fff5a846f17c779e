// What `--fix` makes of some code. `«old→new»` marks an edit, and the rest must stay as it is.

export const SHARED = {
  "shapes.ts": `export interface Stock { tea: number; rice: number }
export interface Parcel { weight: number; carrier: string }
export type Item = keyof Stock;
export interface Loose { data: any }
export interface Tight { data: string }
export const stock: Stock = { tea: 1, rice: 2 };`,
  "globals.d.ts": `type Side = "left" | "right";
declare const widths: Record<Side, number>, sides: Side[], text: string;
declare const parcel: import("./shapes").Parcel;
declare function use(...values: unknown[]): void;
declare namespace JSX { interface IntrinsicElements { p: { title?: string } } }`,
};

const KEEPERS = `declare function useState<State>(start: State | (() => State)): [State, (next: State) => void];
declare const Signal: new <Value>(value: Value) => { value: Value };
use(useState, Signal);`;

export const CASTS: Record<string, string> = {
  "a cast of a result": `use(Object.keys(widths)« as Side[]→»);`,
  "a cast of a key": `for (const [key] of Object.entries(widths)) use(widths[key« as Side→»]);`,
  "an angle-bracket cast": `use(«<Side[]>→»Object.keys(widths));`,
  "a cast through unknown": `use(«(→»Object.keys(widths)« as unknown) as Side[]→»);`,
  "parentheses over several lines": `«(\n  →»Object.keys(widths)« as Side[]\n)→».forEach((side) => widths[side]);`,
  "parentheses around a comment line": `use(() =>« (→»\n  // Both.\n  Object.keys(widths)« as Side[]\n)→»);`,
  "parentheses that are still needed": `async () => (await Promise.all(Object.keys(widths))« as Side[]→»).length;`,
  "a parenthesis after a keyword": `() => { return«(→ »Object.keys(widths)« as Side[])→»; };`,
  "comments inside a cast": `use(Object.keys(widths)« /* a */ as /* b */ Side[]→ /* a */ /* b */»);`,
  "a cast that an inner one hid": `const copy = Object.fromEntries(
    «(→»Object.keys(widths)« as Side[])→».map((side) => [side, text]),
  )« as Record<Side, string>→»;
  use(copy.left.length);`,
  "one that TypeScript alone proves, and the one that it hid": `enum Color { Red = "red", Blue = "blue" }
  const COLORS = Object.values(Color)« as Color[]→»;
  use(Object.fromEntries(COLORS.map((color) => [color, 0]))« as Record<Color, number>→»);`,
  "one that is all that its line does": `for (const key of Object.keys(widths)) {
    const side = key« as Side→»;
    use(widths[side]);
  }
  use(Object.keys(widths).map((key) => key« as Side→»));
  use(Object.entries(widths).map(([key, width]) => [key« as Side→», width] as const));`,
  "one on a line that does more": `use(Object.entries(widths).map(([key]) => key« as Side→»));
  use(Object.entries(widths).map(([key, width]) => [width, key« as Side→»]));
  for (const key of Object.keys(widths)) {
    let side = key« as Side→»;
    side = "left";
    use(side);
  }`,
  "one that hides the keys": `use(Object.keys(widths)« as string[]→»);`,
  "an any that the code no longer needs": `for (const key of Object.keys(parcel)) use(«(→»parcel« as any)→»[key]);
  const full: Record<Side, number> = Object.fromEntries(Object.entries(widths))« as any→»;
  use(full);`,
  "a generic helper": `<Key extends string>(texts: Record<Key, string>): Record<Key, number> =>
    Object.fromEntries(Object.entries(texts).map(([key, one]) => [key, String(one).length]))« as Record<Key, number>→»;`,
  "a template that looks like a comment":
    "use(Object.fromEntries([[`url`, JSON.stringify(1) as `${string}://${string}`]])« as unknown as { url: `${string}://${string}` }→»);",
  "a template beside a real comment": "use(Object.keys({ 'a/*b': 1 })« as /* c */ `${string}/*${string}`[]→ /* c */»);",
  "a cast of a value that is searched for": `enum Tone { Warm = "warm", Cold = "cold" }
  use(Object.values(Tone).includes(text« as Tone→»), Object.values(Tone).indexOf(text« as any→»));`,
  "a whole import": `«import type { Item } from "./shapes";\n→»import { stock } from "./shapes";
  use(Object.keys(stock)« as Item[]→»);`,
  "the last name of an import": `import { stock«, type Item→» } from "./shapes";\nuse(Object.keys(stock)« as Item[]→»);`,
  "a line of an import": `import {\n«  Item,\n→»  stock, // the stock\n} from "./shapes";\nuse(Object.keys(stock)« as Item[]→»);`,
  "an import that is still used": `import { stock, type Item } from "./shapes";
  const first: Item = «(→»Object.keys(stock)« as Item[])→»[0];
  use(first);`,
  "one on a list that is only read": `const parts = Object.keys(widths)« as Side[]→»;
  use(parts.length, Object.fromEntries(parts.map((part) => [part, 0])));`,
  "one on a list that a call keeps, and that makes no object": `${KEEPERS}\nuse(useState(Object.keys(widths)« as Side[]→»));`,
  "one on a list that is frozen": `const parts = Object.freeze(Object.keys(widths)« as Side[]→»);
  use(Object.fromEntries(parts.map((part) => [part, 0])));`,
  "one on a list that shrinks, and makes no object": `const parts = Object.keys(widths)« as Side[]→»;\nuse(parts.pop());`,
  "one that restores a true value": `use(Object.entries(parcel)« as [string, string | number][]→»);`,
  "one to the keys of a larger type": `declare const all: Record<Side | "top", number>;
  for (const key of Object.keys(widths)) use(all[key« as keyof typeof all→»]);`,
  "a property that can be short": `use(Object.keys(widths).map((side) => ({ side«: side as Side→», other: side« as Side→» })));`,
  "a local type, and all that only it used": `«import type { Item } from "./shapes";\n→»import { stock } from "./shapes";

«type Names = Name[];

type Name = Item;

→»use(Object.keys(stock)« as Names→»);`,
  "a local type in a function": `use(() => {\n«  interface Size { width: number }\n\n→»  return Object.fromEntries([["width", 1]])« as unknown as Size→»;\n});`,
  "a local type that is still used": `type Local = Side;\nconst first: Local = «(→»Object.keys(widths)« as Local[])→»[0];\nuse(first);`,
  "a guarding semicolon": `use(text)\n«;(→»Object.keys(widths)« as Side[])→».forEach((side) => {\n  «;(→»Object.keys(widths)« as Side[])→».includes(side)\n})`,
  "the only import of a file": `«import type { Item } from "./shapes";→export {};»\nuse(Object.keys({ tea: 1 })« as Item[]→»);`,
};

export const KEPT_CASTS: Record<string, string> = {
  "one that promises keys": `use(Object.fromEntries(sides.map((side) => [side, 0])) as Record<Side, number>);`,
  "one that adds readonly": `use(Object.fromEntries([["a", 1]]) as Readonly<{ a: number }>, Object.keys(widths) as readonly Side[]);`,
  "one that adds readonly further in": `use(Object.fromEntries([["a", { b: 1 }]]) as { a: { readonly b: number } });`,
  "one that adds an optional key": `use(Object.fromEntries([["host", text]]) as unknown as { host: string; port?: number });`,
  "one that makes a key optional": `use(Object.fromEntries(Object.entries(widths)) as Partial<Record<Side, number>>);`,
  "one in a search that needs it still": `use(sides.includes(text as Side), Object.keys(widths).includes(text as Side));`,
  "one that narrows": `use(Object.keys(widths) as "left"[]);`,
  "one that a dictionary only passes for": `use(Object.fromEntries([[text, 1]]) as Partial<Record<Side, number>>);`,
  "one that steers inference": `use(Object.fromEntries([["mode", "fast"]]) as { mode: "fast" });`,
  "one that types an any": `use(Object.values({ left: JSON.parse(text) }) as string[]);`,
  "one that types an any in a named type": `import type { Loose, Tight } from "./shapes";
  declare const holder: { one: Loose };
  use(Object.entries(holder) as ["one", Tight][]);`,
  ...Object.fromEntries(
    Object.entries({
      "an overload": "{ parse(size: number): string; parse(text: string): T }",
      "a constructor": "{ parse: new () => T }",
      "a deep member": "{ parse: { a: { b: { c: { d: { e: { f: T } } } } } } }",
    }).map(([place, type]) => [
      `one that makes an any unknown in ${place}`,
      `type Field<T> = ${type};\ninterface Form { name: Field<any> }\ndeclare const form: Form;
      for (const field of Object.values(form)) use((field as Field<unknown>).parse);`,
    ]),
  ),
  "one that makes an any unknown in a constraint or a looked-up value": `interface Field<T> { parse(text: string): T }
  use(<Form extends Record<string, Field<any>>>(form: Form) =>
    Object.entries(form).map(([, field]) => (field as Field<unknown>).parse(text)));
  use((form: { name: Field<any> }) =>
    Object.keys(form).map((key) => (form as Record<string, Field<unknown>>)[key].parse(text)));`,
  "one to a type that is not resolved": `// @ts-expect-error
  import type { Generated } from "./not-generated";
  use(Object.entries(parcel) as [Generated, Generated][]);`,
  "one that types an empty list": `use(Object.fromEntries([["tags", []], ["id", 1]]) as { tags: string[]; id: number });`,
  "the last use of a local value": `const shape = { left: 0, right: 0 };\nuse(Object.keys(widths) as (keyof typeof shape)[]);`,
  ...Object.fromEntries(
    ["// TODO: share this", "// #region Types", "/** @jest-environment jsdom */", "// @ts-ignore\n"].flatMap(
      (comment) => [
        [
          `the last use of a type under ${comment.trim()}`,
          `${comment}\ntype Local = Side;\nuse(Object.keys(widths) as Local[]);`,
        ],
        [
          `the last use of an import under ${comment.trim()}`,
          `${comment}\nimport type { Item } from "./shapes";\nuse(Object.keys({ tea: 1 }) as Item[]);`,
        ],
      ],
    ),
  ),
  "the last use of a type with a comment in it": `interface Size {\n  /** In pixels. */\n  width: number;\n}
  use(Object.fromEntries([["width", 1]]) as unknown as Size);`,
  "the last use of a name with a comment beside it": `import {\n  type Item, // why\n  stock,\n} from "./shapes";
  use(Object.keys(stock) as Item[]);`,
  "one with a comment in its type": `use(Object.fromEntries([["width", 1]]) as {\n  // In pixels.\n  width: number;\n});`,
  "the last use of a type parameter": `use(<Key extends Side>() => Object.keys(widths) as (Key | Side)[]);`,
  "one that allows undefined": `type Filters = { tag?: string; owner?: string };
  declare const filters: Filters;
  for (const [key, value] of Object.entries(filters) as [keyof Filters, string | undefined][]) use(key, value?.trim());`,
  "one that allows undefined for one value": `use(Object.entries(parcel).map(([, value]) => value as string | number | undefined));`,
  "one that makes a value unknown": `use(Object.entries(parcel) as [string, unknown][], Object.values(parcel) as unknown[]);`,
  "one that makes a looked-up value unknown": `for (const key of Object.keys(parcel)) use((parcel as unknown as Record<string, unknown>)[key]);`,
  "one that allows a further kind of value": `use(Object.entries(widths) as [Side, number | string][]);`,
  "one on a list that shrinks": `const parts = Object.keys(widths) as Side[];
  parts.pop();
  use(Object.fromEntries(parts.map((part) => [part, 0])));`,
  "one on a list that is replaced": `let parts = Object.keys(widths) as Side[];
  if (text) parts = sides;
  use(Object.fromEntries(parts.map((part) => [part, 0])));`,
  "one on a list that is handed to other code": `declare function trim(list: Side[]): void;
  const state = { parts: Object.keys(widths) as Side[] };
  trim(state.parts);
  use(Object.fromEntries(state.parts.map((part) => [part, 0])));`,
  ...Object.fromEntries(
    Object.entries({
      "a state hook": "const [list] = useState(PARTS);",
      "a state hook, after a sort": "const [list] = useState((PARTS).sort());",
      "a lazy start": "const [list] = useState(() => PARTS);",
      "a lazy start with a name": "function start() { return PARTS; }\nconst [list] = useState(start);",
      "a state hook, in an object": "const [{ list }] = useState({ list: PARTS });",
      "a signal": "const { value: list } = new Signal(PARTS);",
    }).map(([keeper, code]) => [
      `one on a list that is handed to ${keeper}`,
      `${KEEPERS}\n${code.replace("PARTS", "Object.keys(widths) as Side[]")}
      use(Object.fromEntries(list.map((part) => [part, 0])));`,
    ]),
  ),
  "one on a list whose pairs shrink": `const pairs = (Object.keys(widths) as Side[]).map((part) => [part, 0] as const);
  pairs.length = 1;
  use(Object.fromEntries(pairs));`,
  "one that later code needs": `const names = Object.keys(widths) as (Side | "both")[];\nnames.push("both");`,
  "one that was needless before": `use(text as string, Object.keys(widths) as any);`,
  "one whose removal would join two statements": `type Chain = (value: unknown) => Chain
  interface Chains { one: Chain }
  declare const chains: Chains
  export const first = Object.values(chains)[0] as Chain
  (use)(text)`,
};

export const DIRECTIVES: Record<string, string> = {
  "on a line of its own": `for (const key of Object.keys(widths)) {\n  // Stays.\n«  // @ts-expect-error -- a string\n→»  use(widths[key]);\n}`,
  "after code": `for (const key of Object.keys(widths)) {« /* @ts-expect-error */→»\n  use(widths[key]);\n}`,
  "at the end of a longer comment": `for (const key of Object.keys(widths)) {\n  /* Stays.\n«   @ts-expect-error →   »*/\n  use(widths[key]);\n}`,
  "above a comment that may be its note": `for (const key of Object.keys(widths)) {\n«  // @ts-expect-error A key is a string\n→»  // FIXME: this leaks\n  use(widths[key]);\n}`,
  "above a comment on the code": `for (const key of Object.keys(widths)) {\n«  // @ts-expect-error\n→»  // Each is logged.\n  use(widths[key]);\n}`,
  "a @ts-ignore": `for (const key of Object.keys(widths)) {\n«  // @ts-ignore\n→»  use(widths[key]);\n}`,
  "a @ts-ignore that is still needed, and one that never was": `for (const key of Object.keys(widths)) {\n  // @ts-ignore\n  use(key.missing);\n  // @ts-ignore\n  use(key);\n}`,
  "one that is still needed": `// @ts-expect-error\nuse(Object.keys(widths).missing);`,
  "one that a loosened call needs again": `«→// Possible bug (TS2367): The type lacks the key "rigth". Did you mean "right"?\n»for (const key of Object.keys(widths«→ as object»)) {
    // @ts-expect-error
    use(widths[key]);
    use(key === "rigth");
  }`,
};

export const LINT_COMMENTS: Record<string, string> = {
  "above a removed any": `for (const key of Object.keys(parcel)) {
«    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- keys are strings\n→»    use(«(→»parcel« as any)→»[key]);
    use(«(→»parcel« as any)→»[key]);« // eslint-disable-line @typescript-eslint/no-explicit-any→»
  }`,
  "above a removed directive": `for (const key of Object.keys(widths)) {
«    /* eslint-disable-next-line @typescript-eslint/ban-ts-comment */\n    // @ts-expect-error\n→»    use(widths[key]);
  }`,
  "with another rule": `for (const key of Object.keys(parcel)) {
    // eslint-disable-next-line «@typescript-eslint/no-explicit-any, →»no-console
    use(«(→»parcel« as any)→»[key]);
  }`,
  "that cannot be read for sure": `for (const key of Object.keys(parcel)) {
    // oxlint-disable-next-line no-explicit-any no-console
    use(«(→»parcel« as any)→»[key]);
    // eslint-disable-next-line @typescript-eslint/no-explicit-any, "no-console"
    use(«(→»parcel« as any)→»[key]);
    use(«(→»parcel« as any)→»[key]); // TODO: drop // eslint-disable-line @typescript-eslint/no-explicit-any
  }`,
  "for a rule that a non-null assertion still needs": `// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion
  use(Object.keys(widths)« as Side[]→», text!);`,
  "for a rule on assertions": `«// eslint-disable-next-line @typescript-eslint/consistent-type-assertions\n→»use(Object.keys(widths)« as Side[]→»);
  use(Object.keys(widths)« as Side[]→»);« // oxlint-disable-line typescript/no-unsafe-type-assertion→»
  use(Object.keys(widths)« as Side[]→», text as Side); // eslint-disable-line @typescript-eslint/consistent-type-assertions`,
  "of Biome": `for (const key of Object.keys(parcel)) {
«    // biome-ignore lint/suspicious/noExplicitAny: keys are strings\n→»    use(«(→»parcel« as any)→»[key]);
«    // biome-ignore lint/suspicious/noTsIgnore: the same\n    // @ts-ignore\n→»    use(parcel[key]);
  }`,
  "around a range": `«/* eslint-disable @typescript-eslint/no-explicit-any */\n→»for (const key of Object.keys(parcel)) use(«(→»parcel« as any)→»[key]);
«/* eslint-enable @typescript-eslint/no-explicit-any */\n→»use([] as any[]);`,
  "for a value that is any no more": `for (const value of Object.values(parcel)) {
«    // eslint-disable-next-line @typescript-eslint/no-unsafe-call\n→»    value.toString();
    // eslint-disable-next-line @typescript-eslint/no-unsafe-call
    JSON.parse(String(value)).trim();
  }`,
  "one that is still needed, and one that never was": `for (const key of Object.keys(parcel)) {
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    use(«(→»parcel« as any)→»[key], [] as any[]);
    // eslint-disable-next-line @typescript-eslint/no-explicit-any
    use(key);
  }`,
};

export const CALLS: Record<string, string> = {
  "a type argument": `new Map(Object.entries«→<number>»(widths)).get(text);`,
  "a real value type for an interface": `«→// Possible bug (TS2367): The type lacks the key "wieght". Did you mean "weight"?\n»«→(»Object.entries(parcel)«→ as [string, number | string][])».filter(([key]) => key !== "wieght");`,
  "a destructured test of an optional key": `interface Search { text?: string; sort: string }
  declare const search: Search;
  use(Object.entries(search«→ as object»).filter(([, value]) => value != null).map(([, value]) => value.trim()));`,
  "no any where the object can be widened": `for (const value of Object.values(parcel«→ as object»)) value.toFixed();`,
  "a fallback that is widened as a whole": `declare const maybe: typeof parcel | undefined;
  for (const value of Object.values(maybe ?? parcel«→ as object»)) value.toFixed();`,
  "pairs that are widened": `use(Object.fromEntries([["a", 1], ["b", text]]«→ as Iterable<readonly unknown[]>»).c.d);`,
  "a value type that is not in scope": `declare const holder: { one: import("./shapes").Stock };
  new Map(Object.entries«→<(typeof holder)[keyof typeof holder]>»(holder)).get(text);`,
  keys: `new Set(Object.keys(widths«→ as object»)).has(text);`,
  "an argument that has a cast": `«import type { Parcel } from "./shapes";\n→»import { stock } from "./shapes";
  use(stock, new Set(Object.keys(JSON.parse(text) as «Parcel→object»)).has(text));`,
  "an argument whose cast is the last use of a type with a comment": `// Sent by the form.\ninterface Query { page: number }
  use(new Set(Object.keys(JSON.parse(text) as Query)«→ as string[]»).has(text));`,
  "only the call at fault": `const counts = Object.fromEntries«→<number>»(Object.keys(widths).map((side) => [side, 1]));
  use(counts[text]);`,
  "a second call whose error the first one hid": `declare function sum(names: string[], ...lists: number[][]): void;
  sum(Object.keys(widths), Object.values(parcel«→ as object»), Object.values(parcel«→ as object»));`,
  "a cast that rests on a loosened call": `«→// Possible bug (TS2367): The type lacks the key "rigth". Did you mean "right"?\n»for (const key of Object.keys(widths«→ as object»)) use(key === "rigth", widths[key as Side]);`,
  "a line without a semicolon before it": `use(parcel)\n«→// Possible bug (TS2367): The type lacks the key "wieght". Did you mean "weight"?\n»Object.entries(parcel«→ as object»).filter(([key]) => key !== "wieght")`,
  "several in one file": `export const first = () => new Set(Object.keys(widths«→ as object»)).has(text);
  export const innocent = () => Object.keys(widths).map((side) => side.length);
«→  // Possible bug (TS2367): The type lacks the key "wieght". Did you mean "weight"?\n»  const pairs = Object.entries(parcel«→ as object»);
  export const second = () => pairs.some(([key]) => key === "wieght");
  export const third = () => pairs.map(([, value]) => value.toFixed());`,
  "the quotes of the file": `import './shapes';
  declare const sizes: { tea: 'small'; rice: 'large' }, pick: (size?: 'small' | 'large') => void;
  pick(new Map(Object.entries«→<'large' | 'small'>»(sizes)).get(text));`,
  "a comment on the call's line, under one that must stay next to it": `/** @jest-environment jsdom */
// nosemgrep
export const others = Object.keys(widths«→ as object»).filter((side) => side !== "lift");«→ // Possible bug (TS2367): The type lacks the key "lift". Did you mean "left"?»`,
  "a comment under one at the end of a line": `switch (text) {
    case "a": use(); // falls through
    case "b": use(Object.keys(widths«→ as object»)[0] === "lft");«→ // Possible bug (TS2367): The type lacks the key "lft". Did you mean "left"?»
  }`,
  "a comment in the call, where its line has others above it and on it": `/* eslint-disable-next-line
     no-console */
  use(Object.keys(«→/* Possible bug (TS2367): The type lacks the key "lft". Did you mean "left"? */ »widths«→ as object»)[0] === "lft"); // why`,
  "a comment on a value that the type lacks": `interface Modes { one: "fast"; two: "slow" }
  declare const modes: Modes;
«→  // Possible bug (TS2367): The type lacks the value "slew". Did you mean "slow"?\n»  use(«→(»Object.values(modes)«→ as unknown[])».some((mode) => mode === "slew"));`,
  "a comment outside a template":
    '«→// Possible bug (TS2367): The type lacks the key "rigth". Did you mean "right"?\n»use(`\n${Object.keys(widths«→ as object»).filter((side) => side !== "rigth")}`);',
  "a string that would end the comment, which then does not quote it": `use(Object.keys(«→/* Possible bug (TS2367): The type lacks a string that it is compared with. */ »widths«→ as object»)[0] === "left*/");`,
  "no comment where no key is near": `for (const key of Object.keys(widths«→ as object»)) if (key === "*") throw new Error();`,
  "no comment on a guard against a polluted prototype": `for (const key of Object.keys(widths«→ as object»))
    use(key !== "constructor", "prototype" === key, key !== "__proto__");`,
  "no comment on a comparison with anything but a string literal": `declare const other: "top" | "bottom";
  use(Object.keys(widths«→ as object»)[0] === other, «→(»Object.values(parcel)«→ as unknown[])».some((value) => value === true));`,
  "no comment on a key that an earlier test has ruled out": `for (const key of Object.keys(widths«→ as object»)) use(key === "left" || key === "left");`,
  "no comment on a generic value that may be undefined": `use(<Shape extends object>(shape: Shape) =>
    Object.values(shape«→ as object»).map((value) => value.toString()));`,
  "a getter that lists its own object": `const cache = { get size() { return Object.keys(cache«→ as object»).length; } };\nuse(cache);`,
};

/** Whole files, where an edit in one bears on another. */
export const ACROSS_FILES: Record<string, string> = {
  "names.ts": `export const names = Object.keys(widths«→ as object»);
export const exact = Object.keys(widths);
export const wider = Object.keys(widths) as (Side | "both")[];`,
  "space.ts": `export namespace Space { export class Box { sides = Object.keys(widths); } }
export default Object.keys(widths);`,
  "space-user.ts": `import { Space } from "./space";\nuse(new Space.Box().sides« as Side[]→»);`,
  "default-user.ts": `import all from "./space";\nuse(all« as Side[]→»);`,
  "barrel.ts": `export { exact as renamed } from "./names";`,
  "user.ts": `import { renamed } from "./barrel";
import { names, wider } from "./names";
names.push("all");
wider.push("both");
use(widths[renamed[0]« as Side→»]);`,
  "view.tsx": `declare const React: object;
export const view = Object.keys(widths).map((key) => (
  <p>
«    {/* @ts-expect-error */}\n→»    {widths[key]}
  </p>
));`,
  "bug.tsx": `declare const React: object;
export const bug = (
  <p>
«→    {/* Possible bug (TS2367): The type lacks the key "rigth". Did you mean "right"? */}\n»    {Object.keys(widths«→ as object»).filter((key) => key !== "rigth")}
  </p>
);`,
  "factory.ts": `export function h() {}\nexport declare namespace h { type Key = "left" | "right"; }`,
  "pragma.tsx": `/** @jsx h */\nimport { h } from "./factory";\nexport const list = <p>{Object.keys(widths)« as h.Key[]→»}</p>;`,
  "spaced.tsx": `declare const React: object;
export const spaced = Object.keys(widths).map((key) => (
  <p>
    Total: {«/* @ts-expect-error keys are strings */→»}
    {widths[key]}
  </p>
));`,
};

export const before = (marked: string) => marked.replace(/«([^→]*)→[^»]*»/g, "$1");
export const after = (marked: string) => marked.replace(/«[^→]*→([^»]*)»/g, "$1");

export const unedited = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([file, marked]) => [file, before(marked)]));

export const CAST = `export const names = Object.keys({ é: 1 })« as "é"[]→»; // é\r\nexport const size = 1;\n`;
export const BROKEN = `export const found = new Map(Object.entries«→<number>»({ x: 1 })).get(String(1));\n`;

export const withMark = (text: string) => Buffer.from(`\uFEFF// 😀\r\n${text}`);

/** Its cast goes, and the code then needs the types. */
export const NEEDS = `const stock = { nails: 3, bolts: 5 };
export const counts = «(→»Object.keys(stock)« as (keyof typeof stock)[])→».map((part) => stock[part]);\n`;
