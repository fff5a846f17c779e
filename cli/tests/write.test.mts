import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { writeAll } from "../src/write.mts";
import { folderWith, read, write } from "./support/projects.mts";

function twoChanges() {
  const folder = folderWith(undefined, { "a.ts": "old", "b.ts": "old" });
  const change = (name: string) => ({
    file: path.join(folder, name),
    before: Buffer.from("old"),
    after: Buffer.from("new"),
  });
  const contents = () => fs.readdirSync(folder).map((name) => read(folder, name));
  return { folder, changes: ["a.ts", "b.ts"].map(change), contents };
}

test("write: if one file cannot be replaced, the others are put back", (context) => {
  const { changes, contents } = twoChanges();
  const { renameSync } = fs;
  context.mock.method(fs, "renameSync", (from: string, to: string) => {
    if (to.endsWith("b.ts")) throw new Error("busy");
    renameSync(from, to);
  });
  assert.throws(() => writeAll(changes), /Cannot write .*b\.ts: busy\nNo file was changed/);
  assert.deepEqual(contents(), ["old", "old"]);
});

test("write: a new file is taken back with the rest, and never replaces one that came during the run", (context) => {
  const { folder, changes, contents } = twoChanges();
  const made = (name: string) => ({ file: path.join(folder, name), after: Buffer.from("made") });
  assert.throws(() => writeAll([changes[0]!, made("b.ts")]), /b\.ts: it changed during the run/);
  const { renameSync } = fs;
  context.mock.method(fs, "renameSync", (from: string, to: string) => {
    if (to.endsWith("b.ts")) throw new Error("busy");
    renameSync(from, to);
  });
  assert.throws(() => writeAll([made("new.d.ts"), ...changes]), /No file was changed/);
  assert.deepEqual(contents(), ["old", "old"]);
});

test("write: if a file changes during the run, nothing is written", () => {
  const { folder, changes, contents } = twoChanges();
  write(folder, { "b.ts": "saved" });
  assert.throws(() => writeAll(changes), /b\.ts: it changed during the run/);
  assert.deepEqual(contents(), ["old", "saved"]);
});
