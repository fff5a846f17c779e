import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { shortenMessage, shortenType } from "../preview/report/shorten.mts";
import { copyPackage, ROOT } from "../scripts/lib/package.mts";
import { run } from "../scripts/lib/run.mts";
import { packageIn, scratchFolder } from "../scripts/lib/scratch.mts";
import { APIS, config, preview, project, snapshot, start } from "./preview/projects.mts";
import { assertFails, assertSucceeds } from "./support/assertions.mts";

const APP = `export const size = Object.fromEntries([["width", 1]]) as { width: number };
export const loose = Object.fromEntries([["width", 1]])["wid" + "th"];
export const same = Object.entries({} as Record<string, number>);
export const names = Object.keys(size) as "width"[];
export const broken: string = 1;
`;
const ONE_CALL = `export const pairs = Object.entries({ width: 1 });\n`;
const ONE_GAIN = "1 of 1 call gains a type, 0 casts become needless, 0 new errors";

const summaryOf = async (folder: string, entries?: string[]) => (await preview(folder, entries)).split("\n").at(-1)!;

test("preview: npm start shows both types of each call, and runs the example", () => {
  const { stdout } = assertSucceeds(run("npm", ["start"]));
  assert.match(stdout, /without: any\n {2}with: {4}\{ currency: string; taxRate: number; \}/);
  assert.match(stdout, /without: \{ \[k: string\]: string; \}\n {2}with: {4}\{ \[k: string\]: string; \}/);
  assert.match(stdout, /total: €51\.84\n$/);
});

test("preview: npm start reports on a project relative to the user's folder, errors first, and changes no file", () => {
  const folder = project(undefined, { "app.ts": APP }, { incremental: true, outDir: "out" });
  const before = snapshot(folder);
  const { stdout } = assertSucceeds(run("npm", ["--prefix", ROOT, "--silent", "start", "--", "tsconfig.json"], folder));
  const sections = [
    /^New errors:\napp\.ts:2:22 {2}TS7053[^]*\n {4}export const loose = Object.*\n {25}~+\n {2}--fix puts app\.ts:2:22 /,
    /Casts that become needless:\napp\.ts:1:59 {2}as \{ width: number \}\n/,
    /Calls that gain a type:\napp\.ts:1:21 {2}Object\.fromEntries\n {2}without: \{ \[k: string\]: number; \}\n {2}with: {4}\{ width: number; \}\n/,
    /The project has 1 error of its own\. .*\n {2}app\.ts:5:14 {2}TS2322/,
    /\n2 of 4 calls gain a type, 1 cast becomes needless, 1 new error\n$/,
  ];
  assert.match(stdout, new RegExp(sections.map(({ source }) => source).join("[^]*")));
  assert.deepEqual(snapshot(folder), before);
});

test("preview: a flag picks the entry points, and the progress names the project's compiler", () => {
  const files = Object.fromEntries(Array.from({ length: 119 }, (_, index) => [`file${index}.ts`, "export {};"]));
  const { stdout, stderr } = assertSucceeds(start(project("7.1", { ...files, "app.ts": APP }), "--entries", "keys"));
  assert.match(stdout, /1 of 4 calls gains a type, 1 cast becomes needless, 0 new errors/);
  assert.match(stderr, /^Checking .*tsconfig\.json with the package \(TypeScript 7\.1\.\d+\)\n[^]* 120\/120 files/);
  assert.doesNotMatch(stdout, /\d files/);
});

test("preview: a bad argument or a missing config gets a short message and exit code 2", () => {
  const outcomes = [start(".", "--entries", "key"), start("--fix"), start(scratchFolder())];
  const messages = [
    /no entry point "key"/,
    /--fix needs the path/,
    /^There is no tsconfig\.json or jsconfig\.json in \S+\n$/,
  ];
  outcomes.forEach((outcome, index) => {
    assertFails(outcome, messages[index]!);
    assert.equal(outcome.status, 2);
  });
});

const AMBIENT = {
  "node_modules/@types/settings/index.d.ts": "declare const settings: { port: number };",
  "app.ts": "export const pairs = Object.entries(settings);",
};

test("preview: a types list is kept, and its absence means what it does to the project's compiler", async () => {
  const gains = async (options: object, version?: "5.4" | "7.1") =>
    (await preview(project(version, AMBIENT, options))).includes('["port", number]');
  assert.equal(await gains({ types: ["settings"] }), true);
  assert.equal(await gains({ types: ["settings"] }, "7.1"), true);
  assert.equal(await gains({ types: [] }), false);
  assert.equal(await gains({}), true);
  assert.equal(await gains({}, "5.4"), true);
  assert.equal(await gains({}, "7.1"), false);
});

test("preview: our own compilers stand in for one that cannot be asked", async (context) => {
  const log = context.mock.method(console, "error", () => {});
  for (const [version, standIn] of [
    ["5.3.3", /older than .* 6\.0\.\d+ stands in/],
    ["7.0.2", /7\.1\.\d+ stands in/],
  ] as const) {
    const manifest = { "node_modules/typescript/package.json": JSON.stringify({ version }) };
    assert.equal(await summaryOf(project(undefined, { ...manifest, "app.ts": ONE_CALL })), ONE_GAIN);
    assert.match(log.mock.calls.map((call) => call.arguments).join("\n"), standIn);
  }
});

test("preview: long unions and objects are shortened in the middle", () => {
  const union = Array.from({ length: 200 }, (_, index) => `"key${index}"`).join(" | ");
  assert.match(shortenType(`List<${union}, 1>`), /^List<"key0" \| .* \| \.\.\. 192 more \.\.\. \| "key199", 1>$/);
  assert.match(
    shortenType(`{ ${union.replaceAll(" |", ": 1;")}: 1; }`),
    /^\{ "key0": 1; .*more \.\.\.; "key199": 1; \}$/,
  );
  assert.match(
    shortenMessage(`Types '${union}' and '"it's"' differ.`),
    /^Types '"key0".{20,90}"key199"' and '"it's"' differ\.$/,
  );
  assert.equal(shortenType("(a: 1) => 2 | 3"), "(a: 1) => 2 | 3");
});

const SETTINGS = `// A comment\n{ "extends": "./base", /* another */ "include": ["src"], }`;

const BAD_CONFIGS = {
  "bad JSON": ['{ "include": ["app.ts" "b.ts"] }', /Cannot use .*tsconfig\.json\n.*expected/],
  "an unknown option": [config({ strickt: true }), /Unknown compiler option 'strickt'/],
  "a missing base": ['{ "extends": "./gone.json" }', /gone\.json/],
  "a missing reference": [config({}, { references: [{ path: "gone" }] }), /Cannot find .*gone/],
  "no input": [config({}, { include: ["gone"] }), /No inputs were found/],
} as const;

for (const version of APIS) {
  test(`preview: it finds indirect calls and casts, on ${version}`, async () => {
    const app = `interface Size { width: number }
      declare const size: Size;
      const { entries } = Object, toPairs = Object.entries;
      for (const [key] of entries(size)) size[key as keyof Size] = toPairs(size).length;
      export const twice = globalThis.Object.fromEntries([["width", 1]]) as unknown as Size;
      export const fromAny = <[string, number][]>Object["entries"](size);
      export const stillNeeded = Object.fromEntries(Object.entries(size).slice(1)) as Size;
      export const local = (Object: { entries(o: object): 1 }) => Object.entries(size);`;
    const report = await preview(project(version, { "app.ts": app }));
    assert.deepEqual(report.match(/\d(?=:\d+ {2}Object)/g), ["4", "4", "5", "6", "7", "7"]);
    assert.deepEqual(report.match(/\d(?=:\d+ {2}as )/g), ["4", "5", "6"]);
  });

  test(`preview: an unused directive is a gain, and unresolved imports are named, on ${version}`, async () => {
    const app = `import { missing } from "not-installed";
      // @ts-expect-error
      export const [name]: ["width", unknown] = Object.entries({ width: missing })[0];`;
    const report = await preview(project(version, { "app.ts": app }));
    assert.match(report, /^Directives that become needless:\napp\.ts:2:7 /);
    assert.match(report, /1 error of its own, with 1 unresolved import\. .*\n.*not-installed/);
    assert.match(report, /1 directive becomes needless, 0 new errors$/);
  });

  test(`preview: a folder with only a jsconfig.json works, on ${version}`, async () => {
    const folder = project(version, { "app.js": ONE_CALL });
    fs.renameSync(path.join(folder, "tsconfig.json"), path.join(folder, "jsconfig.json"));
    assert.equal(await summaryOf(folder), ONE_GAIN);
  });

  test(`preview: it reads comments and extends, with a byte-order mark and in UTF-16, on ${version}`, async () => {
    const folder = project(version, { "base.json": config(), "src/app.ts": ONE_CALL, "outside.ts": ONE_CALL });
    for (const encoding of ["utf8", "utf16le"] as const) {
      fs.writeFileSync(path.join(folder, "tsconfig.json"), `\uFEFF${SETTINGS.replaceAll("\n", "\r\n")}`, encoding);
      assert.equal(await summaryOf(folder), ONE_GAIN);
    }
  });

  test(`preview: a project that has the package is still compared with TypeScript's own types, on ${version}`, async () => {
    const app = `import "typed-object-entries/keys";\nexport const names: "width"[] = Object.keys({ width: 1 });\n${ONE_CALL}`;
    const folder = project(version, { "app.ts": app }, { types: ["typed-object-entries"] });
    copyPackage(packageIn(folder));
    assert.match(await summaryOf(folder), /^2 of 2 calls.* 1 error gone$/);
    assert.match(await summaryOf(folder, ["."]), /^1 of 2 calls/);
  });

  test(`preview: it follows references that were never built, and counts each file once, on ${version}`, async () => {
    const report = await preview(
      project(version, {
        "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }, { path: "core/tsconfig.json" }] }),
        "core/tsconfig.json": config({ composite: true, outDir: "out" }),
        "core/index.ts": `${ONE_CALL}export const limits = { cpu: 1 };`,
        "app/tsconfig.json": config({ composite: true }, { references: [{ path: "../core" }] }),
        "app/main.ts": `import { limits } from "../core/index";\nexport const pairs = Object.entries(limits);`,
      }),
    );
    assert.match(report, /core\/index\.ts:1:22[^]*app\/main\.ts:2:22[^]*\["cpu", number\]/);
    assert.match(report, /\n\n2 of 2 calls gain a type, 0 casts become needless, 0 new errors$/);
  });

  for (const [fault, [text, message]] of Object.entries(BAD_CONFIGS)) {
    test(`preview: a config with ${fault} is explained, on ${version}`, () =>
      assert.rejects(preview(project(version, { "tsconfig.json": text, "app.ts": ONE_CALL })), message));
  }
}
