// The tool claims only what it checked, and changes no type that other code can see.
import assert from "node:assert/strict";
import { test } from "node:test";
import { after, before, BROKEN, CAST, unedited } from "./support/edits.mts";
import {
  APIS,
  config,
  fix,
  folderWith,
  installTypes,
  lastLine,
  project,
  read,
  snapshot,
  tsc,
} from "./support/projects.mts";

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
export const kept = Object.entries«→<number>»(counts).filter(([name]) => name !== "reply");
for (const name of Object.keys(counts«→ as object»)) switch (name) { case "likes": break; }
`;

for (const version of APIS) {
  test(`unchecked: emitted declarations are the same after --fix, on ${version}`, async () => {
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
    const { report, exitCode } = await fix(folder);
    assert.equal(read(folder, "index.ts"), after(LIBRARY));
    assert.equal(declarations(), declared);
    assert.match(report, /4 needless casts stay: its removal changes the emitted declarations/);
    assert.equal(exitCode, 0);
  });

  test(`unchecked: components are counted, and the exports that they may import keep their types, on ${version}`, async () => {
    const folder = project(version, {
      "index.ts": before(LIBRARY),
      "main.ts": `import App from "./App.vue";\nexport { App };`,
      ...Object.fromEntries(["App.vue", "b/Card.vue", "Page.svelte", "Home.astro"].map((file) => [file, ""])),
    });
    const { report } = await fix(folder);
    assert.equal(read(folder, "index.ts"), after(LIBRARY));
    for (const line of [/2 \.vue files.* vue-tsc/, /1 \.svelte file.* svelte-check/, /1 \.astro file.* astro check/])
      assert.match(report, line);
    assert.match(report, /4 needless casts stay: .* unchecked code/);
    assert.doesNotMatch(report, /dependencies/);
  });

  test(`unchecked: a comparison that no key can pass is a possible bug, on ${version}`, async () => {
    const folder = project(version, { "app.ts": before(TYPOS + CAST) });
    const bugs =
      /2 possible bugs.*\n {2}app\.ts:2:\d+ {2}name !== "reply" {2}Did you mean "replies"\?\n {2}app\.ts:3:\d+ {2}case "likes"\n/;
    const kept = await fix(folder, { keepsErrors: true });
    assert.equal(read(folder, "app.ts"), before(TYPOS) + after(CAST));
    assert.match(kept.report, /TS2367[^]*TS2678[^]*2 new errors left\. /);
    assert.equal(kept.exitCode, 1);
    const { report, exitCode } = await fix(folder);
    assert.equal(read(folder, "app.ts"), after(TYPOS + CAST));
    assert.match(report, bugs);
    assert.equal(exitCode, 0);
  });
}

test("unchecked: a lookup is a possible bug only if its name is no key", async () => {
  const code = `declare const ok: boolean;
    (ok ? Object.keys({ small: 1 }) : []).includes("small");
    new Set(Object.keys({ large: 1 })).has("larg");`;
  const { report } = await fix(project("7.1", { "app.ts": code }), { entries: ["keys"] });
  assert.match(report, /1 possible bug,.*\n.*has\("larg"\) {2}Did you mean "large"\?\n\n/);
});

test("unchecked: a config that reaches an edited file is named first and in the last line, and the rest are counted", async () => {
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
  const alone = (await fix(folder, { action: "report" })).report;
  assert.match(
    alone,
    /1 other config that reaches an edited file\..*\n {2}tsconfig\.spec\.json\n\n12 other configs reach no edited file.*\n\n/,
  );
  assert.match(lastLine(alone), /Not checked: 1 other config that reaches an edited file$/);
  const verbose = (await fix(folder, { action: "report", isVerbose: true })).report;
  assert.match(verbose, /12 other configs reach no edited file.*\n( {2}\S+\.json\n){12}\n/);

  const { report } = await fix(folder, { paths: [".", "tsconfig.spec.json", "other"] });
  assert.doesNotMatch(report, /Not checked/);
  const [needing, rest] = report.slice(report.indexOf("the edits need them")).split("hold no edited file");
  assert.match(needing!, /tsconfig\.spec\.json/);
  assert.doesNotMatch(needing!, /other\/tsconfig/);
  assert.match(rest!, /other\/tsconfig/);
});

test("unchecked: the advice for a config that inherits its types is a reference", async () => {
  const folder = project("7.1", {
    "base.json": config({ types: [] }),
    "tsconfig.json": JSON.stringify({ extends: "./base.json", include: ["src"] }),
    "src/app.ts": before(CAST),
  });
  const { report } = await fix(folder);
  assert.match(report, /create src\/typed-object-entries-env\.d\.ts with:\n\/\/\/ <reference/);
  assert.doesNotMatch(report, /compilerOptions\.types/);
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
  test(`unchecked: Angular templates are named with their command, and the members that they see stay, on ${version}`, async () => {
    const folder = project(version, {
      "node_modules/@angular/core/index.d.ts":
        "export function Component(settings: object): (...all: unknown[]) => void;",
      "menu.ts": before(ANGULAR),
    });
    const { report } = await fix(folder);
    assert.equal(read(folder, "menu.ts"), after(ANGULAR));
    assert.match(report, /templates of the Angular components in 1 file\..* run ngc -p tsconfig\.json --noEmit\n/);
    assert.match(report, /1 needless cast stays: .* unchecked code/);
    assert.match(lastLine(report), /Not checked: the templates of the Angular components/);
  });

test("unchecked: other embedded code is named, and guards only what it can import", async () => {
  const wide = `export const wide = Object.keys({ a: 1 })« as ("a" | "b")[]→»;\n`;
  const folder = project("7.1", {
    "package.json": "{}",
    ...unedited({ "free.ts": wide, "used.ts": wide }),
    "docs/page.mdx": `import { wide } from "../used";\n\n# Title`,
    "site/package.json": "{}",
    "site/card.gts": "",
  });
  const { report } = await fix(folder);
  assert.deepEqual([read(folder, "free.ts"), read(folder, "used.ts")], [after(wide), before(wide)]);
  assert.match(report, /Not checked: 1 \.mdx file[^]*Not checked: 1 \.gts file/);
  assert.match(lastLine(report), /Not checked: 1 \.mdx file$/);
});

const WORKSPACES = {
  npm: { "package.json": JSON.stringify({ workspaces: ["packages/*"] }) },
  pnpm: { "pnpm-workspace.yaml": "# The packages\npackages:\n  - 'packages/*'\n" },
  "code-free": { "pnpm-workspace.yaml": "packages: [packages/*]", "tsconfig.json": `{ "files": [] }` },
};

for (const [manager, root] of Object.entries(WORKSPACES)) {
  test(`unchecked: the root of a ${manager} workspace stands for its packages`, async () => {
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
    const { report, exitCode } = await fix(folder);
    assert.equal(read(folder, "packages/core/index.ts"), after(code));
    assert.doesNotMatch(report, /Not checked/);
    assert.equal(exitCode, 0);
  });
}

test("unchecked: with a compiler older than 5.4, --fix writes nothing", async () => {
  const folder = project(undefined, {
    "node_modules/typescript/package.json": `{ "version": "5.2.2" }`,
    "app.ts": before(CAST),
  });
  const files = snapshot(folder);
  const { report, exitCode } = await fix(folder);
  assert.match(report, /5\.2\.2.* 5\.4 or later\. Upgrade/);
  assert.equal(exitCode, 1);
  assert.deepEqual(snapshot(folder), files);
});
