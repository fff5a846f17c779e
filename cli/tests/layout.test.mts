import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import ts from "../src/compilers/typescript.cjs";
import { TOOL_FOLDER } from "../src/types-package/package.mts";
import { read } from "./support/projects.mts";

/** Each may import itself and those after it. */
const LAYERS = [
  "tests",
  "src",
  ..."report pipeline fixes trial analysis check frameworks projects types-package text compilers common"
    .split(" ")
    .map((name) => `src/${name}`),
];

const layerOf = (file: string) => LAYERS.findLastIndex((layer) => file.startsWith(`${layer}/`));

const importsOf = (file: string, text: string) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.posix.join(file, "..", fileName));

const wrongImports = (file: string, text: string) =>
  importsOf(file, text).filter((target) => layerOf(target) < layerOf(file));

/** The files that import themselves by way of others. */
const inCircles = (imports: Map<string, string[]>) =>
  [...imports.keys()].filter((file) => {
    const reached = new Set(imports.get(file));
    for (const one of reached) for (const next of imports.get(one) ?? []) reached.add(next);
    return reached.has(file);
  });

const sources = ["src", "tests"]
  .flatMap((top) =>
    fs.readdirSync(path.join(TOOL_FOLDER, top), { recursive: true, encoding: "utf8" }).map((name) => `${top}/${name}`),
  )
  .filter((file) => file.endsWith(".mts"));

test("layout: no file is in a circle of imports, and one that is fails", () => {
  assert.deepEqual(inCircles(new Map(sources.map((file) => [file, importsOf(file, read(TOOL_FOLDER, file))]))), []);
  assert.deepEqual(inCircles(new Map(Object.entries({ a: ["b"], b: ["a"], c: ["a"] }))), ["a", "b"]);
});

test("layout: the tool's imports point one way, and none leaves its package", () => {
  assert.deepEqual(
    sources.flatMap((file) => wrongImports(file, read(TOOL_FOLDER, file))),
    [],
  );
});

test("layout: the report takes only plain data, and reads no compiler and no disk", () => {
  const mayImport =
    /^(\.\/|\.\.\/(common\/(collections|usage-error)|pipeline\/result|types-package\/names)\.|node:path$|diff$|picocolors$|cli-truncate$)/;
  const imports = sources
    .filter((file) => file.startsWith("src/report/"))
    .flatMap((file) => ts.preProcessFile(read(TOOL_FOLDER, file)).importedFiles.map(({ fileName }) => fileName));
  assert.deepEqual([imports.length > 0, imports.filter((name) => !mayImport.test(name))], [true, []]);
});

test("layout: an import against the order, or out of the package, fails", () => {
  assert.equal(
    wrongImports("src/projects/a.mts", 'import "../report/b.mts"; import "../../../scripts/c.mts";').length,
    2,
  );
});
