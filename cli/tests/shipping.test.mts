// What a package ships still works for a user who lacks the types.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { after, before, NEEDS } from "./support/edits.mts";
import {
  assertEdited,
  config,
  execute,
  folderWith,
  init,
  installed,
  ownTsc,
  read,
  snapshot,
  tsc,
  write,
} from "./support/projects.mts";

const CONFIG = config({ noEmit: true }, { include: ["src", "test"] });

const library = (manifest: object, files: Record<string, string> = {}) =>
  installed("7.1", {
    "package.json": JSON.stringify({ name: "lib", version: "1.0.0", ...manifest }),
    "tsconfig.json": CONFIG,
    "src/index.ts": `export * from "./counts";\n`,
    "src/counts.ts": NEEDS,
    ...files,
  });

/** A project that has installed the library's tarball, and nothing else. */
function userOf(folder: string, files: Record<string, string>) {
  const user = folderWith(undefined, files);
  const home = path.join(user, "node_modules/lib");
  fs.mkdirSync(home, { recursive: true });
  assert.equal(execute(folder, "npm", ["pack", "--ignore-scripts", "--pack-destination", user]).status, 0);
  assert.equal(execute(user, "tar", ["-xzf", "lib-1.0.0.tgz", "-C", home, "--strip-components=1"]).status, 0);
  return user;
}

test("shipping: a packed library of sources compiles without the types, and its tests lose their casts", async () => {
  const files = {
    "src/total.ts": `const stock = { nails: 3 };
for (const part of Object.keys(stock«→ as object»)) {
  // @ts-expect-error
  void stock[part];
}\nexport {};\n`,
    "src/index.ts": `export * from "./counts";\nimport "./total";\n`,
    "test/counts.ts": NEEDS,
  };
  const folder = library({ exports: "./src/index.ts", files: ["src"] }, files);
  const { exitCode, report } = await init(folder);
  assert.match(report, /1, since it is in a file that is published through "exports" in package\.json/);
  assert.deepEqual([exitCode, ownTsc(folder)], [0, ""]);
  assertEdited(folder, files);
  assert.equal(tsc(userOf(folder, { "tsconfig.json": config({ noEmit: true }), "app.ts": `import "lib";` })), "");
});

const SHIPS_SOURCES = {
  "a pattern in exports": { exports: { "./*": { types: "./src/*.ts" } } },
  "a main with no extension": { main: "src/index" },
  "a main that names a folder": { main: "./src/" },
  "types that are a source": { main: "dist/index.js", types: "src/index.ts" },
  "sources among its files, and no exports": { main: "dist/index.js", files: ["dist", "/src"] },
};

const SHIPS_NONE = {
  "no entry point": {},
  "no way to be published": { private: true, exports: "./src/index.ts" },
  "the types as a peer": { exports: "./src/index.ts", peerDependencies: { "typed-object-entries": "*" } },
  "sources that its exports hide": { exports: "./dist/index.js", files: ["dist", "src"] },
  "other exports for publishing": { exports: "./src/index.ts", publishConfig: { exports: "./dist/index.js" } },
  "a condition for sources that it leaves out": { exports: { source: "./src/index.ts" }, files: ["dist"] },
};

for (const [name, manifest] of Object.entries({ ...SHIPS_SOURCES, ...SHIPS_NONE }))
  test(`shipping: a package with ${name} ${name in SHIPS_NONE ? "loses" : "keeps"} its casts`, async () => {
    const folder = library(manifest);
    assert.equal((await init(folder)).exitCode, 0);
    assert.equal(read(folder, "src/counts.ts"), (name in SHIPS_NONE ? after : before)(NEEDS));
  });

const PATTERNS = [
  { files: ["src/*"], dependencies: { other: "1" } },
  { files: ["*.ts"], main: "src/index.ts" },
  { files: ["src", "!deep"] },
  { files: ["**/deep/*.ts"] },
];

for (const manifest of PATTERNS)
  test(`shipping: casts stay in just the files that npm packs for ${JSON.stringify(manifest.files)}`, async () => {
    const folder = library(manifest, { "src/deep/counts.ts": NEEDS, "test/counts.ts": NEEDS });
    assert.equal((await init(folder)).exitCode, 0);
    const files = ["src/counts.ts", "src/deep/counts.ts", "test/counts.ts"];
    const user = userOf(folder, {});
    const packed = files.filter((file) => fs.existsSync(path.join(user, "node_modules/lib", file)));
    assert.notDeepEqual(packed, []);
    assert.deepEqual(
      files.filter((file) => read(folder, file) === before(NEEDS)),
      packed,
    );
  });

for (const [field, value] of Object.entries({ files: ["src"], main: "src/index.ts" }))
  test(`shipping: an app that only seems published through ${field} is told so, and the way out works`, async () => {
    const folder = library({ [field]: value });
    const { report } = await init(folder);
    assert.ok(report.includes(`through "${field}" in package.json (if it is not, add "private": true there)`), report);
    write(folder, { "package.json": JSON.stringify({ [field]: value, private: true }) });
    await init(folder);
    assert.equal(read(folder, "src/counts.ts"), after(NEEDS));
  });

const NESTED = {
  "templates/app/package.json": `{ "private": true }`,
  "templates/app/tsconfig.json": CONFIG,
  "templates/app/src/counts.ts": `${NEEDS}void new Set(Object.keys(stock)).has(String(1));\n`,
};

for (const manifest of [{ files: ["dist", "templates"], exports: "./dist/index.js" }, { bin: "dist/index.js" }])
  test(`shipping: a template is left alone, in a package with ${Object.keys(manifest)[0]}`, async () => {
    const folder = library(manifest, NESTED);
    const untouched = snapshot(path.join(folder, "templates"));
    const { exitCode, report } = await init(folder);
    assert.deepEqual([exitCode, snapshot(path.join(folder, "templates"))], [0, untouched], report);
    assert.match(report, /Not loaded in templates\/app\/tsconfig\.json, as the config is published through/);
    assert.equal(read(folder, "src/counts.ts"), after(NEEDS));
  });

for (const manifest of [{}, { files: ["dist"] }])
  test(`shipping: a package inside another is no template, given ${JSON.stringify(manifest)}`, async () => {
    const folder = library(manifest, NESTED);
    await init(folder);
    assert.match(read(folder, "templates/app/tsconfig.json"), /typed-object-entries/);
  });

const BASE = config({ noEmit: true, types: [] });
const HEIR = `{ "extends": "./tsconfig.base.json", "include": ["src"] }`;

const SHIPS_CONFIG: Record<string, [object, string]> = {
  "its own config among its files": [{ files: ["tsconfig*.json"] }, "tsconfig.json"],
  "a base among its files": [{ files: ["tsconfig.base.json"] }, "tsconfig.base.json"],
  "a base in its exports": [{ exports: { "./tsconfig.base.json": "./tsconfig.base.json" } }, "tsconfig.base.json"],
  "an heir of a base in its exports": [{ exports: { "./tsconfig.json": "./tsconfig.json" } }, "tsconfig.json"],
};

for (const [name, [manifest, shipped]] of Object.entries(SHIPS_CONFIG))
  test(`shipping: users can still extend the config of a package with ${name}`, async () => {
    const folder = library(manifest, { "tsconfig.base.json": BASE, "tsconfig.json": HEIR });
    assert.deepEqual([(await init(folder)).exitCode, ownTsc(folder)], [0, ""]);
    assert.equal(read(folder, "src/counts.ts"), after(NEEDS));
    const own = JSON.stringify({ extends: `lib/${shipped}`, include: ["app.ts"] });
    assert.equal(tsc(userOf(folder, { "tsconfig.json": own, "app.ts": "export {};" })), "");
  });

const BESIDE_MAIN: Record<string, [object, Record<string, string>?]> = {
  "a flag in a script": [{ scripts: { build: "tsc --declaration" } }],
  "its short form": [{ scripts: { build: "tsc -d --outDir dist" } }],
  "a list of files": [{ files: ["dist"] }],
  "an earlier build": [{}, { "dist/index.d.ts": "export {};" }],
};

for (const [name, [manifest, built]] of Object.entries(BESIDE_MAIN))
  test(`shipping: declarations beside main stay as they were, as ${name} shows them`, async () => {
    const files = { "src/names.ts": "export const names = Object.keys({ a: 1 }«→ as object»);\n" };
    const folder = library({ main: "dist/index.js", ...manifest }, { ...files, ...built });
    assert.equal((await init(folder)).exitCode, 0);
    assertEdited(folder, files);
  });

test("shipping: a fixture's manifest that npm could not read does not stop the run", async () => {
  const odd = [{ files: { a: 1 } }, { files: [1] }, { publishConfig: { files: 5 } }, { scripts: null }];
  const fixtures = odd.flatMap((manifest, index) => [
    [`fixtures/${index}/package.json`, JSON.stringify(manifest)],
    [`fixtures/${index}/index.ts`, "export const names = Object.keys({ a: 1 });\n"],
  ]);
  const files = { "package.json": `{ "private": true }`, "tsconfig.json": config({ noEmit: true }), "app.ts": NEEDS };
  const folder = installed("7.1", { ...files, ...Object.fromEntries(fixtures) });
  const { exitCode, report } = await init(folder);
  assert.equal(exitCode, 0, report);
  assertEdited(folder, { "app.ts": NEEDS });
});
