// Removes each overload in turn, and expects a fixture to notice.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "../cli/src/compilers/typescript.cjs";
import { compile, FASTEST } from "../scripts/lib/compilers.mts";
import { FIXTURES } from "../scripts/lib/fixtures.mts";
import { ENTRIES, fileOf, ROOT } from "../scripts/lib/package.mts";
import { packageIn, scratchProject } from "../scripts/lib/scratch.mts";
import { assertNoErrors } from "./support/assertions.mts";

function overloadsIn(node: ts.Node): ts.Node[] {
  if (ts.isMethodSignature(node) || ts.isConstructSignatureDeclaration(node)) return [node];
  return node.getChildren().flatMap(overloadsIn);
}

const project = scratchProject({ files: {}, entries: [], tools: ["expect-type"] });
fs.cpSync(FIXTURES, project, { recursive: true });

function errorsFor(entry: string) {
  const own = compile(FASTEST, project, entry);
  return own.length > 0 ? own : compile(FASTEST, project, "unchanged");
}

test("overloads: the copied fixtures pass before anything is removed", () => {
  for (const entry of ["keys", "index"]) assertNoErrors(errorsFor(entry));
});

const FIXTURES_BY_FILE = {
  ...Object.fromEntries(ENTRIES.filter((entry) => entry !== "types").map((entry) => [fileOf(entry), entry])),
  "internal/complete-list/freeze.d.ts": "index",
  "internal/complete-list/promise-overloads.d.ts": "index",
  "internal/entries/maps.d.ts": "index",
};

for (const [source, entry] of Object.entries(FIXTURES_BY_FILE)) {
  const text = fs.readFileSync(path.join(ROOT, source), "utf8");
  const copy = path.join(packageIn(project), source);

  overloadsIn(ts.createSourceFile(copy, text, ts.ScriptTarget.Latest, true)).forEach((overload, index) => {
    test(`overloads: a fixture fails without number ${index + 1} of ${source}`, (context) => {
      context.after(() => fs.writeFileSync(copy, text));
      fs.writeFileSync(copy, text.slice(0, overload.pos) + text.slice(overload.end));
      assert.ok(errorsFor(entry).some(({ file }) => !file.includes("node_modules")));
    });
  });
}
