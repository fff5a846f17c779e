import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { writeDraft } from "../preview/fix/write.mts";
import { insertion } from "../preview/project/draft.mts";
import { inWorkspace } from "../preview/run.mts";
import { compile } from "../scripts/lib/compilers.mts";
import { copyPackage } from "../scripts/lib/package.mts";
import { packageIn, writeFiles } from "../scripts/lib/scratch.mts";
import { ACROSS_FILES, after, before, CALLS, CASTS, DIRECTIVES, KEPT_CASTS, SHARED } from "./preview/edits.mts";
import { APIS, config, fix, preview, project, read, snapshot, start } from "./preview/projects.mts";
import { assertNoErrors } from "./support/assertions.mts";

const EDITS = [
  ...Object.entries({ removes: CASTS, "keeps a cast:": KEPT_CASTS, "directive:": DIRECTIVES, "loosens:": CALLS })
    .flatMap(([kind, cases]) => Object.entries(cases).map(([name, code]) => ({ name: `${kind} ${name}`, code })))
    .map(({ name, code }, index) => ({
      name,
      file: `case${index}.ts`,
      code: code.includes("import ") ? code : `${code}\nexport {};`,
    })),
  ...Object.entries(ACROSS_FILES).map(([file, code]) => ({ name: `across files: ${file}`, file, code })),
];

const CAST = `export const names = Object.keys({ é: 1 })« as "é"[]→»; // é\r\nexport const size = 1;\n`;
const BROKEN = `export const found = new Map(Object.entries«→<number>»({ x: 1 })).get(String(1));\n`;

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  "marked.ts": (text) => Buffer.from(`\uFEFF// 😀\r\n${text}`),
  "little-endian.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "code-page.ts": (text) => Buffer.concat([Buffer.from("// caf\xe9 \xe2\x82\n", "latin1"), Buffer.from(text)]),
};

for (const version of APIS) {
  const options = { noUnusedLocals: true, noEmit: true, jsx: "react" };
  const folder = project(
    version,
    { ...SHARED, ...Object.fromEntries(EDITS.map(({ file, code }) => [file, before(code)])) },
    options,
  );

  test(`fix: it leaves no error, and says what to load, on ${version}`, async () => {
    assertNoErrors(compile("7.1", folder));
    const { report, exitCode } = await fix(folder);
    assert.equal(exitCode, 0, report);
    assert.match(
      report,
      /0 new errors left\n\n.*\nInstall: npm install -D \S.*\n.*\n\/\/\/ <reference types="typed-object-entries\/all" \/>$/,
    );
  });

  for (const { name, file, code } of EDITS)
    test(`fix: ${name}, on ${version}`, () => assert.equal(read(folder, file), after(code)));

  test(`fix: the result compiles once it loads the package, and a second run changes nothing, on ${version}`, async () => {
    copyPackage(packageIn(folder));
    writeFiles(folder, { "tsconfig.json": config({ ...options, types: ["typed-object-entries/all"] }) });
    assertNoErrors(compile("7.1", folder));
    const files = snapshot(folder);
    assert.match((await fix(folder, { entries: undefined })).report, /^0 files edited: .* 0 new errors left$/);
    assert.deepEqual(snapshot(folder), files);
  });

  test(`fix: it keeps encodings, line ends and file modes, on ${version}`, async () => {
    const encoded = project(version, {});
    for (const [file, encode] of Object.entries(ENCODINGS))
      fs.writeFileSync(path.join(encoded, file), encode(before(CAST + BROKEN)), { mode: 0o750 });
    assert.equal((await fix(encoded)).exitCode, 0);
    for (const [file, encode] of Object.entries(ENCODINGS)) {
      assert.deepEqual(fs.readFileSync(path.join(encoded, file)), encode(after(CAST + BROKEN)), file);
      assert.equal(fs.statSync(path.join(encoded, file)).mode & 0o777, 0o750);
    }
  });

  test(`fix: it names what it may not edit, and exits with 1, on ${version}`, async () => {
    const code = before(CAST + BROKEN);
    const outer = project(version, {
      "app/tsconfig.json": config({ checkJs: true, noEmit: true }),
      "app/main.ts": `import "../outside";\nimport "dependency";`,
      "app/script.js": `${before(BROKEN)}export const names = /** @type {"x"[]} */ (Object.keys({ x: 1 }));`,
      "app/locked.ts": code,
      "app/node_modules/dependency/index.ts": code,
      "outside.ts": code,
      "linked.ts": code,
    });
    fs.chmodSync(path.join(outer, "app/locked.ts"), 0o444);
    fs.symlinkSync(path.join(outer, "linked.ts"), path.join(outer, "app/link.ts"));
    const files = snapshot(outer);
    const { report, exitCode } = await fix(path.join(outer, "app"));
    assert.equal(exitCode, 1);
    for (const reason of ["is JavaScript", "is read-only", "is in node_modules", "is outside the project's folder"])
      assert.ok(report.includes(`Left, since the file ${reason}.`), reason);
    assert.match(report, /write \/\*\* @type \{\[string, number\]\[\]\} \*\/ before it/);
    assert.match(report, /script\.js:2:\d+ {2}as "x"\[\] {2}\(left, since the file is JavaScript\)/);
    assert.match(report, /0 files edited: .* 5 new errors left/);
    assert.deepEqual(snapshot(outer), files);
  });

  test(`fix: a file with syntax errors is left as it is, on ${version}`, async () => {
    const broken = project(version, { "unclosed.ts": `${before(CAST)}use(` });
    fs.writeFileSync(path.join(broken, "binary.ts"), Buffer.from(`\xff ${before(BROKEN)}`, "latin1"));
    const files = snapshot(broken);
    assert.match((await fix(broken)).report, /left, since the file has syntax errors[^]*errors of its own/);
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

  test(`fix: an import that is emitted stays, and so does an error that was there, on ${version}`, async () => {
    const code = `import {« type Side →»} from "./side";
      export const names: number = «(→»Object.keys({ left: 1 })« as Side[])→».join();`;
    const files = { "side.ts": `export type Side = "left";`, "app.ts": before(code) };
    const verbatim = project(version, files, { verbatimModuleSyntax: true });
    const { report, exitCode } = await fix(verbatim);
    assert.equal(read(verbatim, "app.ts"), after(code));
    assert.match(report, /has 1 error of its own/);
    assert.equal(exitCode, 0);
  });

  test(`fix: it mends an error in one project by an edit in another, on ${version}`, async () => {
    const code = `export const names = Object.keys({ cpu: 1 }«→ as object»);`;
    const monorepo = project(version, {
      "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }),
      "core/tsconfig.json": config({ composite: true }),
      "core/index.ts": before(code),
      "app/tsconfig.json": config({ composite: true, types: [] }, { references: [{ path: "../core" }] }),
      "app/main.ts": `import { names } from "../core/index";\nnames.push("disk");`,
    });
    const { report } = await fix(monorepo);
    assert.equal(read(monorepo, "core/index.ts"), after(code));
    assert.match(report, /Add to compilerOptions\.types in app\/tsconfig\.json: "typed-object-entries\/all"$/);
  });
}

test("fix: the command lists the edits without the flag, and makes them with it, on 5.4", async () => {
  const folder = project("5.4", { "app.ts": before(CAST + BROKEN) });
  const listed = await preview(folder, ["all"]);
  const { status, stdout } = start(folder, "--fix", "--entries", "all");
  assert.equal(status, 0);
  assert.equal(read(folder, "app.ts"), after(CAST + BROKEN));
  for (const report of [listed, stdout]) {
    assert.match(report, /app\.ts:3:30 back on its loose type: Object\.entries<number>\(\{ x: 1 \}\)/);
    assert.match(report, /app\.ts:1:47 {2}as "é"\[\]/);
  }
});

const withTwoEdits = (
  use: (write: (writer?: (file: string, bytes: Buffer) => void) => void, folder: string) => void,
) => {
  const folder = project(undefined, { "a.ts": "export {};", "b.ts": "export {};" });
  return inWorkspace(folder, undefined, (workspace) => {
    const draft = workspace.unedited.with([...workspace.ownFiles].map((file) => insertion(file, 0, "// new\n")));
    use((writer) => writeDraft(workspace, draft, writer), folder);
  });
};

test("fix: if one write fails, the files that were written are put back", () =>
  withTwoEdits((write, folder) => {
    const failOnSecond = (file: string, bytes: Buffer) => {
      if (file.endsWith("b.ts")) throw new Error("no space left");
      fs.writeFileSync(file, bytes);
    };
    assert.throws(() => write(failOnSecond), /Cannot write .*b\.ts: no space left\nNo file was changed/);
    assert.equal(read(folder, "a.ts"), "export {};");
  }));

test("fix: if a file changes during the run, nothing is written", () =>
  withTwoEdits((write, folder) => {
    writeFiles(folder, { "b.ts": "export const saved = 1;" });
    assert.throws(() => write(), /b\.ts changed during the run/);
    assert.deepEqual([read(folder, "a.ts"), read(folder, "b.ts")], ["export {};", "export const saved = 1;"]);
  }));

test("fix: an interrupt between two files does not stop the writing", () =>
  withTwoEdits((write, folder) => {
    write((file, bytes) => {
      fs.writeFileSync(file, bytes);
      process.kill(process.pid, "SIGHUP");
    });
    assert.equal(read(folder, "b.ts"), "// new\nexport {};");
  }));
