// Set-ups that differ from a plain app: libraries, load orders, old libraries and other augmentations.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import fc from "fast-check";
import { compile, VERSIONS } from "../scripts/lib/compilers.mts";
import { ENTRIES, NAME, specifierOf } from "../scripts/lib/package.mts";
import { linkTool, scratchProject, writeFiles } from "../scripts/lib/scratch.mts";
import { assertNoErrors } from "./support/assertions.mts";
import { errorsIn, PROBES, TYPES_PROBE } from "./support/probes.mts";

const ALL_PROBES = [TYPES_PROBE, ...Object.values(PROBES)].join("\n");

const LIBRARY = `
  export const token = Symbol();
  export const object = Object.fromEntries([["x", 1], [token, ""]]);
  export const pairs = Object.entries({ x: 1, y: "" });
  export const found = Object.fromEntries([["x", 1], ...new Map<"y", string | undefined>()]);
  export const keys = Object.keys({ x: 1 });
  export const mapped = (["x"] as const).map((key) => [key, 1] as const);
  export const awaited = Promise.all(pairs);
  export const wrap = <Value,>(value: Value) => Object.fromEntries([["value", value]]);
  export const convert = <Result,>(to: (key: string) => Result) => pairs.map(([key]) => to(key));
  export const values = Object.values({ x: "v" } as const).reverse();
  export const loading = keys.map(async (key) => [key, 1] as const);
  export const fields = <Shape extends object>(shape: Shape) => Object.entries(shape);
  export const laterKeys = <Shape extends object>(shape: Shape) => Object.keys(shape).slice(1);
  export const someKeys = laterKeys({ x: 1, y: 2 });
  export const either = (pairs: [["x", 1]] | [["y", 2]]) => Object.fromEntries(pairs);
  export const orElse = <Shape extends object>(shape: Shape, given?: Omit<Shape, "id">) =>
    given ?? Object.fromEntries(Object.entries(shape).map(([key, value]) => [key.trim(), value]));
  export const lengths = <Key extends string>(texts: Record<Key, string>) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, String(text).length]));`;

const LIBRARY_USER = `
  import { convert, fields, laterKeys, lengths, object, pairs, wrap } from "./out/library.js";
  const sizes: number[] = [object.x, wrap(1).value, Object.fromEntries(pairs).x, ...convert((key) => key.length)];
  const fromGenerics: number[] = [fields({ x: 1 })[0][1], lengths({ x: "" }).x];
  const names: string[] = laterKeys({ x: 1 });`;

for (const version of VERSIONS) {
  for (const entries of [["."], ["all"]]) {
    test(`consumers: a library with ${entries.join(" ")} emits declarations that its users can read, on ${version}`, () => {
      const project = scratchProject({
        files: { "library.ts": LIBRARY },
        entries,
        options: {
          noEmit: false,
          declaration: true,
          outDir: "out",
          module: "node16",
          moduleResolution: "node16",
          skipLibCheck: true,
        },
      });
      assertNoErrors(compile(version, project));
      const emitted = fs.readFileSync(path.join(project, "out/library.d.ts"), "utf8");
      assert.doesNotMatch(emitted, /internal|node_modules/);

      const config = {
        extends: "./tsconfig.json",
        compilerOptions: { noEmit: true },
        files: ["user.ts"],
      };
      // As a source file, the emitted text is checked, and the package is not checked again.
      writeFiles(project, { "out/library.ts": emitted, "user.ts": LIBRARY_USER, "user.json": JSON.stringify(config) });
      assertNoErrors(compile(version, project, "user.json"));
    });
  }

  test(`consumers: all entry points load together, forwards and backwards, on ${version}`, () => {
    for (const entries of [ENTRIES, ENTRIES.toReversed()]) {
      assertNoErrors(
        compile(
          version,
          scratchProject({ files: { "app.ts": ALL_PROBES }, entries, options: { skipLibCheck: entries !== ENTRIES } }),
        ),
      );
    }
  });
}

test("consumers: the entry points load in shuffled orders", () => {
  const project = scratchProject({ files: {}, entries: [] });
  const orders = fc.shuffledSubarray(ENTRIES.map(specifierOf), { minLength: ENTRIES.length });
  const compiles = fc.property(orders, (types) =>
    assert.deepEqual(errorsIn(project, "app.ts", ALL_PROBES, { types, skipLibCheck: true }), []),
  );
  fc.assert(compiles, { seed: 1, numRuns: 10 });
});

test("consumers: the package compiles with the ES5 library", () => {
  const options = { lib: ["es5"] };
  const app = `${ALL_PROBES}
    let names = Object.keys({ x: 1 });
    names = names.slice(1);
    // @ts-expect-error -- a list has no method that arrays lack
    names.includes("x");
    // @ts-expect-error -- nor has Promise
    (promises: PromiseConstructor) => promises.allSettled([]);`;
  assertNoErrors(compile("5.4", scratchProject({ files: { "app.ts": app }, entries: ENTRIES, options })));
});

test("consumers: it works beside ts-reset, in either order", () => {
  const app = `${ALL_PROBES}
    // @ts-expect-error -- ts-reset makes this unknown
    JSON.parse("").field;
    const present: { x?: 1 } = Object.fromEntries(Object.entries({ x: 1 } as const).map((pair) => pair[1] ? pair : null).filter(Boolean));`;
  const types = ["@total-typescript/ts-reset", ...ENTRIES.map(specifierOf)];
  for (const order of [types, types.toReversed()]) {
    const project = scratchProject({
      files: { "app.ts": app },
      entries: [],
      options: { types: order },
      tools: ["@total-typescript/ts-reset"],
    });
    assertNoErrors(compile("7.1", project));
  }
});

test("consumers: it works beside better-typescript-lib, and takes over these functions", () => {
  const app = `${ALL_PROBES}
    // @ts-expect-error -- better-typescript-lib makes this no longer any
    JSON.parse("").field;
    let rows = Object.entries({ x: 1 });
    rows = rows.slice(1);
    const plain: [string, number][] = rows;
    // Declined calls get TypeScript's own any, where better-typescript-lib alone gives unknown.
    const loose: [string, number][] = Object.entries(new Date());`;
  const project = scratchProject({ files: { "app.ts": app }, entries: ENTRIES, options: { libReplacement: true } });
  for (const edition of ["es5", "es2017", "es2019"])
    linkTool(project, `@better-typescript-lib/${edition}`, `@typescript/lib-${edition}`);
  assertNoErrors(compile("5.9", project));
});

test("consumers: of two augmentations, the later one wins", () => {
  const other = `declare global { interface ObjectConstructor { entries(o: object): "other" } } export {};`;
  const winner = (types: string[], result: string) => {
    const files = {
      "node_modules/other/index.d.ts": other,
      "app.ts": `const result: ${result} = Object.entries({ x: 1 });`,
    };
    assertNoErrors(compile("7.1", scratchProject({ files, entries: [], options: { types } })));
  };
  winner([NAME, "other"], `"other"`);
  winner(["other", NAME], `["x", number][]`);
});
