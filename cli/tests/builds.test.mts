// After `--init`, the tools that read only a config's options still work, and publish what they did.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { after, NEEDS } from "./support/edits.mts";
import {
  APIS,
  assertEdited,
  config,
  execute,
  filesOfConfigs,
  init,
  installed,
  link,
  read,
  start,
  tsc,
  write,
} from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const COMMON_JS = { module: "commonjs", moduleResolution: "node10" };

for (const [name, options] of Object.entries({ "no list": {}, typeRoots: { typeRoots: ["./node_modules/@types"] } }))
  test(`builds: ts-node starts an app with ${name}, and a script that its config leaves out`, () => {
    const files = {
      "src/app.ts": `${NEEDS}print(counts.join());\n`,
      "seed.ts": `import { counts } from "./src/app";\nprint(String(new Set(Object.keys({ a: counts }«→ as object»)).has(String(1))));\n`,
    };
    const folder = installed("5.9", {
      ...files,
      "package.json": "{}",
      "tsconfig.json": config({ ...COMMON_JS, ...options }, { include: ["src"] }),
      "node_modules/@types/host/index.d.ts": "declare function print(text: string): void;",
      "host.cjs": "globalThis.print = console.log;",
    });
    link(folder, "ts-node");
    const started = () => {
      const { stdout, stderr } = execute(folder, process.execPath, [
        "node_modules/ts-node/dist/bin.js",
        "-r",
        "./host.cjs",
        "seed.ts",
      ]);
      return stdout + stderr;
    };
    assert.equal(started(), "3,5\nfalse\n");
    assert.equal(start(folder, "--init").status, 0);
    assertEdited(folder, files);
    assert.equal(started(), "3,5\nfalse\n");
  });

const LIBRARY = {
  "tsconfig.json": config({ noEmit: true }, { include: ["src"] }),
  "src/index.ts": `${NEEDS}export const parts = Object.keys(stock«→ as object»);
export const pairs = () => Object.entries«→<number>»(stock);
export const both = { names: Object.keys(stock«→ as object»), size: Object.keys(stock).length };\n`,
};

test("builds: a declaration bundler publishes what it did", async (t) => {
  const folder = installed("6.0", { ...LIBRARY, "package.json": `{ "types": "dist/index.d.ts" }` });
  link(folder, "dts-bundle-generator");
  const bundled = () => {
    const args = [
      "node_modules/dts-bundle-generator/dist/bin/dts-bundle-generator.js",
      "--no-check",
      "-o",
      "dist/index.d.ts",
      "src/index.ts",
    ];
    const { status, stderr } = execute(folder, process.execPath, args);
    assert.equal(status, 0, stderr);
    const text = read(folder, "dist/index.d.ts");
    fs.rmSync(path.join(folder, "dist"), { recursive: true });
    return text;
  };
  const published = bundled();
  assert.match(published, /counts: number\[\];\n.*parts: string\[\]/);
  assertSnapshot(t, await init(folder));
  assert.equal(read(folder, "src/index.ts"), after(LIBRARY["src/index.ts"]));
  assert.equal(bundled(), published);
});

const SHIPPING: Record<string, [string, object?]> = {
  "an entry with no types": [`{ "exports": "./dist/index.mjs" }`],
  "a script that builds declarations": [`{ "private": true, "scripts": { "build": "tsup src/index.ts --dts" } }`],
  "a config that emits them": ["{}", { noEmit: false, declaration: true, outDir: "dist", rootDir: "src" }],
};

for (const [name, [manifest, options]] of Object.entries(SHIPPING))
  test(`builds: no export comes to name the package, with ${name}`, async () => {
    const tsconfig = config({ noEmit: true, ...options }, { include: ["src"] });
    const folder = installed("7.1", { ...LIBRARY, "package.json": manifest, "tsconfig.json": tsconfig });
    assert.equal((await init(folder)).exitCode, 0);
    assert.equal(read(folder, "src/index.ts"), after(LIBRARY["src/index.ts"]));
  });

const EXACT = {
  "a regular dependency": `{ "types": "dist/index.d.ts", "dependencies": { "typed-object-entries": "*" } }`,
  "an app": `{ "private": true }`,
};

for (const [name, manifest] of Object.entries(EXACT))
  test(`builds: the exports of ${name} keep their exact types`, async (t) => {
    const folder = installed("7.1", { ...LIBRARY, "package.json": manifest });
    assertSnapshot(t, await init(folder));
    assert.equal(read(folder, "src/index.ts"), after(LIBRARY["src/index.ts"].replace(/«→[^»]*»/g, "")));
  });

for (const version of APIS) {
  test(`builds: an export that another package reads as built keeps its type, on ${version}`, async (t) => {
    const files = { "lib/src/index.ts": `export const sizes = Object.fromEntries«→<number>»([["small", 1]]);\n` };
    const folder = installed(version, {
      ...files,
      "package.json": `{ "workspaces": ["lib", "app"] }`,
      "lib/package.json": `{ "name": "lib", "types": "dist/index.d.ts" }`,
      "lib/tsconfig.json": config({ declaration: true, outDir: "dist", rootDir: "src" }, { include: ["src"] }),
      "app/package.json": "{}",
      "app/tsconfig.json": config({ noEmit: true }),
      "app/main.ts": `import { sizes } from "lib";\nexport const large = sizes["large"];\n`,
    });
    fs.symlinkSync(path.join(folder, "lib"), path.join(folder, "node_modules/lib"), "junction");
    const build = () => tsc(folder, "-p", "lib") + tsc(folder, "-p", "app");
    assert.equal(build(), "");
    assertSnapshot(t, await init(folder));
    assertEdited(folder, files);
    assert.equal(build(), "");
  });

  test(`builds: a file that no config includes is mended, and keeps its casts, on ${version}`, async (t) => {
    const files = {
      "src/names.ts": `export const names = Object.keys({ nails: 3 }«→ as object»);\n`,
      "src/names.test.ts": `import { names } from "./names";\nnames.push("bolts");\ndescribe();\n`,
      "src/stock.test.ts": `const stock = { nails: 3 };
«→// Possible bug (TS2367): The type lacks the key "nail". Did you mean "nails"?\n»export const has = Object.keys(stock«→ as object»).some((part) => part === "nail");\n`,
      "jest.config.ts": NEEDS.replace(/«([^→]*)→»/g, "$1"),
    };
    const folder = installed(version, {
      ...files,
      "tsconfig.json": config({ noEmit: true }, { include: ["src"], exclude: ["**/*.test.ts"] }),
    });
    assertSnapshot(t, await init(folder));
    assertEdited(folder, files);
  });
}

test("builds: a config that loses a file is noticed", () => {
  const folder = installed("7.1", LIBRARY);
  const listed = filesOfConfigs(folder);
  write(folder, { "tsconfig.json": config({}, { files: [] }) });
  assert.notDeepEqual(filesOfConfigs(folder), listed);
});
