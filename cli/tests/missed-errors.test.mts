// Set-ups in which a changed type breaks a file that nothing in the edited one points to.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import { APIS, assertEdited, config, init, installed, ownTsc } from "./support/projects.mts";

const VALUES = `const stock = { nails: 3, bolts: 5 };
export const values = Object.keys(stock).map((part) => (stock as any)[part]);\n`;

const TEXTS = (from: string) => `import { values } from "${from}";\nexport const texts: string[] = values;\n`;

const LIBRARY = { composite: true, outDir: "dist", rootDir: "src" };

interface SetUp {
  files: Record<string, string>;
  /** The arguments of each run of `tsc` that must pass afterwards. */
  builds: string[];
  /** The folders that are workspace packages. */
  linked?: string[];
  /** An error that no edit can mend, and that both the build and the report must show. */
  left?: RegExp;
}

/** Only under the options of the referenced project can the first value be `undefined`. */
function referenced(extension: "ts" | "js", options: object): SetUp {
  const isJavaScript = extension === "js";
  const call = isJavaScript
    ? "export const first = Object.values(stock)[0];"
    : "export const first = Object.values(stock«→ as object»)[0];";
  const files = {
    "tsconfig.json": `{ "files": [], "references": [{ "path": "lib" }, { "path": "app" }] }`,
    "lib/tsconfig.json": config({ ...LIBRARY, ...options }, { include: ["src"] }),
    "lib/src/stock.ts": "interface Stock { nails: number }\nexport const stock: Stock = { nails: 3 };\n",
    [`lib/src/index.${extension}`]: `import { stock } from "./stock";\n${call}\n`,
    "app/tsconfig.json": config({ ...LIBRARY, allowJs: true }, { include: ["src"], references: [{ path: "../lib" }] }),
    "app/src/main.ts": `import { first } from "../../lib/src/index";\nexport const size: number = first;\n`,
    "app/src/free.ts": NEEDS,
  };
  return { files, builds: ["--build"], left: isJavaScript ? /main\.ts\S* +(error )?TS2322/ : undefined };
}

const SET_UPS: Record<string, SetUp> = {
  "a dependency's declarations that import the app": {
    files: {
      "tsconfig.json": config({ noEmit: true, paths: { app: ["./values.ts"] } }),
      "node_modules/relay/index.d.ts": `export { values } from "app";`,
      "values.ts": VALUES,
      "far.ts": TEXTS("relay"),
      "free.ts": NEEDS,
    },
    builds: ["-p ."],
  },
  "an interface that extends an inferred type, under a stricter config": {
    files: {
      "tsconfig.json": config({ noEmit: true }),
      "tsconfig.strict.json": config({ noEmit: true, noUncheckedIndexedAccess: true }),
      "made.ts": `interface Stock { nails: number }\ndeclare const stock: Stock;
const made = { list: Object.values(stock«→ as object») };
type Made = typeof made;\ninterface Box extends Made {}\nexport declare const box: Box;\n`,
      "relay.ts": `import { box } from "./made";\nexport const open = () => box;\n`,
      "far.ts": `import { open } from "./relay";\nexport const first = open().list[0].toFixed();\n`,
    },
    builds: ["-p .", "-p tsconfig.strict.json"],
  },
  "an heir whose only use is a dependency's alias": {
    files: {
      "tsconfig.json": config({ noEmit: true }, { include: ["src"] }),
      "src/free.ts": NEEDS,
      "tsconfig.tools.json": `{ "extends": "./tsconfig.json", "include": ["tools"] }`,
      "node_modules/aliases/index.d.ts": "export declare const keys: typeof Object.keys;",
      "tools/use.ts": `import { keys } from "aliases";\nexport const names = new Set(keys({ a: 1 }«→ as object»)).has(String(1));\n`,
    },
    builds: ["-p .", "-p tsconfig.tools.json"],
  },
  "globals that one of two like configs loses with an import": {
    files: {
      "tsconfig.json": config({ noEmit: true }, { include: ["src", "side.ts"] }),
      "tsconfig.build.json": config({ noEmit: true }, { include: ["src"] }),
      "side.ts": `export type Side = "left";\ndeclare global { const shared: number; }\n`,
      "src/sides.ts": `import type { Side } from "../side";\nexport const sides = Object.keys({ left: 1 }) as Side[];\n`,
      "src/far.ts": "export const size = shared;\n",
    },
    builds: ["-p .", "-p tsconfig.build.json"],
  },
  "an unbuilt workspace package that is imported by name": {
    files: {
      "package.json": `{ "workspaces": ["lib", "app"] }`,
      "tsconfig.json": `{ "files": [], "references": [{ "path": "lib" }, { "path": "app" }] }`,
      "lib/package.json": `{ "name": "lib", "private": true, "types": "dist/index.d.ts" }`,
      "lib/tsconfig.json": config(LIBRARY, { include: ["src"] }),
      "lib/src/index.ts": `export const sizes = Object.fromEntries«→<number>»([["small", 1]]);\n`,
      "app/package.json": "{}",
      "app/tsconfig.json": config(LIBRARY, { include: ["src"], references: [{ path: "../lib" }] }),
      "app/src/main.ts": `import { sizes } from "lib";\nexport const large = sizes["large"];\n`,
      "app/src/free.ts": NEEDS,
    },
    builds: ["--build"],
    linked: ["lib"],
  },
  "a referenced project that has stricter options": referenced("ts", { noUncheckedIndexedAccess: true }),
  "a referenced project in JavaScript": referenced("js", { noUncheckedIndexedAccess: true, checkJs: true }),
};

for (const version of APIS)
  for (const [name, { files, builds, linked = [], left }] of Object.entries(SET_UPS))
    test(`missed errors: the tool and the build agree with ${name}, on ${version}`, async () => {
      const folder = installed(version, files);
      for (const one of linked)
        fs.symlinkSync(path.join(folder, one), path.join(folder, "node_modules", one), "junction");
      const { exitCode, report } = await init(folder);
      const built = builds.map((args) => ownTsc(folder, ...args.split(" "))).join("");
      assert.match(built, left ?? /^$/);
      assert.match(report, left ?? /0 new errors left/);
      assert.equal(exitCode, left ? 1 : 0);
      assertEdited(folder, Object.fromEntries(Object.entries(files).filter(([file]) => !file.endsWith(".json"))));
    });
