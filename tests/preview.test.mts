import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { copyPackage, ROOT } from "../scripts/lib/package.mts";
import { run, runNode } from "../scripts/lib/run.mts";
import { linkTool, packageIn, scratchFolder } from "../scripts/lib/scratch.mts";
import { compare } from "../scripts/preview/compare.mts";
import { readProjects } from "../scripts/preview/projects.mts";
import { describeComparison } from "../scripts/preview/report.mts";
import { assertFails, assertSucceeds } from "./support/assertions.mts";

const OPTIONS = {
  strict: true,
  lib: ["es2019"],
  target: "es2019",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
};
const config = (options = {}, rest = {}) => JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

const APP = `export const size = Object.fromEntries([["width", 1]]) as { width: number };
export const loose = Object.fromEntries([["width", 1]])["wid" + "th"];
export const same = Object.entries({} as Record<string, number>);
export const names = Object.keys(size) as "width"[];
export const broken: string = 1;
`;
const ONE_CALL = `export const pairs = Object.entries({ width: 1 });\n`;

const preview = (folder: string, entries?: string[]) =>
  describeComparison(compare(readProjects(folder), entries), folder);
const summaryOf = (folder: string, entries?: string[]) => preview(folder, entries).split("\n").at(-1);
const start = (...args: string[]) => runNode(["--import", "tsx", "scripts/start.mts", ...args]);

function snapshot(folder: string) {
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files.map((file) => [file, fs.statSync(path.join(folder, file)).mtimeMs]);
}

test("preview: npm start shows both types of each call, and runs the example", () => {
  const { stdout } = assertSucceeds(run("npm", ["start"]));
  assert.match(stdout, /without: any\n {2}with: {4}\{ currency: string; taxRate: number; \}/);
  assert.match(stdout, /without: \{ \[k: string\]: string; \}\n {2}with: {4}\{ \[k: string\]: string; \}/);
  assert.match(stdout, /total: €51\.84\n$/);
});

test("preview: npm start reports on a project relative to the user's folder, and changes no file", () => {
  const folder = scratchFolder({ "tsconfig.json": config({ incremental: true, outDir: "out" }), "app.ts": APP });
  const before = snapshot(folder);
  const { stdout } = assertSucceeds(run("npm", ["--prefix", ROOT, "--silent", "start", "--", "tsconfig.json"], folder));
  assert.match(
    stdout,
    /^Calls that gain a type:\napp\.ts:1:21 {2}Object\.fromEntries\n {2}without: \{ \[k: string\]: number; \}\n {2}with: {4}\{ width: number; \}\n/,
  );
  assert.match(stdout, /Casts that become needless:\napp\.ts:1:59 {2}as \{ width: number \}\n/);
  assert.match(stdout, /New errors:\napp\.ts:2:22 {2}TS7053/);
  assert.match(stdout, /\n2 of 4 calls gain a type, 1 cast becomes needless, 1 new error\n$/);
  assert.deepEqual(snapshot(folder), before);
});

test("preview: a flag picks the entry points", () => {
  const folder = scratchFolder({ "tsconfig.json": config(), "app.ts": APP });
  assert.match(
    assertSucceeds(start(folder, "--entries", "keys")).stdout,
    /1 of 4 calls gains a type, 1 cast becomes needless, 0 new errors/,
  );
  assertFails(start(folder, "--entries", "key"), /no entry point "key"/);
});

test("preview: it finds indirect calls and casts", () => {
  const app = `interface Size { width: number }
    declare const size: Size;
    const { entries } = Object;
    for (const [key] of entries(size)) size[key as keyof Size] = 0;
    export const twice = globalThis.Object.fromEntries([["width", 1]]) as unknown as Size;
    export const fromAny = <[string, number][]>Object.entries(size);
    export const stillNeeded = Object.fromEntries(Object.entries(size).slice(1)) as Size;
    export const local = (Object: { entries(o: object): 1 }) => Object.entries(size);`;
  const { calls, needlessCasts } = compare(readProjects(scratchFolder({ "tsconfig.json": config(), "app.ts": app })));
  assert.deepEqual(
    calls.map(({ line }) => line),
    [4, 5, 6, 7, 7],
  );
  assert.deepEqual(
    needlessCasts.map(({ line }) => line),
    [4, 5, 6],
  );
});

const SETTINGS = `// A comment\n{ "extends": "./base", /* another */ "include": ["src"], }`;
for (const [form, bytes] of Object.entries({
  "UTF-8 with a byte-order mark": Buffer.from(`\uFEFF${SETTINGS}`),
  "UTF-16": Buffer.from(`\uFEFF${SETTINGS.replaceAll("\n", "\r\n")}`, "utf16le"),
})) {
  test(`preview: it reads comments and extends in ${form}`, () => {
    const folder = scratchFolder({ "base.json": config(), "src/app.ts": ONE_CALL, "outside.ts": ONE_CALL });
    fs.writeFileSync(path.join(folder, "tsconfig.json"), bytes);
    assert.equal(summaryOf(folder), "1 of 1 call gains a type, 0 casts become needless, 0 new errors");
  });
}

const AMBIENT = {
  "node_modules/@types/settings/index.d.ts": "declare const settings: { port: number };",
  "app.ts": "export const pairs = Object.entries(settings);",
};

test("preview: a types list is kept, and its absence means what it does to the project's compiler", () => {
  const gains = (options: object, compiler?: string) => {
    const folder = scratchFolder({ ...AMBIENT, "tsconfig.json": config(options) });
    if (compiler) linkTool(folder, compiler, "typescript");
    return preview(folder).includes('["port", number]');
  };
  assert.equal(gains({ types: ["settings"] }), true);
  assert.equal(gains({ types: [] }), false);
  assert.equal(gains({}), true);
  assert.equal(gains({}, "typescript-5.4"), true);
  assert.equal(gains({}, "typescript-7.1"), false);
});

test("preview: a project that has the package already is still compared with TypeScript's own types", () => {
  const app = `import "typed-object-entries/keys";\nexport const names = Object.keys({ width: 1 });\n${ONE_CALL}`;
  const folder = scratchFolder({ "tsconfig.json": config({ types: ["typed-object-entries"] }), "app.ts": app });
  copyPackage(packageIn(folder));
  assert.match(summaryOf(folder)!, /^2 of 2 calls/);
  assert.match(summaryOf(folder, ["."])!, /^1 of 2 calls/);
});

test("preview: it follows references that were never built, and counts each file once", () => {
  const folder = scratchFolder({
    "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }, { path: "core/tsconfig.json" }] }),
    "core/tsconfig.json": config({ composite: true, outDir: "out" }),
    "core/index.ts": `${ONE_CALL}export const limits = { cpu: 1 };`,
    "app/tsconfig.json": config({ composite: true }, { references: [{ path: "../core" }] }),
    "app/main.ts": `import { limits } from "../core/index";\nexport const pairs = Object.entries(limits);`,
  });
  const report = preview(folder);
  assert.match(report, /core\/index\.ts:1:22[^]*app\/main\.ts:2:22[^]*\["cpu", number\]/);
  assert.match(report, /2 of 2 calls gain a type, 0 casts become needless, 0 new errors$/);
});

test("preview: it shows progress on a large project", () => {
  const files = Object.fromEntries(Array.from({ length: 120 }, (_, index) => [`file${index}.ts`, ONE_CALL]));
  const { stdout, stderr } = assertSucceeds(start(scratchFolder({ ...files, "tsconfig.json": config() })));
  assert.match(stderr, /60\/120 files/);
  assert.doesNotMatch(stdout, /files/);
});

for (const [fault, [text, message]] of Object.entries({
  "bad JSON": ['{ "compilerOptions": ', /Cannot use .*tsconfig\.json\n.*expected/],
  "an unknown option": [config({ strickt: true }), /Unknown compiler option 'strickt'/],
  "a missing base": ['{ "extends": "./gone.json" }', /gone\.json/],
  "a missing reference": [config({}, { references: [{ path: "gone" }] }), /Cannot find .*gone/],
  "no input": [config({}, { include: ["gone"] }), /No inputs were found/],
} as const)) {
  test(`preview: a config with ${fault} is explained`, () => {
    assert.throws(() => readProjects(scratchFolder({ "tsconfig.json": text, "app.ts": ONE_CALL })), message);
  });
}

test("preview: a missing config gets one line and a non-zero exit", () => {
  assertFails(start(scratchFolder()), /^There is no tsconfig\.json in \S+\n$/);
});
