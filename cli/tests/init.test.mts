// After `--init`, the project's own build passes: with several configs, in a workspace, and whatever goes wrong.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { after, before, BROKEN, CAST, NEEDS, unedited } from "./support/edits.mts";
import {
  changedSince,
  COMMAND,
  compilerFolder,
  config,
  execute,
  fix,
  folderWith,
  init,
  installed,
} from "./support/projects.mts";
import { link, ownTsc, preview, read, snapshot, start, tsc, write } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

/** As `create-vite` lays it out. */
const SOLUTION = {
  "tsconfig.json": JSON.stringify({
    files: [],
    references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
  }),
  "tsconfig.app.json": config({ types: [], composite: true, outDir: "node_modules/.out" }, { include: ["src"] }),
  "tsconfig.node.json": config(
    { types: [], composite: true, outDir: "node_modules/.out" },
    { include: ["vite.config.ts"] },
  ),
  "vite.config.ts": "export default {};\n",
  "src/app.ts": NEEDS + BROKEN,
};

for (const version of ["5.4", "6.0", "7.1"]) {
  test(`init: a solution builds afterwards, and a second run changes nothing, on ${version}`, async (t) => {
    const folder = installed(version, SOLUTION);
    const files = snapshot(folder);
    assertSnapshot(t, await init(folder));
    assert.deepEqual(changedSince(files, folder), ["src/app.ts", "tsconfig.app.json", "tsconfig.node.json"]);
    assert.equal(read(folder, "src/app.ts"), after(NEEDS + BROKEN));
    assert.equal(ownTsc(folder, "-b"), "");
    const adopted = snapshot(folder);
    await init(folder);
    assert.deepEqual(snapshot(folder), adopted);
  });

  test(`init: on ${version}, each further config with a call is mended and loaded, and no other`, async (t) => {
    const folder = installed(version, {
      "tsconfig.json": config({ noEmit: true }, { include: ["src"] }),
      "src/app.ts": NEEDS,
      "spec/tsconfig.json": config({ noEmit: true }),
      "spec/app.ts": `import "../src/app";\n${BROKEN}`,
      "tools/tsconfig.json": config(),
      "tools/build.ts": BROKEN,
      "docs/tsconfig.json": config(),
      "docs/site.ts": "// Object.keys is not called here.\nexport const made = Object.create(null);\n",
    });
    const files = snapshot(folder);
    assertSnapshot(t, await init(folder));
    assert.deepEqual(changedSince(files, folder), [
      "spec/app.ts",
      "spec/tsconfig.json",
      "src/app.ts",
      "tools/build.ts",
      "tools/tsconfig.json",
      "tsconfig.json",
    ]);
    assert.equal(tsc(folder) + ownTsc(folder, "-p", "spec"), "");
  });
}

test("init: after --fix alone the build fails, which the last line says, also the second time", async (t) => {
  const folder = installed("7.1", SOLUTION);
  for (let run = 0; run < 2; run++) assertSnapshot(t, await fix(folder));
  assert.match(tsc(folder, "-b"), /TS7053/);
  await init(folder);
  assert.equal(tsc(folder, "-b"), "");
});

for (const types of [[], ["typed-object-entries/es2017-object"]])
  test(`init: --fix exits with 1 if it needs more than [${types}], and its advice leaves a build that passes`, () => {
    const helper =
      "export const read = <Row extends object>(row: Row) => (Object.keys(row) as (keyof Row)[]).map((key) => row[key]);";
    const folder = installed("7.1", { "tsconfig.json": config({ noEmit: true, types }), "app.ts": NEEDS + helper });
    const { stdout, status } = start(folder, "--fix", "--entries", "all");
    assert.equal(status, 1);
    assert.match(tsc(folder), /TS7053/);
    assert.equal(start(folder, ...stdout.trimEnd().split(": run ")[1]!.split(" ")).status, 0);
    assert.equal(tsc(folder), "");
  });

test("init: --fix exits with 0 if it only loosens calls, which needs no types", async () => {
  const folder = installed("7.1", { "tsconfig.json": config({ noEmit: true }), "app.ts": BROKEN });
  assert.deepEqual([(await fix(folder)).exitCode, read(folder, "app.ts"), tsc(folder)], [0, after(BROKEN), ""]);
});

test("init: --fix exits with 1 if it removes a cast on the word of another version", async () => {
  const types = ["typed-object-entries"];
  const folder = installed("7.1", { "tsconfig.json": config({ noEmit: true, types }), "app.ts": NEEDS });
  const manifest = "node_modules/typed-object-entries/package.json";
  write(folder, { [manifest]: JSON.stringify({ ...JSON.parse(read(folder, manifest)), version: "0.1.0" }) });
  const { exitCode, report } = await fix(folder, { entries: undefined });
  assert.equal(exitCode, 1);
  assert.match(report, /which is not installed yet$/);
});

test("init: a cast that only a second config needs stays", async () => {
  const code = `export const names = Object.keys({ a: 1 }) as ("a" | "b")[];\n${NEEDS}`;
  const folder = installed("7.1", {
    "tsconfig.json": config({ noEmit: true }, { include: ["src"] }),
    "src/app.ts": code,
    "spec/tsconfig.json": config({ noEmit: true }),
    "spec/app.ts": `import { names } from "../src/app";\nnames.push("b");`,
  });
  await init(folder);
  assert.equal(read(folder, "src/app.ts"), after(code));
  assert.equal(tsc(folder, "-p", "spec"), "");
});

test("init: the project's own errors are counted under the config that has them", async (t) => {
  const folder = installed("7.1", { ...SOLUTION, "vite.config.ts": "export const port: string = 1;\n" });
  assertSnapshot(t, await init(folder));
});

const BLOCKED: Record<string, [string, string?]> = {
  "is read-only": [config({ types: [], noEmit: true })],
  "lies outside the named folder": [config({ noEmit: true }), "app"],
  "is broken": [`{ "extends": "./gone.json" }`],
};

for (const [fault, [text, named]] of Object.entries(BLOCKED))
  test(`init: if a second config ${fault}, the casts that it needs stay`, async (t) => {
    const folder = installed("7.1", {
      "package.json": "{}",
      "app/tsconfig.json": config({ noEmit: true }),
      "app/shared.ts": NEEDS,
      "app/own.ts": NEEDS,
      "spec/tsconfig.json": text,
      "spec/app.ts": `import "../app/shared";`,
      ...(!named && { "tsconfig.json": JSON.stringify({ files: [], references: [{ path: "app" }] }) }),
    });
    if (fault === "is read-only") fs.chmodSync(path.join(folder, "spec/tsconfig.json"), 0o444);
    const files = snapshot(folder);
    assertSnapshot(t, await init(folder, { paths: named ? [named] : [] }));
    assert.deepEqual(changedSince(files, folder), ["app/own.ts", "app/tsconfig.json"]);
  });

for (const version of ["6.0", "7.1"])
  test(`init: a referenced project that stays as it is counts as it declares itself, on ${version}`, async (t) => {
    const code = `import { names } from "../core/index";\nexport const first: "a" = (names as "a"[])[0]!;\n${NEEDS}`;
    const folder = installed(version, {
      "core/tsconfig.json": config({ composite: true }),
      "core/index.ts": "export const names = Object.keys({ a: 1 });\n",
      "app/tsconfig.json": config({ noEmit: true }, { references: [{ path: "../core" }] }),
      "app/main.ts": code,
    });
    assertSnapshot(t, await init(folder, { paths: ["app"] }));
    assert.equal(read(folder, "app/main.ts"), after(code));
    assert.equal(tsc(folder, "-b", "app"), "");
  });

/** More packages than stay in memory together. */
const PACKAGES = ["a", "b", "c", "d", "e"];
const WORKSPACE = {
  "package.json": "{}",
  "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
  "tsconfig.json": `{ "files": [] }`,
  ...Object.fromEntries(
    PACKAGES.flatMap((name) => [
      [`packages/${name}/package.json`, "{}"],
      [`packages/${name}/tsconfig.json`, config({ noEmit: true })],
      [`packages/${name}/src/index.ts`, (name === "e" ? `import "../../a/src/index";\n` : "") + NEEDS + BROKEN],
    ]),
  ),
};

for (const version of ["6.0", "7.1"])
  test(`init: a root config with no code stands for the packages of its workspace, on ${version}`, async (t) => {
    const folder = installed(version, {
      ...WORKSPACE,
      "packages/site/package.json": "{}",
      "packages/site/tsconfig.json": `{ "extends": "./.svelte-kit/tsconfig.json" }`,
    });
    assertSnapshot(t, await init(folder));
    for (const name of PACKAGES) assert.equal(tsc(folder, "-p", `packages/${name}`), "");
  });

test("init: beside a root config with code, the packages that have calls are loaded", async (t) => {
  const folder = installed("7.1", {
    ...WORKSPACE,
    "tsconfig.json": config({ types: [] }, { include: ["build.ts"] }),
    "build.ts": "export {};",
    "packages/b/src/index.ts": "export {};",
  });
  assertSnapshot(t, await init(folder));
});

for (const isBuilt of [true, false])
  test(`init: a config that reaches an edited file through a package ${isBuilt ? "that is" : "yet to be"} built is loaded`, async () => {
    const paths = { "@acme/core/*": ["../core/*"] };
    const folder = installed("7.1", {
      "package.json": `{ "workspaces": ["*"] }`,
      "tsconfig.json": config({ noEmit: true }, { include: ["core"] }),
      "core/sum.ts": NEEDS,
      "kit/package.json": `{ "types": "dist/index.d.ts", "dependencies": { "@acme/core": "*" } }`,
      "kit/src/index.ts": `export * from "@acme/core/sum";`,
      "site/tsconfig.json": config({ noEmit: true, paths }),
      "site/main.ts": `export { counts } from "kit";`,
      "docs/tsconfig.json": config({ noEmit: true }),
      "docs/main.ts": `export { counts } from "kit";`,
    });
    fs.symlinkSync(path.join(folder, "kit"), path.join(folder, "node_modules/kit"), "junction");
    const build = () => write(folder, { "kit/dist/index.d.ts": read(folder, "kit/src/index.ts") });
    if (isBuilt) build();
    const files = snapshot(folder);
    await init(folder);
    assert.deepEqual(changedSince(files, folder), ["core/sum.ts", "site/tsconfig.json", "tsconfig.json"]);
    build();
    assert.equal(tsc(folder, "-p", "site"), "");
  });

const MANAGERS: Record<string, Record<string, string>> = {
  pnpm: WORKSPACE,
  npm: { ...SOLUTION, "package.json": "{}", "package-lock.json": "{}" },
  "an npm workspace": {
    ...Object.fromEntries(Object.entries(WORKSPACE).filter(([file]) => !file.startsWith("pnpm"))),
    "package.json": `{ "workspaces": ["packages/*"] }`,
    "packages/a/package.json": `{ "devDependencies": { "typescript": "7" } }`,
  },
  Yarn: { ...SOLUTION, "package.json": `{ "workspaces": ["none"] }`, "yarn.lock": "" },
  "Yarn 4": { ...SOLUTION, "package.json": `{ "packageManager": "yarn@4.5.0" }` },
  "the lock file of Yarn 4": {
    ...SOLUTION,
    "package.json": `{ "workspaces": ["none"] }`,
    "yarn.lock": "__metadata:\n",
  },
  Bun: { ...SOLUTION, "package.json": "{}", "bun.lock": "" },
  "a config that names them": { "tsconfig.json": config({ types: ["typed-object-entries/all"] }), "app.ts": NEEDS },
};

for (const [manager, files] of Object.entries(MANAGERS))
  test(`init: with ${manager} and no types, it writes nothing and says how to install them`, async (t) => {
    const folder = folderWith("7.1", unedited(files));
    const untouched = snapshot(folder);
    assertSnapshot(t, await init(folder));
    assert.deepEqual(snapshot(folder), untouched);
  });

const PLAIN = { "tsconfig.json": config({ noEmit: true }, { files: ["app.ts"] }), "app.ts": CAST + BROKEN };

test("init: --diff writes nothing, and git makes of its patch what --init does", () => {
  const [patched, direct] = [installed("7.1", PLAIN), installed("7.1", PLAIN)];
  const files = snapshot(patched);
  const { stdout, status } = spawnSync(process.execPath, [COMMAND, "--init", "--diff"], { cwd: patched });
  assert.deepEqual([status, snapshot(patched)], [0, files]);
  assert.equal(execute(patched, "git", ["apply"], stdout).status, 0);
  assert.equal(start(direct, "--init").status, 0);
  for (const file of ["app.ts", "tsconfig.json"]) assert.equal(read(patched, file), read(direct, file));
});

const HELPER = "export const fields = <Row extends object>(row: Row) => Object.keys(row)« as (keyof Row)[]→»;\n";

for (const [types, result] of [
  [[], before],
  [["typed-object-entries/all"], after],
] as const)
  test(`init: by default, a generic helper ${result === before ? "keeps" : "loses"} its cast with [${types}]`, async () => {
    const folder = installed("7.1", { "tsconfig.json": config({ noEmit: true, types }), "app.ts": CAST + HELPER });
    assert.match((await preview(folder)).report, result === before ? /1 cast becomes/ : /2 casts become/);
    assert.equal((await init(folder)).exitCode, 0);
    assert.equal(read(folder, "app.ts"), after(CAST) + result(HELPER));
    const { compilerOptions } = JSON.parse(read(folder, "tsconfig.json"));
    assert.deepEqual(compilerOptions.types, [types[0] ?? "typed-object-entries"]);
  });

test("init: a config with a list that is not UTF-8 is named, and nothing is written", async () => {
  const folder = installed("7.1", { "app.ts": NEEDS });
  write(folder, { "tsconfig.json": Buffer.from(`\uFEFF${config({ types: [] })}`, "utf16le") });
  const files = snapshot(folder);
  const { report, exitCode } = await init(folder);
  assert.match(report, /tsconfig\.json: the config is not UTF-8/);
  assert.deepEqual([exitCode, snapshot(folder)], [1, files]);
});

test("init: --keep-errors and --entries work with it", async () => {
  const folder = installed("7.1", PLAIN);
  const { report, exitCode } = await init(folder, { keepsErrors: true, entries: ["es2017-object", "keys"] });
  assert.equal(read(folder, "app.ts"), after(CAST) + before(BROKEN));
  assert.deepEqual(JSON.parse(read(folder, "tsconfig.json")).compilerOptions.types, [
    "typed-object-entries/es2017-object",
    "typed-object-entries/keys",
  ]);
  assert.deepEqual([exitCode, tsc(folder).match(/error TS/g)?.length], [1, 1], report);
});

test("init: a read-only or broken config, or a full disk, leaves every file as it was", () => {
  const readOnly = installed("7.1", SOLUTION);
  fs.chmodSync(path.join(readOnly, "tsconfig.node.json"), 0o444);
  const broken = installed("7.1", { ...SOLUTION, "tsconfig.node.json": "{ oops" });
  const full = installed("7.1", {
    ...PLAIN,
    "tsconfig.json": `${PLAIN["tsconfig.json"]}${"\n// filler".repeat(34_000)}`,
  });
  for (const [folder, code, message] of [
    [readOnly, 1, /Cannot load the types in tsconfig\.node\.json: the config is read-only\.\nNo file was changed/],
    [broken, 2, /Cannot use .*tsconfig\.node\.json/],
    [full, 1, /Cannot write .*tsconfig\.json: .*\nNo file was changed/],
  ] as const) {
    const files = snapshot(folder);
    const { stderr, status } = execute(folder, "sh", [
      "-c",
      'ulimit -f 200; exec "$@"',
      "sh",
      process.execPath,
      COMMAND,
      "--init",
    ]);
    assert.match(stderr, message);
    assert.deepEqual([status, snapshot(folder)], [code, files]);
  }
});

test("init: under Yarn PnP, the project's TypeScript is found", () => {
  const folder = folderWith(undefined, unedited(PLAIN));
  // As much of Yarn's loader as the tool calls.
  write(folder, {
    "package.json": "{}",
    ".pnp.cjs": `exports.setup = () => {};
      exports.resolveToUnqualified = (name) => {
        if (name !== "typescript") throw new Error("undeclared");
        return ${JSON.stringify(compilerFolder("5.4"))};
      };`,
  });
  const { stdout, stderr } = start(folder);
  assert.match(stderr, /\(TypeScript 5\.4\./);
  assert.doesNotMatch(stdout, /no TypeScript/);
  assert.match(start(folder, "--init").stderr, /yarn add -D typed-object-entries@/);
});

const OVERLOADS = {
  "tsconfig.json": config({ noEmit: true }),
  "object.d.ts": "interface ObjectConstructor { keys<T>(o: T): (keyof T)[] }\n",
};

test("init: a project's own overloads are named, and its build passes", async (t) => {
  const folder = installed("6.0", {
    ...OVERLOADS,
    "app.ts": `export const left: "a"[] = Object.keys({ a: 1 });\n${BROKEN}`,
  });
  assertSnapshot(t, await init(folder));
  assert.equal(ownTsc(folder), "");
});

test("init: if own overloads would leave an error, nothing is written, and the advice works", async (t) => {
  const code = `enum Tone { Warm, Cold }\nexport const tones: (keyof typeof Tone)[] = Object.keys(Tone);\n`;
  const folder = installed("6.0", { ...OVERLOADS, "app.ts": code });
  const untouched = snapshot(folder);
  const refused = await init(folder);
  assertSnapshot(t, refused);
  assert.deepEqual(snapshot(folder), untouched);
  assert.equal(
    (await init(folder, { entries: refused.report.split("--entries ")[1]!.split("\n")[0]!.split(",") })).exitCode,
    0,
  );
  assert.equal(ownTsc(folder), "");
});

test("init: the printed command formats the edited sources alone, whatever their names", async () => {
  const files = {
    "src/[id] $it's.ts": `export const names = (\n  Object.keys({ a: 1 }) as "a"[]\n)\n  .length;\n`,
    "src/other.ts": "let   unformatted\n",
  };
  const folder = installed("7.1", {
    "package.json": `{ "devDependencies": { "prettier": "3" }, "scripts": { "prettier": "prettier --write ." } }`,
    "yarn.lock": "",
    "tsconfig.json": config({ noEmit: true }),
    ...files,
  });
  link(folder, ".bin/prettier", "prettier/bin/prettier.cjs");
  const command = /^Format the edited files: (.*)/m.exec((await init(folder)).report)![1]!;
  const adopted = snapshot(folder);
  assert.equal(execute(folder, "sh", ["-c", command]).status, 0);
  assert.deepEqual(changedSince(adopted, folder), ["src/[id] $it's.ts"]);
  assert.deepEqual(
    Object.keys(files).map((file) => read(folder, file)),
    ["export const names = Object.keys({ a: 1 }).length;\n", files["src/other.ts"]],
  );
});

const FORMATTERS = {
  Biome: {
    "package.json": `{ "devDependencies": { "@biomejs/biome": "2", "prettier": "3" } }`,
    "biome.json": "{}",
    "bun.lock": "",
  },
  oxfmt: { "package.json": `{ "devDependencies": { "oxfmt": "1" } }`, ".oxfmtrc.json": "{}", "pnpm-lock.yaml": "" },
  "Prettier under Yarn 4": {
    "package.json": `{ "devDependencies": { "prettier": "3" }, "scripts": { "lint": "prettier --check ." } }`,
    "yarn.lock": "__metadata:\n",
  },
};

test("init: no command is given for a formatter that is only installed", async () => {
  const manifest = { dependencies: { prettier: "3" }, scripts: { lint: "eslint -c eslint-config-prettier" } };
  const { report } = await init(installed("7.1", { ...PLAIN, "package.json": JSON.stringify(manifest) }));
  assert.match(report, /2 files edited/);
  assert.doesNotMatch(report, /prettier/);
});

for (const [name, files] of Object.entries(FORMATTERS))
  test(`init: the command of ${name} is given`, async (t) =>
    assertSnapshot(t, await init(installed("7.1", { ...PLAIN, ...files }))));

test("init: a package that only has Prettier installed is formatted as its workspace is", async (t) => {
  const folder = installed("7.1", {
    "package.json": `{ "workspaces": ["packages/*"], "devDependencies": { "@biomejs/biome": "2" } }`,
    "biome.json": "{}",
    ...Object.fromEntries(
      Object.entries({ generator: {}, site: { prettier: { semi: false } } }).flatMap(([name, more]) => [
        [`packages/${name}/package.json`, JSON.stringify({ devDependencies: { prettier: "3" }, ...more })],
        ...Object.entries(PLAIN).map(([file, text]) => [`packages/${name}/${file}`, text]),
      ]),
    ),
  });
  assertSnapshot(t, await init(folder));
});

test("init: many configs that inherit one edit are counted", async (t) => {
  const heirs = [..."abcdef"].map((name) => [`tsconfig.${name}.json`, `{ "extends": "./tsconfig.json" }`]);
  assertSnapshot(t, await init(installed("7.1", { ...PLAIN, ...Object.fromEntries(heirs) })));
});
