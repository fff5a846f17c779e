// Whatever helper compiles without the package must compile with `all`, but for the stated limits.
import assert from "node:assert/strict";
import { test } from "node:test";
import { compile, FASTEST, VERSIONS, type Version } from "../scripts/lib/compilers.mts";
import { scratchProject } from "../scripts/lib/scratch.mts";
import { HELPERS, LIMITS, type Helper } from "./generic-helpers/crossing.mts";

/** The helpers that compile with TypeScript's own types, and have an error with `all`. */
function broken(helpers: Helper[], version: Version) {
  const errorsWith = (entries: string[]) => {
    const files = { "helpers.ts": helpers.map(({ code }) => code).join("\n") };
    const errors = compile(version, scratchProject({ files, entries, options: { skipLibCheck: true } }));
    return new Map(errors.map(({ line, text }) => [line, text]));
  };
  const own = errorsWith([]);
  assert.ok(own.size < helpers.length / 4, "most helpers must compile without the package");
  return [...errorsWith(["all"])]
    .filter(([line]) => !own.has(line))
    .map(([line, error]) => ({ ...helpers[line - 1]!, error }));
}

const beyondTheLimits = (helpers: Helper[]) => helpers.filter(({ name }) => !LIMITS.includes(name)).slice(0, 5);

test(`generic helpers: just the stated limits stop compiling, on ${FASTEST}`, () => {
  const found = broken(HELPERS, FASTEST);
  assert.deepEqual(beyondTheLimits(found), []);
  assert.deepEqual(new Set(found.map(({ name }) => name)), new Set(LIMITS));
});

// The other compilers are ten times slower. A prime step meets every helper, cast and constraint.
for (const [offset, version] of VERSIONS.filter((one) => one !== FASTEST).entries())
  test(`generic helpers: a sample compiles on ${version}`, () => {
    const sample = HELPERS.filter((_, index) => index % 17 === offset);
    assert.deepEqual(beyondTheLimits(broken(sample, version)), []);
  });
