// Follows the README's first screen in an empty project.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { marked } from "marked";
import { compile } from "../scripts/lib/compilers.mts";
import { NAME, ROOT } from "../scripts/lib/package.mts";
import { run } from "../scripts/lib/run.mts";
import { scratchFolder, writeFiles } from "../scripts/lib/scratch.mts";
import { assertNoErrors, assertSucceeds } from "./support/assertions.mts";
import { examplesInMarkdown, HELPERS } from "./support/examples.mts";
import { read } from "./support/files.mts";

const blocks = marked.lexer(read("README.md")).flatMap((token) => (token.type === "code" ? [String(token.text)] : []));
const [, , install, item, reference, , adopt] = blocks;

const project = scratchFolder({ "package.json": "{}" });

const follow = (commands: string, folder: string) =>
  assertSucceeds(run("sh", ["-ec", commands.replaceAll("path/to/clone", `"${ROOT}"`)], folder));

/** The errors of the example under "After", which asserts the types that it shows. */
function errorsWith(config: string, files: Record<string, string> = {}) {
  const { compilerOptions } = JSON.parse(config);
  const options = { strict: true, noEmit: true, moduleDetection: "force", ...compilerOptions };
  const app = examplesInMarkdown(read("README.md"))[1]!.code;
  const all = { "app.ts": app, "helpers.d.ts": HELPERS, ...files };
  writeFiles(project, {
    ...all,
    "tsconfig.json": JSON.stringify({ compilerOptions: options, files: Object.keys(all) }),
  });
  return compile("7.1", project);
}

test("readme: the install leaves a manifest that works wherever the project is", () => {
  follow(install!, project);
  const elsewhere = scratchFolder();
  for (const name of ["package.json", "package-lock.json", "vendor"])
    fs.cpSync(path.join(project, name), path.join(elsewhere, name), { recursive: true });
  const { devDependencies } = JSON.parse(fs.readFileSync(path.join(elsewhere, "package.json"), "utf8"));
  assert.match(devDependencies[NAME], /^file:vendor\//);
  assertSucceeds(run("npm", ["ci", "--offline", "--no-audit"], elsewhere));
});

test("readme: the item gives the types that the example shows", () => assertNoErrors(errorsWith(item!)));

test("readme: so does the reference", () => assertNoErrors(errorsWith("{}", { "env.d.ts": reference! })));

test("readme: with neither, the example fails, until the tool has run", () => {
  assert.notDeepEqual(errorsWith("{}"), []);
  follow(adopt!, project);
  assertNoErrors(compile("7.1", project));
});
