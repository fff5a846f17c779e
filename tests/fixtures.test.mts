import assert from "node:assert/strict";
import { test } from "node:test";
import { compile, VERSIONS } from "../scripts/lib/compilers.mts";
import { fixtureConfigs, FIXTURES } from "../scripts/lib/fixtures.mts";
import { scratchProject } from "../scripts/lib/scratch.mts";
import { assertNoErrors } from "./support/assertions.mts";

const WRONG_ASSERTIONS = `import { expectTypeOf } from "expect-type";
expectTypeOf(Object.fromEntries([["x", 1]])).toEqualTypeOf<{ x?: number }>();
expectTypeOf(JSON.parse("")).toEqualTypeOf<{ x: number }>();
// @ts-expect-error
Object.fromEntries([["x", 1]]).x;
`;

for (const version of VERSIONS) {
  for (const config of fixtureConfigs()) {
    test(`fixtures: ${config} on ${version}`, () => assertNoErrors(compile(version, FIXTURES, config)));
  }

  test(`fixtures: wrong assertions fail on ${version}`, () => {
    const project = scratchProject({ files: { "wrong.ts": WRONG_ASSERTIONS }, entries: ["."], tools: ["expect-type"] });
    assert.deepEqual(
      compile(version, project).map(({ line }) => line),
      [2, 3, 4],
    );
  });
}
