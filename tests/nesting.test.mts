// Each call, as a value inside another generic call. Before 5.9, the outer call's type parameters reach the inner one.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { compile, VERSIONS, type Version } from "../scripts/lib/compilers.mts";
import { SAME_TYPE } from "../scripts/lib/same-type.mts";
import { scratchProject, writeFiles } from "../scripts/lib/scratch.mts";
import { assertNoErrors } from "./support/assertions.mts";

const PRELUDE = `${SAME_TYPE}
  declare const ids: string[], counts: Record<string, number>, known: { a: number; b: string };
  declare function lookUp<Value>(pairs: [string, Value][]): Value;
  declare function lookUpObject<Value extends object>(pairs: [string, Value][]): Value;
  declare function wrap<Value>(value: Value): { value: Value };`;

const callsOn = (source: string) => [
  ...["entries", "keys", "values"].map((name) => `Object.${name}(${source})`),
  `Object.fromEntries(Object.entries(${source}))`,
  `Object.fromEntries(Object.entries(${source}).map(([key, value]) => [key, String(value)]))`,
];

/** Each gives the value of the call back, by way of an outer call. */
const NESTS = [
  (call: string) => `Object.fromEntries(ids.map((id) => [id, ${call}]))[""]`,
  (call: string) => `Object.fromEntries(Object.entries(counts).map(([id]) => [id, ${call}]))[""]`,
  (call: string) => `Object.fromEntries(Object.keys(known).map((id) => [id, ${call}]))["a"]`,
  (call: string) => `Object.fromEntries([["a", ${call}]])["a"]`,
  (call: string) => `new Map(ids.map((id) => [id, ${call}])).get("")!`,
  (call: string) => `new Map([["a", ${call}]]).get("a")!`,
  (call: string) => `(await Promise.all(ids.map(async (id) => ({ id, value: ${call} }))))[0].value`,
  (call: string) => `(await Promise.all([{ value: ${call} }]))[0].value`,
  (call: string) => `lookUp(ids.map((id) => [id, ${call}]))`,
  (call: string) => `lookUpObject(ids.map((id) => [id, ${call}]))`,
  (call: string) => `wrap(${call}).value`,
];

const crossed = (source: string) => callsOn(source).flatMap((call) => NESTS.map((nest) => [call, nest(call)] as const));

/** Compiles one export a line, and gives the emitted declarations, which must compile too. */
function declarationsOf(lines: string[], entries: string[], version: Version) {
  const options = { noEmit: false, declaration: true, outDir: "out", skipLibCheck: true };
  const project = scratchProject({ files: { "main.ts": [...lines, PRELUDE].join("\n") }, entries, options });
  assert.deepEqual(
    compile(version, project).map(({ line, text }) => `${lines[line - 1]}\n${text}`),
    [],
  );
  const emitted = fs.readFileSync(path.join(project, "out/main.d.ts"), "utf8");
  assert.doesNotMatch(emitted, /internal|\bany\b/);
  writeFiles(project, { "main.ts": emitted });
  assertNoErrors(compile(version, project));
  return emitted;
}

for (const version of VERSIONS) {
  test(`nesting: a call on a dictionary has TypeScript's own type, on ${version}`, () => {
    const lines = crossed("counts").map(([, nested], index) => `export const value${index} = ${nested};`);
    const own = declarationsOf(lines, [], version);
    for (const entry of [".", "all"]) assert.equal(declarationsOf(lines, [entry], version), own);
  });

  test(`nesting: a call on known keys has the type that it has alone, on ${version}`, () => {
    const lines = crossed("known").map(
      ([call, nested], index) =>
        `export const value${index} = async () => { const alone = ${call}, nested = ${nested}; ` +
        "const same: Same<typeof alone, typeof nested> = true; return nested; };",
    );
    for (const entry of [".", "all"]) declarationsOf(lines, [entry], version);
  });

  test(`nesting: a generic call names only the helper's type parameters, on ${version}`, () => {
    const lines = crossed("row").map(
      ([, nested], index) =>
        `export const helper${index} = async <Row extends object>(row: Row) => ({ made: ${nested} });`,
    );
    declarationsOf(lines, ["all"], version);
  });
}
