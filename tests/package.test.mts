import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "../cli/src/compilers/typescript.cjs";
import { copyPackage, ENTRIES, fileOf, ROOT, toolPath } from "../scripts/lib/package.mts";
import { run } from "../scripts/lib/run.mts";
import { scratchFolder } from "../scripts/lib/scratch.mts";
import { filesUnder, read } from "./support/files.mts";
import { assertFails, assertSucceeds, plant } from "./support/assertions.mts";

const attw = (folder: string) => run(toolPath(".bin/attw"), ["--pack", "."], folder);
const publint = (folder: string) => run(toolPath(".bin/publint"), ["--strict"], folder);

function copy() {
  const folder = scratchFolder();
  copyPackage(folder);
  return folder;
}

// attw writes a tarball beside the package, so it gets a copy.
test("package: attw finds no problem", () => assert.match(assertSucceeds(attw(copy())).output, /No problems found/));

test("package: publint finds no problem", () => assert.match(assertSucceeds(publint(ROOT)).output, /All good/));

test("package: attw and publint fail on a broken entry point", () => {
  const broken = copy();
  plant(path.join(broken, "package.json"), "./keys.d.ts", "./missing.d.ts");
  assertFails(attw(broken), /keys/);
  assertFails(publint(broken), /missing\.d\.ts/);
});

const packed = (): string[] =>
  JSON.parse(assertSucceeds(run("npm", ["pack", "--dry-run", "--json"])).stdout)[0].files.map(
    (file: { path: string }) => file.path,
  );

test("package: the tarball holds only what users need", () => {
  const manual = ["CHANGELOG.md", "LICENSE", "README.md", "bench/README.md", ...filesUnder("docs")];
  assert.deepEqual(
    packed().sort(),
    [...manual, "empty.js", "package.json", ...ENTRIES.map(fileOf), ...filesUnder("internal")].sort(),
  );
});

test("package: each link in the tarball leads to a file in it", () => {
  const files = packed();
  const targets = files
    .filter((file) => file.endsWith(".md"))
    .flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]+)[#)]/g)].map(([, to]) => path.posix.join(page, "..", to!)),
    );
  assert.ok(targets.includes("docs/setup.md"));
  assert.deepEqual(
    targets.filter((file) => !files.includes(file)),
    [],
  );
});

test("package: it has no dependency and no run-time code", () => {
  const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  assert.deepEqual(
    Object.keys(manifest).filter((field) => /dependencies/i.test(field)),
    ["devDependencies"],
  );
  const code = fs.readFileSync(path.join(ROOT, "empty.js"), "utf8");
  assert.equal(ts.createSourceFile("empty.js", code, ts.ScriptTarget.Latest).statements.length, 0);
});

test("package: no name enters the global scope", () => {
  const globalsWith = (files: string[]) => {
    const program = ts.createProgram([path.join(ROOT, "empty.js"), ...files], {
      allowJs: true,
      lib: ["lib.es2022.d.ts"],
      types: [],
    });
    const script = program.getSourceFile(path.join(ROOT, "empty.js"))!;
    const { Value, Type, Namespace } = ts.SymbolFlags;
    return program
      .getTypeChecker()
      .getSymbolsInScope(script, Value | Type | Namespace)
      .map(({ name }) => name)
      .sort();
  };
  const builtIn = globalsWith([]);
  assert.ok(builtIn.includes("ObjectConstructor"));
  assert.deepEqual(globalsWith(ENTRIES.map((entry) => path.join(ROOT, fileOf(entry)))), builtIn);
});
