import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "../src/compilers/typescript.cjs";
import { TOOL_FOLDER } from "../src/project/package.mts";
import { read } from "./support/projects.mts";

/** Each may import itself and those after it. */
const LAYERS = ["tests", "src", "src/report", "src/fix", "src/survey", "src/project", "src/compilers"];

const layerOf = (file: string) => LAYERS.findLastIndex((layer) => file.startsWith(`${layer}/`));

const wrongImports = (file: string, text: string) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.posix.join(file, "..", fileName))
    .filter((target) => layerOf(target) < layerOf(file));

test("layout: the tool's imports point one way, and none leaves its package", () => {
  const files = ["src", "tests"].flatMap((top) =>
    fs.readdirSync(path.join(TOOL_FOLDER, top), { recursive: true, encoding: "utf8" }).map((name) => `${top}/${name}`),
  );
  const sources = files.filter((file) => file.endsWith(".mts"));
  assert.deepEqual(
    sources.flatMap((file) => wrongImports(file, read(TOOL_FOLDER, file))),
    [],
  );
});

test("layout: an import against the order, or out of the package, fails", () => {
  assert.equal(
    wrongImports("src/project/a.mts", 'import "../report/b.mts"; import "../../../scripts/c.mts";').length,
    2,
  );
});
