// The linter, the formatter and the type checker, each with a case that shows it can fail.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { memoize } from "../cli/src/common/collections.mts";
import { withSlashes } from "../cli/src/common/paths.mts";
import ts from "../cli/src/compilers/typescript.cjs";
import { compile, tsc } from "../scripts/lib/compilers.mts";
import { copyPackage, ROOT, toolPath } from "../scripts/lib/package.mts";
import { runNode, SHORT_RUN } from "../scripts/lib/run.mts";
import { linkTool, scratchFolder } from "../scripts/lib/scratch.mts";
import { assertFails, assertNoErrors, assertSucceeds, plant } from "./support/assertions.mts";
import { filesUnder, read } from "./support/files.mts";

const eslint = (folder: string) =>
  runNode([...SHORT_RUN, toolPath("eslint/bin/eslint.js"), "--max-warnings=0", "."], folder);
const prettier = (folder: string) =>
  runNode([...SHORT_RUN, toolPath("prettier/bin/prettier.cjs"), "--check", "."], folder);

/** A folder with its own copy of the linter's config, which reads types from the tsconfig.node.json beside it. */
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
    "tsconfig.node.json": `{ "compilerOptions": { "strict": true, "lib": ["es2022"] } }`,
    "scripts/bad.mts": "Promise.resolve();\nexport {};",
  });
  assertFails(eslint(folder), /no-floating-promises/);
});

test("format: the project is clean", () => void assertSucceeds(prettier(ROOT)));

test("format: a fault fails", () => assertFails(prettier(scratchFolder({ "bad.ts": "let   x" })), /bad\.ts/));

for (const config of ["tsconfig.json", "tsconfig.node.json"]) {
  test(`type check: ${config} is clean`, () => assertNoErrors(compile("7.1", ROOT, config)));
}

test("type check: plain tsc at the root fails on a broken declaration file", () => {
  const folder = scratchFolder({ "tsconfig.json": read("tsconfig.json") });
  copyPackage(folder);
  plant(path.join(folder, "internal/common/pair.d.ts"), "PropertyKey", "Missing");
  assertFails(tsc("7.1", [], folder), /Cannot find name 'Missing'/);
});

test("type check: an editor finds each source in the nearest tsconfig.json", () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const filesOf = memoize((config: string) => ts.getParsedCommandLineOfConfigFile(config, {}, host)!.fileNames);
  const sources = ["internal", "cli/src", "cli/tests", "scripts", "bench", "tests"]
    .flatMap(filesUnder)
    // These are compiled with whatever imports them, or with each case.
    .filter((file) => /\.m?[jt]s$/.test(file) && !/fixtures\/given|conformance\//.test(file))
    .map((file) => withSlashes(path.join(ROOT, file)));
  const nearestTo = (file: string) => ts.findConfigFile(path.dirname(file), fs.existsSync)!;
  assert.deepEqual(
    sources.filter((file) => !filesOf(nearestTo(file)).includes(file)),
    [],
  );
});
