// Which configs `--init` finds and loads.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { after, NEEDS } from "./support/edits.mts";
import { changedSince, config, init, installed, link, ownTsc, read, snapshot } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const sound = (options = {}, rest = {}) => config({ noEmit: true, ...options }, rest);

const MAIN = { "tsconfig.json": sound({}, { include: ["src"] }), "src/stock.ts": NEEDS };
const second = (code: string, options = {}, file = "main.ts") => ({
  "other/tsconfig.json": sound(options),
  [`other/${file}`]: code,
});

/** Each has the config that must come to load the types, and then the files. */
const FOUND: Record<string, [string, Record<string, string>]> = {
  "a namespace export": ["other/tsconfig.json", second(`export * as stock from "../src/stock";`)],
  "a JSDoc import": [
    "other/tsconfig.json",
    second(
      `/** @type {typeof import("../src/stock").counts} */\nexport const counts = [];`,
      { checkJs: true },
      "main.js",
    ),
  ],
  "an import after a backtick": [
    "other/tsconfig.json",
    second('export const tick = /`/;\nexport { counts } from "../src/stock";'),
  ],
  "an import past a package's exports": [
    "other/tsconfig.json",
    {
      ...second(`export { counts } from "linked/stock";`, { module: "commonjs", moduleResolution: undefined }),
      "src/package.json": `{ "name": "linked", "exports": {} }`,
    },
  ],
  "a script": [
    "tsconfig/build.json",
    {
      "package.json": `{ "scripts": { "build": "mkdir -p src && tsc -p tsconfig/build.json" } }`,
      "tsconfig/build.json": sound({}, { include: ["../src"] }),
    },
  ],
  "a script in another folder": [
    "tools/types.json",
    {
      "package.json": `{ "scripts": { "check": "cd tools; tsc --project=types.json" } }`,
      "tools/types.json": sound({}, { include: ["../src"] }),
    },
  ],
  "the name of its base": [
    "src/tsconfig.build.json",
    { "tsconfig.build.json": sound(), "src/tsconfig.build.json": `{ "extends": "../tsconfig.build.json" }` },
  ],
  "a reference from another config": [
    "other/inner.json",
    {
      "other/tsconfig.json": `{ "files": [], "references": [{ "path": "inner.json" }] }`,
      "other/inner.json": sound({}, { include: ["../src"] }),
    },
  ],
};

for (const [name, [expected, files]] of Object.entries(FOUND))
  test(`configs: a config with ${name} is loaded`, async () => {
    const folder = installed("5.9", { ...MAIN, ...files });
    fs.symlinkSync(path.join(folder, "src"), path.join(folder, "node_modules/linked"), "junction");
    const untouched = snapshot(folder);
    assert.equal((await init(folder)).exitCode, 0);
    assert.deepEqual(changedSince(untouched, folder), [expected, "src/stock.ts", "tsconfig.json"].sort());
    assert.equal(ownTsc(folder, "-p", expected), "");
  });

test("configs: one that reaches a call by the src of a component's script is loaded", async () => {
  const folder = installed("6.0", {
    ...MAIN,
    "src/stock.ts": `${NEEDS}export default {};\n`,
    ...second(`<script lang="ts" src="../src/stock.ts"></script>`, { lib: ["es2022", "dom"] }, "Card.vue"),
  });
  for (const name of ["vue", "vue-tsc"]) link(folder, name);
  const untouched = snapshot(folder);
  await init(folder);
  assert.deepEqual(changedSince(untouched, folder), ["other/tsconfig.json", "src/stock.ts", "tsconfig.json"]);
});

const workspace = (code: string) => ({
  "package.json": `{ "workspaces": ["packages/*"] }`,
  ...Object.fromEntries(
    ["lib", "plain"].flatMap((name) => [
      [`packages/${name}/package.json`, "{}"],
      [`packages/${name}/tsconfig.json`, sound({}, { include: ["build.ts"] })],
      [`packages/${name}/build.ts`, "export {};"],
    ]),
  ),
  "packages/lib/src/node/tsconfig.json": sound(),
  "packages/lib/src/node/stock.ts": code,
  "packages/lib/fixtures/broken/tsconfig.json": "{ oops",
});

test("configs: from a workspace's root, a deep config is loaded, a broken one named, and the rest left alone", async (t) => {
  const folder = installed("6.0", workspace(NEEDS));
  const untouched = snapshot(folder);
  assertSnapshot(t, await init(folder));
  assert.deepEqual(changedSince(untouched, folder), [
    "packages/lib/src/node/stock.ts",
    "packages/lib/src/node/tsconfig.json",
  ]);
  assert.equal(read(folder, "packages/lib/src/node/stock.ts"), after(NEEDS));
});

test("configs: a workspace with no call yet is loaded in each package", async () => {
  const folder = installed("7.1", workspace("export {};"));
  const untouched = snapshot(folder);
  await init(folder);
  assert.deepEqual(changedSince(untouched, folder), ["packages/lib/tsconfig.json", "packages/plain/tsconfig.json"]);
});

test("configs: one with no call keeps a cast that it needs in a shared file", async (t) => {
  const code = `import { names } from "~/names";\nexport const first: "a" = (names as "a"[])[0]!;\n`;
  const folder = installed("7.1", {
    "tsconfig.json": sound({ paths: { "~/*": ["./real/*"] } }, { files: ["shared.ts"] }),
    "tsconfig.stub.json": sound({ paths: { "~/*": ["./stubs/*"] } }, { files: ["shared.ts"] }),
    "real/names.ts": "export const names = Object.keys({ a: 1 });",
    "stubs/names.ts": `export const names = ["a"];`,
    "shared.ts": code,
  });
  assertSnapshot(t, await init(folder));
  assert.equal(read(folder, "shared.ts"), code);
});

test("configs: each looks up its types from its own folder", async (t) => {
  const part = (name: string) => ({
    [`${name}/tsconfig.json`]: sound({ types: ["host"] }),
    [`${name}/node_modules/host/index.d.ts`]: `declare const ${name}: 1;`,
    [`${name}/main.ts`]: `${NEEDS}void ${name};\n`,
  });
  assertSnapshot(t, await init(installed("7.1", { ...part("left"), ...part("right") }), { paths: ["left", "right"] }));
});
