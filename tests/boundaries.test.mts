// The package stays inside the program that loads it. Each test installs the tarball with npm.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { compile, parseErrors, VERSIONS } from "../scripts/lib/compilers.mts";
import { compileInProcess } from "../scripts/lib/in-process.mts";
import { ENTRIES, NAME, specifierOf } from "../scripts/lib/package.mts";
import { run } from "../scripts/lib/run.mts";
import { SAME_TYPE } from "../scripts/lib/same-type.mts";
import { packageIn, scratchFolder, writeFiles } from "../scripts/lib/scratch.mts";
import { assertNoErrors, assertSucceeds, plant } from "./support/assertions.mts";
import { PROBES, TYPES_PROBE } from "./support/probes.mts";
import { tarball } from "./support/tarball.mts";

const packed = tarball();

function installed(manifest: object, ...others: string[]) {
  const folder = scratchFolder({ "package.json": JSON.stringify({ version: "1.0.0", ...manifest }) });
  assertSucceeds(run("npm", ["install", "--offline", "--no-audit", packed, ...others], folder));
  return folder;
}

function write(folder: string, code: string, options: object) {
  const compilerOptions = { strict: true, module: "node16", lib: ["es2022"], skipLibCheck: true, ...options };
  writeFiles(folder, { "index.ts": code, "tsconfig.json": JSON.stringify({ compilerOptions, files: ["index.ts"] }) });
}

const library = installed({ name: "library", types: "out/index.d.ts" });
// npm links a folder, so the app sees two copies of the package.
const app = installed({ name: "app" }, library);

const LIBRARY = `
  export const pairs = Object.entries({ x: 1 });
  export const frozen = Object.freeze(Object.keys({ x: 1 }));
  export const convert = <Result,>(to: () => Result) => pairs.map(() => to());
  export const fields = <Shape extends object>(shape: Shape) => Object.entries(shape);
  export const flags = <Shape extends object>(shape: Shape) => Object.fromEntries(Object.keys(shape).map((key) => [key, true]));
  export const members = <Table extends Record<string, string>>(table: Table) => Object.values(table);`;

for (const version of VERSIONS) {
  test(`boundaries: a library's declarations turn on no overload for its users, on ${version}`, () => {
    write(library, LIBRARY, { declaration: true, outDir: "out", types: [NAME, specifierOf("all")] });
    assertNoErrors(compile(version, library));
    const named = fs.readFileSync(path.join(library, "out/index.d.ts"), "utf8").match(/(?<=(import\(|types=)")[^"]+/g);
    assert.deepEqual([...new Set(named)], [specifierOf("types")]);

    const user = `import { flags, pairs } from "library";
      const exact: ["x", number][] = pairs, flag: boolean = flags({ y: 1 }).y;
      Object.entries({ x: 1 }).push(["any key", 2]);
      Object.fromEntries([["x", 1]]).anyKey;`;
    write(app, user, { noEmit: true, types: [] });
    assertNoErrors(compile(version, app));
  });
}

test("boundaries: the main entry point exports the lists of /types under the same names", () => {
  const names = ["CompleteList<1, 1>", "GenericList<1, {}>", "MappedList<1, 1, 1>", "MappedObject<{ x: 1 }, 2>"];
  const both = [...names, "Entries<{ x: 1 }>", `FromEntries<[["x", 1]]>`].map(
    (name, index) => `const same${index}: Same<Main.${name}, Types.${name}> = true;`,
  );
  const header = `import type * as Main from "${NAME}"; import type * as Types from "${specifierOf("types")}";
    ${SAME_TYPE}
    interface Extended extends Main.CompleteList<1, 1> {}`;
  write(app, [header, ...both].join("\n"), { noEmit: true, types: [] });
  assertNoErrors(compile("7.1", app));
});

test("boundaries: a second copy that loads less, before or after, takes nothing from all", () => {
  // The compiler takes two copies of one version for the same files.
  plant(path.join(packageIn(library), "package.json"), '"version": "', '"version": "1');
  writeFiles(library, { "out/index.d.ts": `import "${NAME}";` });
  const probes = [".", "generic", "all"].map((entry) => PROBES[entry]).join("\n");
  const imports = [`import "library";`, `import "${specifierOf("all")}";`];
  for (const order of [imports, imports.toReversed()]) {
    write(app, `${order.join("\n")}\n${probes}`, {
      noEmit: true,
      types: [],
      skipLibCheck: false,
      skipDefaultLibCheck: true,
    });
    for (const version of ["5.4", "7.1"] as const) assertNoErrors(compile(version, app));
  }
});

for (const [moduleResolution, module] of Object.entries({ node10: "commonjs", node16: "node16", bundler: "esnext" })) {
  test(`boundaries: TypeScript 5.0 keeps its own types, with ${moduleResolution}`, () => {
    const code = `${TYPES_PROBE}
      import type { CompleteList } from "${NAME}";
      import "${specifierOf("all")}";
      declare const tags: string[];
      Object.values(tags).map((tag) => tag.trim());
      Object.entries({ x: 1 }).push(["any key", 2]);
      // @ts-expect-error -- the compiler does check
      Object.values(tags)[0].missing;`;
    const types = ENTRIES.map(specifierOf);
    write(app, code, { noEmit: true, module, moduleResolution, types, skipLibCheck: false, skipDefaultLibCheck: true });
    const old = createRequire(import.meta.url)("typescript-5.0");
    assertNoErrors(parseErrors(compileInProcess(old, app, "tsconfig.json"), app));
  });
}
