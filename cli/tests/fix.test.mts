import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { memoize } from "../src/common/collections.mts";
import {
  ACROSS_FILES,
  after,
  before,
  BROKEN,
  CALLS,
  CAST,
  CASTS,
  DIRECTIVES,
  withMark,
  KEPT_CASTS,
  LINT_COMMENTS,
  SHARED,
  unedited,
} from "./support/edits.mts";
import {
  APIS,
  assertEdited,
  config,
  execute,
  fix,
  init,
  installed,
  installTypes,
  project,
  read,
  snapshot,
  tsc,
} from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const EDITS = [
  ...Object.entries({
    removes: CASTS,
    "keeps a cast:": KEPT_CASTS,
    "directive:": DIRECTIVES,
    "lint comment:": LINT_COMMENTS,
    "loosens:": CALLS,
  })
    .flatMap(([kind, cases]) => Object.entries(cases).map(([name, code]) => ({ name: `${kind} ${name}`, code })))
    .map(({ name, code }, index) => ({
      name,
      file: `case${index}.ts`,
      code: code.includes("import ") ? code : `${code}\nexport {};`,
    })),
  ...Object.entries(ACROSS_FILES).map(([file, code]) => ({ name: `across files: ${file}`, file, code })),
];

const OPTIONS = { noUnusedLocals: true, noEmit: true, jsx: "react" };

/** One run serves all the cases, and is made for the first test that asks. */
const fixedWith = memoize(async (version: string) => {
  const folder = project(
    version,
    { ...SHARED, ...Object.fromEntries(EDITS.map(({ file, code }) => [file, before(code)])) },
    OPTIONS,
  );
  assert.equal(tsc(folder), "");
  return { folder, ...(await fix(folder, { isVerbose: true })) };
});

for (const version of APIS) {
  test(`fix: ${version} reports every edit, and each cast that stays`, async (t) =>
    assertSnapshot(t, await fixedWith(version)));

  for (const { name, file, code } of EDITS)
    test(`fix: ${name}, on ${version}`, async () =>
      assert.equal(read((await fixedWith(version)).folder, file), after(code)));

  test(`fix: the result compiles once it loads the package, and a second run changes nothing, on ${version}`, async () => {
    const edited = Object.fromEntries(EDITS.map(({ file, code }) => [file, after(code)]));
    const folder = project(version, { ...SHARED, ...edited }, { ...OPTIONS, types: ["typed-object-entries/all"] });
    installTypes(folder);
    assert.equal(tsc(folder), "");
    const files = snapshot(folder);
    assert.equal((await fix(folder, { entries: undefined })).exitCode, 0);
    assert.deepEqual(snapshot(folder), files);
  });

  test(`fix: the factory that JSX calls stays imported, on ${version}`, async () => {
    const code = `import { h } from "./h";
      interface Slots { a: { tag: string } }
      declare const slots: Slots;
      export const list = <p>{Object.values(slots)« as h.JSX.Element[]→»}</p>;`;
    const files = {
      "h.ts": `export function h() {}
        export declare namespace h.JSX { interface Element { tag: string } interface IntrinsicElements { p: object } }`,
      "app.tsx": code,
    };
    const folder = project(version, unedited(files), { jsx: "preserve", jsxFactory: "h" });
    await fix(folder);
    assertEdited(folder, files);
  });

  test(`fix: a cast stays if it is the last use of an import that is emitted, on ${version}`, async (t) => {
    const files = {
      "registry.ts": "export const registry = { left: 1 };",
      "app.ts": `import { registry } from "./registry";\nexport const names = Object.keys({ left: 0 }) as (keyof typeof registry)[];`,
    };
    const folder = project(version, files, { verbatimModuleSyntax: true });
    assertSnapshot(t, await fix(folder));
    assertEdited(folder, files);
  });

  test(`fix: it keeps a byte-order mark, line ends and the file's mode, on ${version}`, async () => {
    const folder = project(version, {});
    const file = path.join(folder, "marked.ts");
    fs.writeFileSync(file, withMark(before(CAST + BROKEN)), { mode: 0o750 });
    await fix(folder);
    assert.deepEqual(fs.readFileSync(file), withMark(after(CAST + BROKEN)));
    assert.equal(fs.statSync(file).mode & 0o777, 0o750);
  });

  test(`fix: a file that is not UTF-8 is checked, named and left as it is, on ${version}`, async (t) => {
    const code = before(CAST + BROKEN);
    const folder = project(version, {
      "little-endian.ts": Buffer.from(`\uFEFF${code}`, "utf16le"),
      "big-endian.ts": Buffer.from(`\uFEFF${code}`, "utf16le").swap16(),
      "code-page.ts": Buffer.concat([Buffer.from("// caf\xe9 \xe2\x82\n", "latin1"), Buffer.from(code)]),
    });
    const files = snapshot(folder);
    assertSnapshot(t, await fix(folder));
    assert.deepEqual(snapshot(folder), files);
  });

  test(`fix: a ! that the package makes needless goes as a cast does, on ${version}`, async () => {
    const files = {
      "app.ts": `const bins = { paper: 2, glass: 5 };
const tags = Object.fromEntries(Object.entries(bins).map(([bin, load]) => [bin, String(load)]));
«// eslint-disable-next-line @typescript-eslint/no-non-null-assertion\n→»export const width = tags.glass«!→».length;
export const needed = Object.fromEntries(Object.entries(bins).slice(1)).glass!.toFixed();
export const neverNeeded = Object.keys(bins).length!;
const named = Object.fromEntries(Object.keys(bins).map((bin) => [bin« as "paper" | "glass"→», [1]]));
export const first = named.paper«!→»[0]!;
`,
    };
    const folder = installed(version, {
      ...files,
      "tsconfig.json": config({ noEmit: true, noUncheckedIndexedAccess: true }),
    });
    const { exitCode, report } = await init(folder);
    assertEdited(folder, files);
    assert.match(report, /^app\.ts:4:32 {2}!$/m);
    assert.deepEqual([exitCode, tsc(folder)], [0, ""]);
  });

  test(`fix: it names what it may not edit, and exits with 1, on ${version}`, async (t) => {
    const code = before(CAST + BROKEN);
    const outer = project(version, {
      "app/tsconfig.json": config({ checkJs: true, noEmit: true }),
      "app/main.ts": `import "../outside";\nimport "dependency";`,
      "app/script.js": `${before(BROKEN)}export const names = /** @type {"x"[]} */ (Object.keys({ x: 1 }));`,
      "app/locked.ts": code,
      "app/unchecked.ts": `// @ts-nocheck\n${code}`,
      "app/schema.ts": `/**\n * @generated by a script\n */\n${code}`,
      "app/built/out.ts": code,
      ".gitignore": "built\n",
      "package.json": "{}",
      "app/node_modules/dependency/index.ts": code,
      "outside.ts": code,
      "linked.ts": code,
    });
    fs.chmodSync(path.join(outer, "app/locked.ts"), 0o444);
    fs.symlinkSync(path.join(outer, "linked.ts"), path.join(outer, "app/link.ts"));
    // Without a repository, the rules are read from the files.
    if (version === "7.1") execute(outer, "git", ["init"]);
    const files = snapshot(outer);
    assertSnapshot(t, await fix(path.join(outer, "app"), { isVerbose: true }));
    assert.deepEqual(snapshot(outer), files);
  });

  test(`fix: ${version} leaves a file with syntax errors as it is`, async (t) => {
    const broken = project(version, { "unclosed.ts": `${before(CAST)}use(` });
    fs.writeFileSync(path.join(broken, "binary.ts"), Buffer.from(`\xff ${before(BROKEN)}`, "latin1"));
    const files = snapshot(broken);
    assertSnapshot(t, await fix(broken));
    assert.deepEqual(snapshot(broken), files);
  });

  test(`fix: where an implicit any is allowed, a cast that prevents one stays, on ${version}`, async () => {
    const code = `interface Size { width: number }
      declare const size: Size, text: string;
      const copy = Object.fromEntries(Object.entries(size)) as Record<string, number>;
      export const read = copy[text];
      export const names = Object.keys(size)« as "width"[]→»;`;
    const lax = project(version, { "app.ts": before(code) }, { strict: false });
    await fix(lax);
    assert.equal(read(lax, "app.ts"), after(code));
  });

  test(`fix: an import that is emitted stays, and so does an error that was there, on ${version}`, async (t) => {
    const code = `import {« type Side →»} from "./side";
      export const names: number = «(→»Object.keys({ left: 1 })« as Side[])→».join();`;
    const files = { "side.ts": `export type Side = "left";`, "app.ts": before(code) };
    const verbatim = project(version, files, { verbatimModuleSyntax: true });
    assertSnapshot(t, await fix(verbatim));
    assert.equal(read(verbatim, "app.ts"), after(code));
  });

  test(`fix: it mends an error in one project by an edit in another, on ${version}`, async (t) => {
    const code = `export const names = Object.keys({ cpu: 1 }«→ as object»);`;
    const monorepo = project(version, {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
      "core/tsconfig.json": config({ composite: true }),
      "core/index.ts": before(code),
      "app/tsconfig.json": config({ composite: true, types: [] }, { references: [{ path: "../core" }] }),
      "app/main.ts": `import { names } from "../core/index";\nnames.push("disk");`,
    });
    assertSnapshot(t, await fix(monorepo));
    assert.equal(read(monorepo, "core/index.ts"), after(code));
  });
}
