import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import ts from "../cli/src/compilers/typescript.cjs";
import { filesUnder, read } from "./support/files.mts";

const MAY_IMPORT: Record<string, string[]> = {
  "from-entries": ["from-entries", "complete-list", "common"],
  entries: ["entries", "complete-list", "common"],
  "complete-list": ["complete-list", "common"],
  common: ["common"],
};

const folderOf = (file: string) => file.split("/")[1]!;

const importsAgainstTheOrder = (file: string, text: string) =>
  ts
    .preProcessFile(text)
    .importedFiles.map(({ fileName }) => path.posix.join(path.posix.dirname(file), fileName))
    .filter((target) => !MAY_IMPORT[folderOf(file)]?.includes(folderOf(target)))
    .map((target) => `${file} imports ${target}`);

test("layout: imports point down the folders of internal/, but for the one that names the lists", () => {
  assert.deepEqual(
    filesUnder("internal").flatMap((file) => importsAgainstTheOrder(file, read(file))),
    ["internal/complete-list/mark.d.ts imports types.js"],
  );
});

test("layout: an import between the two directions fails", () => {
  assert.equal(importsAgainstTheOrder("internal/entries/a.d.ts", 'import "../from-entries/b.js";').length, 1);
});
