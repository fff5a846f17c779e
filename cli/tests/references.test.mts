// A referenced project is read from its declarations, as `tsc --build` reads it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import { assertEdited, config, init, installed, ownTsc, read } from "./support/projects.mts";

/** `api` refers to `db`, and both have the same options unless `ofDb` says otherwise. */
function solution(options: object = {}, ofDb: object = {}) {
  const built = { composite: true, outDir: "dist", rootDir: "src", ...options };
  return {
    "package.json": `{ "private": true, "workspaces": ["api", "db"] }`,
    "tsconfig.json": `{ "files": [], "references": [{ "path": "db" }, { "path": "api" }] }`,
    "db/package.json": `{ "private": true }`,
    "db/tsconfig.json": config({ ...built, ...ofDb }, { include: ["src"] }),
    "api/package.json": `{ "private": true }`,
    "api/tsconfig.json": config(built, { include: ["src"], references: [{ path: "../db" }] }),
    "api/src/free.ts": `${NEEDS.replace("export const", "const")}void counts;\nexport {};\n`,
  };
}

async function assertBuildsAfterInit(version: string, files: Record<string, string>) {
  const folder = installed(version, files);
  assert.equal(ownTsc(folder, "--build"), "");
  const { exitCode, report } = await init(folder);
  assert.deepEqual([exitCode, ownTsc(folder, "--build", "--force")], [0, ""], report);
  assertEdited(folder, Object.fromEntries(Object.entries(files).filter(([file]) => file.includes("/src/"))));
  return folder;
}

const comparing = (name: string) => `import { stock } from "../../db/src/index";
export const has = Object.keys(stock«→ as object»).some((part) => part === "${name}");\n`;

for (const version of ["5.9", "7.1"]) {
  test(`references: a member that stripInternal takes out is no key, on ${version}`, async () =>
    void (await assertBuildsAfterInit(version, {
      ...solution({ stripInternal: true }),
      "db/src/index.ts": `export interface Stock {\n  nails: number;\n  /** @internal */\n  secret: number;\n}
export declare const stock: Stock;\n`,
      "api/src/main.ts": comparing("secret"),
    })));

  test(`references: declarations of an earlier build hide no error, on ${version}`, async () =>
    void (await assertBuildsAfterInit(version, {
      ...solution({ disableSourceOfProjectReferenceRedirect: true }),
      "db/src/index.ts": `declare const sides: ("left" | "right")[];
export const widths = Object.fromEntries«→<number>»(sides.map((side) => [side, 1]));\n`,
      "api/src/main.ts": `import { widths } from "../../db/src/index";\nexport const at = (name: string) => widths[name];\n`,
    })));

  test(`references: a const enum is no error under isolatedModules, on ${version}`, async () => {
    const folder = installed(version, {
      ...solution({ isolatedModules: true }),
      "db/src/index.ts": "export const enum Unit { Box }\nexport namespace Sizes { export const enum Pack { Six } }\n",
      "api/src/main.ts": `import { Sizes, Unit } from "../../db/src/index";\nexport const all = [Unit.Box, Sizes.Pack.Six];\n`,
    });
    assert.equal(ownTsc(folder, "--build"), "");
    const { exitCode, report } = await init(folder);
    assert.equal(exitCode, 0);
    assert.doesNotMatch(report, /of its own/);
  });

  for (const [kind, code] of Object.entries({
    module: "export const stock = { nails: 3, bolts: 5 };\n",
    CommonJS: "exports.stock = { nails: 3, bolts: 5 };\n",
  }))
    test(`references: an object of a JavaScript ${kind} project has its declared keys, on ${version}`, async () =>
      void (await assertBuildsAfterInit(version, {
        ...solution({ allowJs: true }, { strict: false }),
        "db/src/index.js": code,
        "api/src/main.ts": comparing("washers"),
      })));
}

test("references: a new list has a package that only the sources of a referenced project bring", async () => {
  const folder = await assertBuildsAfterInit("5.9", {
    ...solution(),
    "db/package.json": `{ "private": true, "devDependencies": { "@types/host": "1" } }`,
    "node_modules/@types/host/index.d.ts": "declare const host: string;",
    "node_modules/driver/index.d.ts": `/// <reference types="host" />\nexport declare function connect(): number;`,
    "db/src/index.ts": `import { connect } from "driver";\nexport const port: number = connect();\n`,
    "api/src/main.ts": `import { port } from "../../db/src/index";\nexport const address = host + port;\n`,
  });
  const { compilerOptions } = JSON.parse(read(folder, "api/tsconfig.json"));
  assert.deepEqual(compilerOptions.types, ["host", "typed-object-entries"]);
});
