// The tool claims only what it checked, and changes no type that other code can see.
import assert from "node:assert/strict";
import { test } from "node:test";
import { after, before, BROKEN, CAST, unedited } from "./support/edits.mts";
import { APIS, config, fix, folderWith, installTypes, project, read, snapshot, tsc } from "./support/projects.mts";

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
    assert.match(kept.report, /TS2367[^]*TS2678[^]*2 new errors left$/);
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

test("unchecked: other configs are named, and are checked once their paths are given", async () => {
  const others = Array.from({ length: 11 }, (_, index) => [`tools/t${index}/tsconfig.json`, config()]);
  const folder = project("7.1", {
    "tsconfig.json": config({}, { include: ["src"] }),
    "tsconfig.spec.json": config({ types: [] }, { include: ["spec"] }),
    "src/index.ts": before(CAST + BROKEN),
    "spec/index.ts": `import "../src/index";`,
    "other/tsconfig.json": config(),
    "other/index.ts": "export {};",
    ...Object.fromEntries(others),
  });
  const alone = (await fix(folder, { action: "report" })).report;
  assert.match(
    alone,
    /Not checked: 13 other configs.* Each must load the entry points.*\n( {2}\S+\.json\n){10} {2}\.\.\. and 3 more\n/,
  );
  const { report } = await fix(folder, { paths: [".", "tsconfig.spec.json", "other"] });
  assert.match(report, /Not checked: 11 other configs/);
  const [needing, rest] = report.slice(report.indexOf("the edits need them")).split("hold no edited file");
  assert.match(needing!, /tsconfig\.spec\.json/);
  assert.doesNotMatch(needing!, /other\/tsconfig/);
  assert.match(rest!, /other\/tsconfig/);
});

const WORKSPACES = {
  npm: { "package.json": JSON.stringify({ workspaces: ["packages/*"] }) },
  pnpm: { "pnpm-workspace.yaml": "# The packages\npackages:\n  - 'packages/*'\n" },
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
