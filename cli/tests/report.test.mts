import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { shortenMessage, shortenType } from "../src/report/shorten.mts";
import {
  fix,
  APIS,
  compilerFolder,
  config,
  installTypes,
  lastLine,
  preview,
  project,
  read,
  write,
} from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const ONE_CALL = `export const pairs = Object.entries({ width: 1 });\n`;
const ONE_GAIN = "1 of 1 call gains a type, 0 casts become needless, 0 new errors";

const summaryOf = async (folder: string, entries?: string[]) => lastLine((await preview(folder, entries)).report);

const AMBIENT = {
  "node_modules/@types/settings/index.d.ts": "declare const settings: { port: number };",
  "app.ts": "export const pairs = Object.entries(settings);",
};

test("report: a types list is kept, and its absence means what it does to the project's compiler", async () => {
  const gains = async (options: object, version?: "5.4" | "7.1") =>
    (await preview(project(version, AMBIENT, options))).report.includes('["port", number]');
  assert.equal(await gains({ types: ["settings"] }), true);
  assert.equal(await gains({ types: ["settings"] }, "7.1"), true);
  assert.equal(await gains({ types: [] }), false);
  assert.equal(await gains({}), true);
  assert.equal(await gains({}, "5.4"), true);
  assert.equal(await gains({}, "7.1"), false);
});

for (const version of ["5.3.3", "7.0.2"])
  test(`report: a compiler of our own stands in for ${version}, which cannot be asked`, async (t) => {
    const manifest = { "node_modules/typescript/package.json": JSON.stringify({ version }) };
    assertSnapshot(t, await preview(project(undefined, { ...manifest, "app.ts": ONE_CALL })));
  });

test("report: a package that passes a compiler on is that compiler", async (t) => {
  const folder = project(undefined, {
    "node_modules/typescript/package.json": `{ "name": "@typescript/typescript6", "version": "6.0.0" }`,
    "node_modules/typescript/index.js": `module.exports = require(${JSON.stringify(compilerFolder("6.0"))});`,
    "app.ts": ONE_CALL,
  });
  assertSnapshot(t, await preview(folder));
});

test("report: a report on a thousand calls stays short", async (t) => {
  const line = (index: number) =>
    `export const v${index} = Object.keys({ k${index % 10}: 1 })${index % 10 ? "" : ` as "k0"[]`};\n`;
  const code = Array.from({ length: 1000 }, (_, index) => line(index)).join("");
  assertSnapshot(t, await preview(project("6.0", { "app.ts": code }), ["keys"]));
});

test("report: long types are shortened in the middle", () => {
  const union = Array.from({ length: 200 }, (_, index) => `"key${index}"`).join(" | ");
  assert.match(shortenType(`List<${union}, 1>`), /^List<"key0" \| .{60,70} … .{60,70} \| "key199", 1>$/);
  assert.match(
    shortenMessage(`Types '${union}' and '"it's"' differ.`),
    /^Types '"key0".{20,90}"key199"' and '"it's"' differ\.$/,
  );
  assert.equal(shortenType("(a: 1) => 2 | 3"), "(a: 1) => 2 | 3");
});

test("report: a list's type, and one call that gains nothing", async (t) => {
  assertSnapshot(t, await preview(project("7.1", { "app.ts": "Object.keys({ a: 1, b: 2 });" })));
  assertSnapshot(t, await preview(project("7.1", { "app.ts": "Object.entries([1]);" })));
});

test("report: a run that checks no file says so, and what to give it", async (t) =>
  assertSnapshot(
    t,
    await preview(project("7.1", { "tsconfig.json": config({}, { files: ["env.d.ts"] }), "env.d.ts": "" })),
  ));

const SETTINGS = `// A comment\n{ "extends": "./base", /* another */ "include": ["src"], }`;

const BAD_CONFIGS = {
  "bad JSON": ['{ "include": ["app.ts" "b.ts"] }', /Cannot use .*tsconfig\.json\n.*expected/],
  "an unknown option": [config({ strickt: true }), /Unknown compiler option 'strickt'/],
  "a missing base": ['{ "extends": "./gone.json" }', /gone\.json/],
  "a missing reference": [config({}, { references: [{ path: "gone" }] }), /Cannot find .*gone/],
  "a base that SvelteKit has yet to make": ['{ "extends": "$app/tsconfig" }', /Run `npx svelte-kit sync` first/],
  "no input": [config({}, { include: ["gone"] }), /No inputs were found/],
} as const;

for (const version of APIS) {
  test(`report: it finds indirect calls and casts, on ${version}`, async (t) => {
    const app = `interface Size { width: number }
      declare const size: Size;
      const { entries } = Object, toPairs = Object.entries;
      for (const [key] of entries(size)) size[key as keyof Size] = toPairs(size).length;
      export const twice = globalThis.Object.fromEntries([["width", 1]]) as unknown as Size;
      export const fromAny = <[string, number][]>Object["entries"](size);
      export const stillNeeded = Object.fromEntries(Object.entries(size).slice(1)) as Size;
      export const local = (Object: { entries(o: object): 1 }) => Object.entries(size);`;
    assertSnapshot(t, await preview(project(version, { "app.ts": app })));
  });

  test(`report: an unused directive is a gain, and unresolved imports are named, on ${version}`, async (t) => {
    const app = `import { missing } from "not-installed";
      // @ts-expect-error
      export const [name]: ["width", unknown] = Object.entries({ width: missing })[0];`;
    assertSnapshot(t, await preview(project(version, { "app.ts": app })));
  });

  test(`report: a folder with only a jsconfig.json works, on ${version}`, async () => {
    const folder = project(version, { "app.js": ONE_CALL });
    fs.renameSync(path.join(folder, "tsconfig.json"), path.join(folder, "jsconfig.json"));
    assert.equal(await summaryOf(folder), ONE_GAIN);
  });

  test(`report: it reads comments and extends, with a byte-order mark and in UTF-16, on ${version}`, async (t) => {
    const folder = project(version, {
      "base.json": config(),
      "src/app.ts": ONE_CALL,
      "outside.ts": "export const wrong: string = 1;",
    });
    for (const encoding of ["utf8", "utf16le"] as const) {
      fs.writeFileSync(path.join(folder, "tsconfig.json"), `\uFEFF${SETTINGS.replaceAll("\n", "\r\n")}`, encoding);
      assertSnapshot(t, await preview(folder));
    }
  });

  test(`report: a project that has the package is still compared with TypeScript's own types, on ${version}`, async (t) => {
    const app = `import "typed-object-entries/keys";\nexport const names: "width"[] = Object.keys({ width: 1 });\n${ONE_CALL}`;
    const folder = project(version, { "app.ts": app }, { types: ["typed-object-entries"] });
    installTypes(folder);
    assertSnapshot(t, await preview(folder));
    const manifest = JSON.parse(read(folder, "node_modules/typed-object-entries/package.json"));
    write(folder, {
      "node_modules/typed-object-entries/package.json": JSON.stringify({ ...manifest, version: "0.1.0" }),
    });
    assertSnapshot(t, await preview(folder, ["es2017-object"]));
  });

  test(`report: it follows references that were never built, and counts each file once, on ${version}`, async (t) => {
    const outcome = await preview(
      project(version, {
        "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }, { path: "core/tsconfig.json" }] }),
        "core/tsconfig.json": config({ composite: true, outDir: "out" }),
        "core/index.ts": `${ONE_CALL}export const limits = { cpu: 1 };`,
        "app/tsconfig.json": config({ composite: true }, { references: [{ path: "../core" }] }),
        "app/main.ts": `import { limits } from "../core/index";\nexport const pairs = Object.entries(limits);`,
      }),
    );
    assertSnapshot(t, outcome);
  });

  for (const [fault, [text, message]] of Object.entries(BAD_CONFIGS)) {
    test(`report: a config with ${fault} is explained, on ${version}`, () =>
      assert.rejects(preview(project(version, { "tsconfig.json": text, "app.ts": ONE_CALL })), message));
  }
}

test("report: --verbose lists all of the project's own errors", async () => {
  const folder = project("7.1", { "app.ts": "void missing;\n".repeat(6) });
  const listed = async (isVerbose: boolean) =>
    (await fix(folder, { action: "report", isVerbose })).report.match(/app\.ts:\d:6 {2}TS2304/g)?.length;
  assert.deepEqual([await listed(false), await listed(true)], [1, 6]);
});
