// The cases that specify the types, on every compiler.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FASTEST, VERSIONS } from "../scripts/lib/compilers.mts";
import { CASE_FILES, compileCases, readCases } from "../scripts/lib/cases.mts";

/** The sets of entry points under which a file must pass, besides its own. */
const FURTHER_ENTRIES: Record<string, string[]> = {
  "main-entry/entries.cases": ["all"],
  "main-entry/from-entries.cases": ["all"],
  "main-entry/round-trip.cases": ["all"],
  "existing-code/declared-results.cases": ["all"],
  "existing-code/app-code.cases": [". keys values tuple-map", "all"],
  "opt-ins/own-keys-and-searches.cases": ["all"],
};

/** These hold code that the package must not break. */
const PASS_WITHOUT = [
  "existing-code/built-in-types.cases",
  "existing-code/declared-results.cases",
  "existing-code/app-code.cases",
];

const failing = (results: ReturnType<typeof compileCases>) => results.filter(({ errors }) => errors.length > 0);

for (const version of VERSIONS)
  for (const file of CASE_FILES)
    for (const entries of [undefined, ...(FURTHER_ENTRIES[file] ?? [])])
      test(`conformance: ${file}${entries ? ` with ${entries}` : ""}, on ${version}`, () => {
        const results = compileCases(readCases(file), version, entries?.split(" "));
        assert.notEqual(results.length, 0);
        assert.deepEqual(failing(results), []);
      });

// `named-types` imports the names, and loads no overload either way.
for (const file of CASE_FILES.filter((one) => one !== "main-entry/named-types.cases"))
  test(`conformance: ${file} ${PASS_WITHOUT.includes(file) ? "passes" : "fails"} without the package`, () =>
    assert.equal(failing(compileCases(readCases(file), FASTEST, [])).length === 0, PASS_WITHOUT.includes(file)));

test("conformance: a wrong assertion fails its own case, and no other", () => {
  const cases = ["right", "wrong"].map(
    (key) => `//// ${key}\nis<{ ${key}: 1 }>()(Object.fromEntries([["right", 1]] as const));\n`,
  );
  assert.deepEqual(
    failing(compileCases(cases.join(""), FASTEST)).map(({ name }) => name),
    ["wrong"],
  );
});
