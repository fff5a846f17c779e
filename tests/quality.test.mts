// The linter, the formatter and the type checker, each with a case that shows it can fail.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { compile } from "../scripts/lib/compilers.mts";
import { ROOT, toolPath } from "../scripts/lib/package.mts";
import { runNode, SHORT_RUN } from "../scripts/lib/run.mts";
import { linkTool, scratchFolder } from "../scripts/lib/scratch.mts";
import { assertFails, assertNoErrors, assertSucceeds } from "./support/assertions.mts";

const eslint = (folder: string) =>
  runNode([...SHORT_RUN, toolPath("eslint/bin/eslint.js"), "--max-warnings=0", "."], folder);
const prettier = (folder: string) =>
  runNode([...SHORT_RUN, toolPath("prettier/bin/prettier.cjs"), "--check", "."], folder);

/** A folder with its own copy of the linter's config, which reads types from the tsconfig.json beside it. */
function folderToLint(files: Record<string, string>) {
  const config = fs.readFileSync(path.join(ROOT, "eslint.config.mjs"), "utf8");
  const folder = scratchFolder({ "eslint.config.mjs": config, ...files });
  for (const tool of ["@eslint/js", "typescript-eslint"]) linkTool(folder, tool);
  return folder;
}

test("lint: the project is clean", () => void assertSucceeds(eslint(ROOT)));

test("lint: a fault fails", () => {
  const folder = folderToLint({ "bad.mts": "export const loose: any = 1;" });
  assertFails(eslint(folder), /no-explicit-any/);
});

test("lint: a fault that only the types show fails in the source", () => {
  const folder = folderToLint({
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
