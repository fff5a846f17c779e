import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { compile, FASTEST, VERSIONS } from "../scripts/lib/compilers.mts";
import { fixtureConfigs, FIXTURES } from "../scripts/lib/fixtures.mts";
import { scratchFolder, scratchProject } from "../scripts/lib/scratch.mts";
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

// `types/` imports the names, and `unchanged/` is there to pass either way.
for (const config of fixtureConfigs().filter((one) => !/^(types|unchanged)\b/.test(one)))
  test(`fixtures: each file of ${config} fails without the package`, () => {
    const folder = path.join(FIXTURES, path.dirname(config));
    const unloaded = JSON.stringify({
      extends: path.join(FIXTURES, config),
      compilerOptions: { types: [] },
      include: [folder],
    });
    const errors = compile(FASTEST, scratchFolder({ "tsconfig.json": unloaded }));
    const files = fs.readdirSync(folder).filter((name) => name.endsWith(".ts"));
    assert.deepEqual(
      files.filter((name) => !errors.some(({ file }) => file === path.join(folder, name))),
      [],
    );
  });
