// A package with a lock file of its own is installed and built alone, unless a workspace lists it.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import { assertEdited, config, init, installed, installTypes, read, snapshot } from "./support/projects.mts";

const APP = { "tsconfig.json": config({ noEmit: true }, { include: ["src"] }), "src/app.ts": NEEDS };

const within = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));

const PNPM_ROOT = { "package.json": "{}", "pnpm-lock.yaml": "", "pnpm-workspace.yaml": "packages: [apps/*]" };

const COMMANDS = {
  "package-lock.json": "npm install -D ./tarballs/",
  "yarn.lock": "yarn add -D ./tarballs/",
  "pnpm-lock.yaml": "pnpm add -D --ignore-workspace ./tarballs/",
};

for (const [lockFile, command] of Object.entries(COMMANDS))
  test(`installed alone: with ${lockFile}, the types at the root do not count, and the command is for its folder`, async () => {
    const site = within("site", { ...APP, "package.json": "{}", [lockFile]: "" });
    const folder = installed("7.1", { ...PNPM_ROOT, ...APP, ...site });
    const untouched = snapshot(folder);
    const { exitCode, report } = await init(folder);
    assert.deepEqual([exitCode, snapshot(folder)], [1, untouched]);
    assert.ok(report.includes(`\nInstall the types, in site: ${command}`), report);
    assert.match(report, /^site\/tsconfig\.json cannot resolve.*\nPack .*, in site: /);

    installTypes(path.join(folder, "site"));
    assert.equal((await init(folder)).exitCode, 0);
    assertEdited(folder, { "src/app.ts": NEEDS, "site/src/app.ts": NEEDS });
  });

test("installed alone: a package that a workspace lists is not, whatever lock file it has", async () => {
  const web = within("apps/web", { ...APP, "package.json": "{}", "pnpm-lock.yaml": "" });
  const folder = installed("7.1", { ...PNPM_ROOT, ...web });
  assert.equal((await init(folder)).exitCode, 0);
  assertEdited(folder, { "apps/web/src/app.ts": NEEDS });
});

test("installed alone: its new list has nothing that only the root declares", async () => {
  const folder = installed("5.9", {
    ...APP,
    "package.json": `{ "workspaces": ["apps/*"], "devDependencies": { "@types/host": "1" } }`,
    "node_modules/@types/host/index.d.ts": "declare const host: string;",
    ...within("functions", { ...APP, "package.json": "{}", "package-lock.json": "{}" }),
  });
  installTypes(path.join(folder, "functions"));
  assert.equal((await init(folder)).exitCode, 0);
  const listOf = (file: string) => JSON.parse(read(folder, file)).compilerOptions.types.slice(0, -1);
  assert.deepEqual([listOf("tsconfig.json"), listOf("functions/tsconfig.json")], [["host"], []]);
});
