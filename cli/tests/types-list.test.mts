// The list that a config gets before TypeScript 6.0, where it had none and so loaded every `@types` package.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import { config, execute, init, installed, ownTsc, read, REFERENCE_FILE } from "./support/projects.mts";

const CONFIG = config({ noEmit: true }, { include: ["src"] });

const declaring = (...names: string[]) =>
  JSON.stringify({ devDependencies: Object.fromEntries(names.map((name) => [`@types/${name}`, "1"])) });

const types = (packages: Record<string, string>, folder = "") =>
  Object.fromEntries(
    Object.entries(packages).map(([name, text]) => [`${folder}node_modules/@types/${name}/index.d.ts`, text]),
  );

const HOST = "declare const host: string;";
const RUNNER = `/// <reference types="host" />\ndeclare function describe(): void;`;
const SERVER = {
  server: `import "server-core";\nexport declare const listen: () => void;`,
  "server-core": "export {};\ndeclare global { const serverWide: 1; }",
};

/** Each has its files, and the items that each config gets before this package. */
const CASES: Record<string, [Record<string, string>, Record<string, string[]>]> = {
  "a declared package with globals, though no file uses it, and none without": [
    { "package.json": declaring("host", "plain"), ...types({ host: HOST, plain: "export declare const plain: 1;" }) },
    { ".": ["host"] },
  ],
  "a declared package that only forwards to globals, though no file uses them": [
    {
      "package.json": declaring("runtime", "shell"),
      ...types({ runtime: `/// <reference types="runtime-types" />`, shell: `import "shell-types";` }),
      "node_modules/runtime-types/index.d.ts": "declare const Runtime: 1;",
      "node_modules/shell-types/index.d.ts": "export {};\ndeclare global { const Shell: 1; }",
    },
    { ".": ["runtime", "shell"] },
  ],
  "no package that only a dependency has brought": [
    { "package.json": declaring("server"), ...types(SERVER), "src/serve.ts": `export { listen } from "server";` },
    { ".": [] },
  ],
  "no package whose globals only its importers use": [
    { ...types(SERVER), "src/serve.ts": `import "server";\nvoid serverWide;` },
    { ".": [] },
  ],
  "one that a file needs when it is checked alone": [
    { ...types(SERVER), "src/serve.ts": `import "server";`, "src/alone.ts": "export const one = serverWide;" },
    { ".": ["server-core"] },
  ],
  "one that only a test outside the config needs": [
    { ...types({ host: HOST, runner: RUNNER, idle: "declare const idle: 1;" }), "test/app.test.ts": "describe();" },
    { ".": ["runner"] },
  ],
  "the one that declares what is needed, and none that only brings it": [
    { ...types({ host: HOST, runner: RUNNER }), "src/use.ts": "export const name = host;" },
    { ".": ["host"] },
  ],
  "no declared package that only brings globals which no file needs": [
    {
      "package.json": declaring("docker"),
      ...types({ docker: `/// <reference types="host" />\nexport {};` }),
      ...types({ host: HOST }, "node_modules/@types/docker/"),
    },
    { ".": [] },
  ],
  "one whose globals only the declarations of a dependency need": [
    {
      ...types({ host: "interface Bytes { size: number }", idle: "declare const idle: 1;" }),
      "node_modules/driver/index.d.ts": "export declare function read(): Bytes;",
      "src/use.ts": `import { read } from "driver";\nexport const bytes = read();`,
    },
    { ".": ["host"] },
  ],
  "one that a file needs without naming any of its globals": [
    {
      ...types({ lists: "interface Array<T> { last(): T }", newer: `/// <reference lib="es2022.array" />` }),
      "src/use.ts": "export const last = [1].last();",
      "test/app.test.ts": "export const first = [1].at(0);",
    },
    { ".": ["lists", "newer"] },
  ],
  "the one that declares what is needed, and none that brings another copy": [
    {
      ...types({ host: `/// <reference types="more" />\n/// <reference types="most" />\n${HOST}`, more: "", most: "" }),
      ...types({ zip: `/// <reference types="host" />\nexport {};` }),
      ...types({ host: HOST }, "node_modules/@types/zip/"),
      "src/use.ts": "export const name = host;",
    },
    { ".": ["host"] },
  ],
  "one for an ambient module": [
    { ...types({ images: `declare module "*.png";` }), "src/logo.ts": `export { default } from "./logo.png";` },
    { ".": ["images"] },
  ],
  "one with a comment that reads like an import": [
    { "package.json": declaring("host"), ...types({ host: `/*\nimport host from "host";\n*/\n${HOST}` }) },
    { ".": ["host"] },
  ],
  "what the root of a workspace declares, and nothing of a sibling's": [
    {
      "package.json": `{ "workspaces": ["api", "web"], "devDependencies": { "@types/host": "1" } }`,
      ...types({ host: HOST, runner: RUNNER }),
      "api/package.json": "{}",
      "api/tsconfig.json": `{ "extends": "../tsconfig.json", "include": ["src"] }`,
      "api/src/app.ts": NEEDS,
      "web/package.json": declaring("runner"),
      "web/tsconfig.json": CONFIG,
      "web/src/app.ts": NEEDS,
      "src/use.ts": "describe();",
    },
    { ".": ["host", "runner"], api: ["host"], web: ["host", "runner"] },
  ],
  "the nearer of two packages with one global first": [
    {
      "package.json": declaring("first", "second"),
      ...types({ first: "declare var describe: { each(): void };" }),
      ...types({ second: "declare var describe: { timeout(): void };" }, "e2e/"),
      "e2e/tsconfig.json": CONFIG,
      "e2e/src/app.ts": `${NEEDS}describe.timeout();`,
    },
    { ".": ["first"], e2e: ["second", "first"] },
  ],
};

for (const [name, [files, lists]] of Object.entries(CASES))
  test(`types list: it has ${name}`, async () => {
    const folder = installed("5.9", { "package.json": "{}", "tsconfig.json": CONFIG, "src/app.ts": NEEDS, ...files });
    const { exitCode, report } = await init(folder);
    assert.equal(exitCode, 0, report);
    for (const [place, items] of Object.entries(lists)) {
      const { compilerOptions } = JSON.parse(read(folder, `${place}/tsconfig.json`));
      assert.deepEqual(compilerOptions.types, [...items, "typed-object-entries"], place);
      assert.equal(ownTsc(folder, "-p", place), "");
    }
  });

async function belowPackages(code: string) {
  const above = installed("5.4", { ...types({ host: HOST }), "app/tsconfig.json": CONFIG, "app/src/app.ts": code });
  const folder = path.join(above, "app");
  execute(folder, "git", ["init"]);
  assert.deepEqual([(await init(folder)).exitCode, ownTsc(above, "-p", "app")], [0, ""]);
  return folder;
}

test("types list: it has no package from above the repository", async () => {
  const { compilerOptions } = JSON.parse(read(await belowPackages(NEEDS), "tsconfig.json"));
  assert.deepEqual(compilerOptions.types, ["typed-object-entries"]);
});

test("types list: a config that needs such a package keeps it, and gets a reference", async () => {
  const folder = await belowPackages(`${NEEDS}void host;`);
  assert.deepEqual(
    [read(folder, "tsconfig.json"), fs.existsSync(path.join(folder, "src", REFERENCE_FILE))],
    [CONFIG, true],
  );
});
