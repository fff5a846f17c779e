// The tool claims only what it checked, and changes no type that other code can see.
import assert from "node:assert/strict";
import { test } from "node:test";
import { after, before, BROKEN, CAST, unedited } from "./support/edits.mts";
import { APIS, config, fix, folderWith, installTypes, project, read, snapshot, tsc } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const LIBRARY = `export type Unit = "m" | "km";
export interface Options { host: string; port?: number }
const units = { m: 1, km: 1000 };
export const UNITS = Object.keys(units) as Unit[];
export const defaults = Object.fromEntries([["host", "db"]]) as Options;
export const locked = Object.fromEntries([["a", 1]]) as Readonly<{ a: number }>;
const hidden = Object.keys(units) as Unit[];
export const holder = { hidden };
export class Scale { names = Object.keys(units) as Unit[]; private own = Object.keys(units)« as Unit[]→»; }
export const annotated: Unit[] = Object.keys(units)« as Unit[]→»;
export function total() { return «(→»Object.keys(units)« as Unit[])→».reduce((sum, unit) => sum + units[unit], 0); }
export default Object.keys(units) as Unit[];
`;

const TYPOS = `const counts = { posts: 1, replies: 2 };
«→// Possible bug (TS2367): The type lacks the key "reply". Did you mean "replies"?\n»export const kept = Object.entries«→<number>»(counts).filter(([name]) => name !== "reply");
«→// Possible bug (TS2678): The type lacks the key "post". Did you mean "posts"?\n»for (const name of Object.keys(counts«→ as object»)) switch (name) { case "post": break; }
`;

for (const version of APIS) {
  test(`unchecked: emitted declarations are the same after --fix, on ${version}`, async (t) => {
    const options = {
      declaration: true,
      emitDeclarationOnly: true,
      outDir: "out",
      types: ["typed-object-entries/all"],
    };
    const folder = project(version, { "index.ts": before(LIBRARY) }, options);
    installTypes(folder);
    const declarations = () => tsc(folder) + read(folder, "out/index.d.ts");
    const declared = declarations();
    assertSnapshot(t, await fix(folder));
    assert.equal(read(folder, "index.ts"), after(LIBRARY));
    assert.equal(declarations(), declared);
  });

  test(`unchecked: components are counted, and the exports that they may import keep their types, on ${version}`, async (t) => {
    const folder = project(version, {
      "index.ts": before(LIBRARY),
      "main.ts": `import App from "./App.vue";\nexport { App };`,
      ...Object.fromEntries(["App.vue", "b/Card.vue", "Page.svelte", "Home.astro"].map((file) => [file, ""])),
    });
    const outcome = await fix(folder);
    assertSnapshot(t, outcome);
    assert.equal(read(folder, "index.ts"), after(LIBRARY));
  });

  test(`unchecked: a comparison that no key can pass is a possible bug, on ${version}`, async (t) => {
    const folder = project(version, { "app.ts": before(TYPOS + CAST) });
    assertSnapshot(t, await fix(folder, { keepsErrors: true }));
    assert.equal(read(folder, "app.ts"), before(TYPOS) + after(CAST));
    assertSnapshot(t, await fix(folder));
    assert.equal(read(folder, "app.ts"), after(TYPOS + CAST));
  });
}

test("unchecked: each error that a loosened call hides is listed, and a lookup is no possible bug", async () => {
  const lookups = Array.from({ length: 12 }, (_, index) => `new Set(Object.keys({ large: 1 })).has("larg${index}");\n`);
  const { report } = await fix(project("7.1", { "app.ts": lookups.join("") }), { entries: ["keys"] });
  assert.equal(report.match(/^app\.ts:\d+:\d+ {2}TS2345/gm)?.length, 12);
  assert.doesNotMatch(report, /possible bug/i);
});

test("unchecked: a config that reaches an edited file is named first and in the last line, and the rest are counted", async (t) => {
  const others = Array.from({ length: 11 }, (_, index) => [`aux/t${index}/tsconfig.json`, config()]);
  const folder = project("7.1", {
    "tsconfig.json": config({}, { include: ["src"] }),
    "tsconfig.spec.json": config({ types: [], paths: { "~/*": ["./src/*"] } }, { include: ["spec"] }),
    "src/index.ts": before(CAST + BROKEN),
    "spec/index.ts": `import "~/index";`,
    "other/tsconfig.json": config(),
    "other/index.ts": "export {};",
    ...Object.fromEntries(others),
  });
  assertSnapshot(t, await fix(folder, { action: "report" }));
  assertSnapshot(t, await fix(folder, { action: "report", isVerbose: true }));
  assertSnapshot(t, await fix(folder, { paths: [".", "tsconfig.spec.json", "other"] }));
});

const ANGULAR = `import { Component } from "@angular/core";
const PRICES = { tea: 1, rice: 2 };
@Component({ templateUrl: "./menu.html" })
class Menu {
  drinks = Object.keys(PRICES);
  private kept = Object.keys(PRICES) as ("tea" | "rice" | "soup")[];
  protected total() { return «(→»Object.keys(PRICES)« as ("tea" | "rice")[])→».length; }
}
void Menu;
`;

for (const version of APIS)
  test(`unchecked: Angular templates are named with their command, and the members that they see stay, on ${version}`, async (t) => {
    const folder = project(version, {
      "node_modules/@angular/core/index.d.ts":
        "export function Component(settings: object): (...all: unknown[]) => void;",
      "menu.ts": before(ANGULAR),
    });
    assertSnapshot(t, await fix(folder));
    assert.equal(read(folder, "menu.ts"), after(ANGULAR));
  });

test("unchecked: other embedded code is named, and guards only what it can import", async (t) => {
  const wide = `export const wide = Object.keys({ a: 1 })« as ("a" | "b")[]→»;\n`;
  const folder = project("7.1", {
    "package.json": "{}",
    ...unedited({ "free.ts": wide, "used.ts": wide }),
    "docs/page.mdx": `import { wide } from "../used";\n\n# Title`,
    "site/package.json": "{}",
    "site/card.gts": "",
  });
  assertSnapshot(t, await fix(folder));
  assert.deepEqual([read(folder, "free.ts"), read(folder, "used.ts")], [after(wide), before(wide)]);
});

const WORKSPACES = {
  npm: { "package.json": JSON.stringify({ workspaces: ["packages/*"] }) },
  pnpm: { "pnpm-workspace.yaml": "# The packages\npackages:\n  - 'packages/*'\n" },
  "code-free": { "pnpm-workspace.yaml": "packages: [packages/*]", "tsconfig.json": `{ "files": [] }` },
};

for (const [manager, root] of Object.entries(WORKSPACES)) {
  test(`unchecked: the root of a ${manager} workspace stands for its packages`, async (t) => {
    const code = `export const wide = Object.keys({ a: 1 }) as ("a" | "b")[];\n${CAST}`;
    const folder = folderWith("7.1", {
      ...root,
      ...Object.fromEntries(
        ["core", "app"].flatMap((name) => [
          [`packages/${name}/package.json`, "{}"],
          [`packages/${name}/tsconfig.json`, config()],
        ]),
      ),
      ...unedited({ "packages/core/index.ts": code }),
      "packages/app/main.ts": `import { wide } from "../core/index";\nwide.push("b");`,
    });
    assertSnapshot(t, await fix(folder));
    assert.equal(read(folder, "packages/core/index.ts"), after(code));
  });
}

test("unchecked: with a compiler older than 5.4, --fix writes nothing", async (t) => {
  const folder = project(undefined, {
    "node_modules/typescript/package.json": `{ "version": "5.2.2" }`,
    "app.ts": before(CAST),
  });
  const files = snapshot(folder);
  assertSnapshot(t, await fix(folder));
  assert.deepEqual(snapshot(folder), files);
});

test("unchecked: a run on one folder says nothing of the embedded code elsewhere", async (t) => {
  const folder = folderWith("7.1", {
    "package.json": "{}",
    "tool/tsconfig.json": config(),
    "tool/app.ts": before(CAST),
    "site/package.json": "{}",
    "site/Home.astro": "",
    "site/tsconfig.json": `{ "extends": "astro/tsconfigs/strict" }`,
    "theme/Card.vue": "",
  });
  assertSnapshot(t, await fix(folder, { paths: ["tool"] }));
});

test("unchecked: files that a content mapper reads are named, and are no error of the project", async (t) => {
  const folder = project("7.1", {
    "tsconfig.json": config({}, { contentMappers: [{ package: "mapper", extensions: [".page"] }] }),
    "node_modules/mapper/package.json": JSON.stringify({
      name: "mapper",
      version: "1.0.0",
      typescript: { contentMapper: { exec: ["node", "map.js"] } },
    }),
    "home.page": "",
    "app.ts": `import home from "./home.page";\nexport const names = Object.keys({ home });`,
  });
  assertSnapshot(t, await fix(folder));
});
