// A run that cannot finish gives its cause in one line, and changes no file.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { before, CAST } from "./support/edits.mts";
import {
  COMMAND,
  compilerFolder,
  config,
  execute,
  folderWith,
  installed,
  lastLine,
  snapshot,
  start,
  wrapChecker,
  write,
} from "./support/projects.mts";

const APP = { "tsconfig.json": config(), "app.ts": CAST };

function assertFails(folder: string, run: () => ReturnType<typeof start>, cause: RegExp) {
  const files = snapshot(folder);
  const { status, stderr } = run();
  assert.match(lastLine(stderr), cause);
  assert.match(stderr, /\. No file was changed\.\n$/);
  assert.doesNotMatch(stderr, /^ +at /m);
  assert.deepEqual([status, snapshot(folder)], [1, files]);
}

test("failures: the process of TypeScript 7 is killed", () => {
  const folder = installed("7.1", APP);
  // It is stopped as soon as it starts, so the run cannot get ahead of the signal.
  write(folder, {
    "kill.cjs": `const processes = require("node:child_process"), { spawn } = processes;
      processes.spawn = (...all) => { const child = spawn(...all); child.kill("SIGKILL"); return child; };`,
  });
  const run = () => execute(folder, process.execPath, ["--require", "./kill.cjs", COMMAND, "--init"]);
  assertFails(folder, run, /the process of TypeScript 7 ended/);
});

test("failures: TypeScript 7 lacks its program", () => {
  const folder = installed("7.1", APP);
  fs.rmSync(path.join(folder, "node_modules/typescript"));
  fs.cpSync(compilerFolder("7.1"), path.join(folder, "node_modules/typescript"), {
    recursive: true,
    filter: (file) => !path.relative(compilerFolder("7.1"), file).includes("node_modules"),
  });
  assertFails(folder, () => start(folder, "--init"), /TypeScript 7\.1\.\d+ cannot start\. Unable to resolve/);
});

test("failures: TypeScript 7 needs a newer Node", () => {
  const folder = installed("7.1", { ...APP, "older.cjs": "delete process.getBuiltinModule;" });
  const run = () => execute(folder, process.execPath, ["--require", "./older.cjs", COMMAND, "--init"]);
  assertFails(folder, run, /cannot start\. .*Node\.js 20\.16/);
});

test("failures: code nests too deeply", () => {
  const sum = `export const sum = (Object.keys({ a: 1 }) as "a"[]).length${" + 1".repeat(10_000)};\n`;
  const folder = installed("6.0", { ...APP, "sum.ts": sum });
  assertFails(folder, () => start(folder, "--init"), /some code nests too deeply/);
});

test("failures: the project's compiler ends the run", () => {
  const folder = installed("6.0", APP);
  wrapChecker(folder, "() => process.exit(0)");
  assertFails(folder, () => start(folder, "--init"), /code of the project ended the run/);
});

test("failures: the disk has no room for the whole patch", () => {
  const folder = installed("7.1", { ...APP, "app.ts": `// ${"long ".repeat(5000)}\n${before(CAST)}` });
  const patch = path.join(folderWith(undefined, {}), "edits.patch");
  const script = `ulimit -f 8; exec "$@" > "${patch}"`;
  const run = () => execute(folder, "sh", ["-c", script, "sh", process.execPath, COMMAND, "--init", "--diff"]);
  assertFails(folder, run, /^Cannot write the output: EFBIG/);
});

for (const version of ["5.9", "6.0"])
  test(`failures: a syntax error in a config is shown under a path with a backslash, on ${version}`, () => {
    const folder = folderWith(version, { "one\\two/tsconfig.json": `{ "compilerOptions": { "strict" true } }` });
    const { status, stderr } = start(folder, "one\\two");
    assert.match(stderr, /error TS1005: ':' expected/);
    assert.equal(status, 2);
  });
