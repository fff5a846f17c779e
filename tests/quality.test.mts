// The linter, the formatter and the type checker, each with a case that shows it can fail.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { compile } from "../scripts/lib/compilers.mts";
import { ROOT, toolPath } from "../scripts/lib/package.mts";
import { runNode, SHORT_RUN } from "../scripts/lib/run.mts";
import { scratchFolder } from "../scripts/lib/scratch.mts";
import { assertFails, assertNoErrors, assertSucceeds } from "./support/assertions.mts";

const eslint = (folder: string) =>
  runNode(
    [
      ...SHORT_RUN,
      toolPath("eslint/bin/eslint.js"),
      "--config",
      path.join(ROOT, "eslint.config.mjs"),
      "--max-warnings=0",
      ".",
    ],
    folder,
  );
const prettier = (folder: string) =>
  runNode([...SHORT_RUN, toolPath("prettier/bin/prettier.cjs"), "--check", "."], folder);

test("lint: the project is clean", () => void assertSucceeds(eslint(ROOT)));

test("lint: a fault fails", () => {
  const folder = scratchFolder({ "eslint.config.mjs": "", "bad.mts": "export const loose: any = 1;" });
  assertFails(eslint(folder), /no-explicit-any/);
});

test("lint: a fault that only the types show fails in the source", () => {
  const folder = scratchFolder({
    "tsconfig.json": `{ "compilerOptions": { "strict": true, "lib": ["es2022"] } }`,
    "scripts/bad.mts": "Promise.resolve();\nexport {};",
  });
  assertFails(eslint(folder), /no-floating-promises/);
});

test("format: the project is clean", () => void assertSucceeds(prettier(ROOT)));

test("format: a fault fails", () => assertFails(prettier(scratchFolder({ "bad.ts": "let   x" })), /bad\.ts/));

for (const config of ["tsconfig.json", "tsconfig.package.json"]) {
  test(`type check: ${config} is clean`, () => assertNoErrors(compile("7.1", ROOT, config)));
}

test("type check: a fault in a declaration file fails", () => {
  const config = JSON.stringify({ extends: path.join(ROOT, "tsconfig.package.json"), include: ["bad.d.ts"] });
  const folder = scratchFolder({ "tsconfig.json": config, "bad.d.ts": "export type Bad = Missing;" });
  assert.match(compile("7.1", folder)[0]?.text ?? "", /Cannot find name 'Missing'/);
});
