// Instantiation counts are the same on every machine, so the budget can be a test. Time is left to the benchmark.
import assert from "node:assert/strict";
import { test } from "node:test";
import { measure } from "../bench/measure.mts";
import { BUILT_IN, THIS_PACKAGE } from "../bench/subjects.mts";
import { CALL_WORKLOADS, LARGE_WORKLOADS, SIZED_WORKLOADS } from "../bench/workloads.mts";
import { compile, tsc, type Version } from "../scripts/lib/compilers.mts";
import { scratchProject } from "../scripts/lib/scratch.mts";
import { assertNoErrors, assertSucceeds } from "./support/assertions.mts";

for (const { name, write } of SIZED_WORKLOADS) {
  test(`cost: ${name} is exact at 2,000 items, within the budget`, () => {
    const [small, large] = [200, 2000].map((size) => measure(THIS_PACKAGE, write(THIS_PACKAGE, size), "7.1", 1));
    assert.equal(large!.verdict, "exact");
    assert.notEqual(measure(BUILT_IN, write(BUILT_IN, 200), "7.1", 1).verdict, "exact");
    const [few, many] = [small!.cost!.instantiations, large!.cost!.instantiations];
    assert.ok(many <= 150 * 2000, `${many / 2000} instantiations an item`);
    assert.ok(many <= 11 * few, `${many / few} times the instantiations`);
  });
}

const [locales, spread] = LARGE_WORKLOADS;

for (const version of ["5.4", "7.1"] as const)
  test(`cost: a union of locales pays for each key once, on ${version}`, () => {
    const { verdict, cost } = measure(THIS_PACKAGE, locales!.write(THIS_PACKAGE, 500), version, 1);
    assert.equal(verdict, "exact");
    assert.ok(cost!.instantiations <= 60 * 500, `${cost!.instantiations / 500} instantiations a key`);
  });

test("cost: a spread takes 1,000 pairs, as the manual says", () => {
  const verdictAt = (size: number) => measure(THIS_PACKAGE, spread!.write(THIS_PACKAGE, size), "7.1", 1).verdict;
  assert.deepEqual([999, 1010].map(verdictAt), ["exact", "gives up (TS2590)"]);
});

test("cost: concat takes more pairs than a spread", () => {
  const { code } = spread!.write(THIS_PACKAGE, 2000);
  const joined = code.replace(/\[\.\.\.(.*), \.\.\.(.*)\]/, "$1.concat($2)");
  assertNoErrors(errorsWith(["."], `${joined} result[0][0] satisfies keyof typeof big | "small";`, "7.1"));
});

test("cost: a generic helper is exact within 835 instantiations", () => {
  const { write } = CALL_WORKLOADS.find(({ name }) => name === "generic helpers")!;
  const { verdict, cost } = measure(THIS_PACKAGE, write(THIS_PACKAGE, 500), "7.1", 1);
  assert.equal(verdict, "exact");
  assert.notEqual(measure(BUILT_IN, write(BUILT_IN, 200), "7.1", 1).verdict, "exact");
  assert.ok(cost!.instantiations <= 835 * 500, `${cost!.instantiations / 500} instantiations a helper`);
});

test("cost: with all, a mapValues with a declared result takes at most 935 instantiations", () => {
  const helper = (_: unknown, n: number) => `
    function mapValues${n}<Key extends string, From, To>(record: Record<Key, From>, to: (value: From) => To): Record<Key, To> {
      return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, to(value)]));
    }`;
  const files = { "main.ts": Array.from({ length: 200 }, helper).join("") };
  const project = scratchProject({ files, entries: ["all"], options: { skipLibCheck: true } });
  const { stdout } = assertSucceeds(tsc("7.1", ["--extendedDiagnostics", "--singleThreaded"], project));
  const each = Number(/^Instantiations: +(\d+)/m.exec(stdout)?.[1]) / 200;
  assert.ok(each <= 935, `${each} instantiations a helper`);
});

test("cost: the benchmark tells loose, wrong and rejected results from exact ones", () => {
  const program = SIZED_WORKLOADS[0]!.write(BUILT_IN, 4);
  assert.equal(measure(BUILT_IN, program, "7.1", 1).verdict, "loose");
  assert.equal(
    measure(BUILT_IN, { ...program, isTrue: "const actual: typeof result = { k0: 9 };" }, "7.1", 1).verdict,
    "wrong",
  );
  assert.equal(measure(BUILT_IN, { ...program, code: "Object.fromEntries(1);" }, "7.1", 1).verdict, "rejects (TS2769)");
});

const pairs = (count: number) => Array.from({ length: count }, (_, index) => `["k${index}", { id: ${index} }]`).join();
const errorsWith = (entries: string[], code: string, version: Version) =>
  compile(version, scratchProject({ files: { "main.ts": code }, entries }));

/** The code must compile with the package, and only with it. A dictionary would pass for most exact types. */
function checkExact(code: string, version: Version = "7.1") {
  const whole = `${code}\n// @ts-expect-error -- it is no dictionary\nresult.anyKey;`;
  assertNoErrors(errorsWith(["."], whole, version));
  assert.notDeepEqual(errorsWith([], whole, "7.1"), []);
}

test("cost: 2,000 pairs with object values are exact on 5.4", () =>
  checkExact(`const result = Object.fromEntries([${pairs(2000)}] as const), id: 1999 = result.k1999.id;`, "5.4"));

test("cost: 2,000 pairs after a spread are exact", () =>
  checkExact(`declare const rest: ["k0", null][];
    const result = Object.fromEntries([...rest, ${pairs(2000)}] as const), id: 0 = result.k0.id;`));

test("cost: 10,000 pairs are exact", () =>
  checkExact(`const result = Object.fromEntries([${pairs(10000)}] as const), id: 9999 = result.k9999.id;`));

test("cost: a union of 100,000 keys is exact", () =>
  checkExact(`type Key = ${Array.from({ length: 100_000 }, (_, index) => `"k${index}"`).join("|")};
    const result = Object.fromEntries(new Map<Key, 0>()), value: 0 | undefined = result.k99999;`));

test("cost: 10,001 pairs give a dictionary", () => {
  const code = `const result = Object.fromEntries([${pairs(10001)}] as const);
    const id: number = result.anyKey.id;
    // @ts-expect-error -- the values are still typed
    result.anyKey.missing;`;
  assertNoErrors(errorsWith(["."], code, "7.1"));
});

test("cost: 100,000 pairs still give a dictionary, and no error", () => {
  const code = `declare const pair: ["k", 0];
    declare const list: [${"typeof pair, ".repeat(100_000)}];
    const value: 0 = Object.fromEntries(list).anyKey;`;
  assertNoErrors(errorsWith(["."], code, "7.1"));
});
