// The cases that specify the types, on every compiler.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { caseFiles, entrySetsOf, failuresIn, holdsOn } from "../scripts/lib/cases.mts";
import { FASTEST, VERSIONS } from "../scripts/lib/compilers.mts";

/** These hold only code that the package must not break. */
const PASS_WITHOUT = ["app-code.cases", "built-in-types.cases", "declared-results.cases", "mixed-pairs.cases"];

for (const version of VERSIONS)
  for (const cases of caseFiles().filter((one) => holdsOn(one, version)))
    for (const entries of entrySetsOf(cases))
      test(`conformance: ${cases.file} with ${entries.join(" ")}, on ${version}`, () =>
        assert.deepEqual(failuresIn(cases, version, entries), []));

// `named-types` imports the names, and loads no overload either way.
for (const cases of caseFiles().filter(({ file }) => !file.endsWith("/named-types.cases"))) {
  const passes = PASS_WITHOUT.includes(path.basename(cases.file));
  test(`conformance: ${cases.file} ${passes ? "passes" : "fails"} without the package`, () =>
    assert.equal(failuresIn(cases, FASTEST, []).length === 0, passes));
}

const FAULTY = `//@ entries .

//// a right one
is<{ size: 1 }>()(Object.fromEntries([["size", 1]] as const));
//// a wrong type
const made = Object.fromEntries([["size", 1]] as const);
is<{ size: 2 }>()(made);
//// wrong items
items<string>()([1]);
//// an any
is<string>()(JSON.parse(""));
//// another error
missing;
`;

for (const version of ["5.4", FASTEST] as const)
  test(`conformance: a failure gives its file, line and case, and both types, on ${version}`, () =>
    assert.deepEqual(failuresIn({ file: "some.cases", text: FAULTY }, version, ["."]), [
      "some.cases:7: a wrong type\n  actual: { size: 1; }\n  wanted: { size: 2; }",
      "some.cases:9: wrong items\n  actual: number\n  wanted: string",
      "some.cases:11: an any\n  actual: any\n  wanted: string",
      "some.cases:13: another error\n  TS2304: Cannot find name 'missing'.",
    ]));
