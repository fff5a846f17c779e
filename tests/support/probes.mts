import { compile } from "../../scripts/lib/compilers.mts";
import { writeFiles } from "../../scripts/lib/scratch.mts";

/** For each entry point, code that compiles only if it is loaded. It needs no import, since an import could load it. */
export const PROBES: Record<string, string> = {
  ".": `const main: { x: 1 } = Object.fromEntries(Object.entries({ x: 1 } as const));
    const byValue = Object.values({ x: "v" } as const).map((value) => [value, 1] as const).reverse();
    const kept: keyof typeof byValue = " holds";`,
  "es2017-object": `const pairs: ["x", number][] = Object.entries({ x: 1 });`,
  "es2019-object": `const object: { x: number } = Object.fromEntries([["x", 1]]);
    // @ts-expect-error -- without the package, any key can be read
    Object.fromEntries([["x", 1]]).y;`,
  keys: `const keys: "x"[] = Object.keys({ x: 1 });`,
  values: `interface Point { x: number }
    declare const point: Point;
    // @ts-expect-error -- without the package, the values are any
    const values: string[] = Object.values(point);`,
  "tuple-map": `const mapped = (["x"] as const).map((key) => [key, 1] as const);
    const held: keyof typeof mapped = " holds";
    const fromTuple: { x: 1 } = Object.fromEntries(mapped);`,
  generic: `const counters = <Key extends string>(key: Key) => Object.fromEntries(([key] as Key[]).map((one) => [one, 0]));
    // @ts-expect-error -- without the package, any key can be read
    counters("x").y;`,
  all: `const fields = <Shape extends object>(shape: Shape): (keyof Shape)[] => Object.keys(shape);`,
  "assume-complete": `declare const list: ["x", 1][];
    const trusted: { x: 1 } = Object.fromEntries(list);`,
};

/** `types` changes no global, so it is probed through its names. */
export const TYPES_PROBE = `import type { Entries, FromEntries } from "typed-object-entries/types";
  declare const named: FromEntries<Entries<{ x: 1 }>>;
  const x: 1 = named.x;`;

/** Compiles one module in a folder, on the one compiler that has every kind of module resolution and no warning about it. */
export function errorsIn(folder: string, file: string, code: string, options: object) {
  const compilerOptions = { strict: true, noEmit: true, lib: ["es2019"], skipDefaultLibCheck: true, ...options };
  writeFiles(folder, {
    [file]: `${code}\nexport {};`,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: [file] }),
  });
  return compile("5.9", folder).map(({ text }) => text);
}
