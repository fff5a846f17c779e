// Where `--init` loads the types, and what it leaves of each file. `«old→new»` marks an edit.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import {
  assertEdited,
  changedSince,
  config,
  init,
  installed,
  ownTsc,
  read,
  REFERENCE_FILE,
  snapshot,
} from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const ITEM = `"typed-object-entries"`;

const extending = (rest: string) => `{ "extends": "./base.json"${rest} }`;
const setting = (options: string) => extending(`, "compilerOptions": { ${options} }`);
const listing = (types: string) => setting(`"types": ${types}`);
const withList = config({ noEmit: true, types: ["host", "ITEM"] }).replace(`,"ITEM"`, `«→, ${ITEM}»`);

const HOST = {
  "base.json": config({ types: ["host"], noEmit: true }),
  "src/app.ts": `${NEEDS}void host;\n`,
  "node_modules/@types/host/index.d.ts": "declare const host: string;",
};
const NO_LIST = { "base.json": config({ noEmit: true }) };

/** Each has the compilers that it runs on, and then its files. */
const CASES: Record<string, [string, Record<string, string>]> = {
  "a list on one line": ["7.1", { "tsconfig.json": listing(`["host"«→, ${ITEM}»]`) }],
  "an empty list": ["7.1", { "tsconfig.json": listing(`[«→${ITEM}» /* none */]`), "src/app.ts": NEEDS }],
  "a list with comments, tabs, CRLF and a byte-order mark": [
    "7.1",
    { "tsconfig.json": `\uFEFF// 😀\r\n${listing(`[\r\n\t\t"host"«→,» // why«→\r\n\t\t${ITEM}»\r\n\t]`)}` },
  ],
  "a list with a trailing comma": [
    "7.1",
    { "tsconfig.json": listing(`[\n    "host", /* why */«→\n    ${ITEM},»\n  ],`) },
  ],
  "a list for ts-node beside the compiler's": [
    "7.1",
    {
      "tsconfig.json": extending(
        `, "compilerOptions": { "types": ["host"«→, ${ITEM}»] }, "ts-node": { "compilerOptions": { "types": [«→${ITEM}»] } }`,
      ),
    },
  ],
  "a list for ts-node in an heir of the edited base": [
    "7.1",
    {
      "tsconfig.json": extending(`, "ts-node": { "compilerOptions": { "types": ["host"«→, ${ITEM}»] } }`),
      "base.json": withList,
    },
  ],
  "an alias that reads like the mark of a generated file": [
    "7.1",
    { "tsconfig.json": setting(`"paths": { "@generated/*": ["./@generated/*"] }, "types": ["host"«→, ${ITEM}»]`) },
  ],
  "typeRoots that differ for each heir of a base": [
    "5.9 7.1",
    {
      "base.json": config({ noEmit: true, typeRoots: ["${configDir}/typings"] }),
      "tsconfig.json": extending(
        `, "compilerOptions": { "types": ["host"«→, ${ITEM}»]«→, "typeRoots": ["./typings", "./node_modules"]» }, "include": ["src"]`,
      ),
      "typings/host/index.d.ts": "declare const host: string;",
      "tools/tsconfig.json": `{ "extends": "../tsconfig.json", "compilerOptions": { "types": ["shell"]«→, "typeRoots": ["./typings"]» }, "include": ["*.ts"] }`,
      "tools/typings/shell/index.d.ts": "declare const shell: 1;",
      "tools/build.ts": "void shell;",
    },
  ],
  "a list in a base of the repository": ["7.1", { "tsconfig.json": extending(""), "base.json": withList }],
  "a list in a base of a dependency": [
    "7.1",
    {
      "tsconfig.json": `{\r\n\t"extends": "shared/base.json", // why«→\r\n\t"compilerOptions": {\r\n\t\t"types": ["host", ${ITEM}]\r\n\t},»\r\n\t"include": ["src"]\r\n}`,
      "node_modules/shared/base.json": HOST["base.json"],
    },
  ],
  "a list in a generated base": [
    "7.1",
    {
      "tsconfig.json": extending(`«→, "compilerOptions": { "types": ["host", ${ITEM}] }»`),
      ".gitignore": "base.json\n",
    },
  ],
  "a list in a base with an heir that cannot resolve the item": [
    "6.0",
    {
      "tsconfig.json": extending(`«→, "compilerOptions": { "types": ["host", ${ITEM}] }», "include": ["src"]`),
      "tools/tsconfig.json": `{ "extends": "../base.json", "compilerOptions": { "typeRoots": ["../node_modules/@types"] } }`,
      "tools/build.ts": "void host;",
    },
  ],
  "no list, where the default is none": [
    "6.0 7.1",
    {
      ...NO_LIST,
      "tsconfig.json": setting(`"rootDir": "."«→, "types": [${ITEM}]», "noEmit": true`),
      "src/app.ts": NEEDS,
    },
  ],
  "no list, and options with nothing in them": [
    "6.0",
    { ...NO_LIST, "tsconfig.json": extending(`, "compilerOptions": «{}→{ "types": [${ITEM}] }»`), "src/app.ts": NEEDS },
  ],
  "a list that is turned off": ["6.0", { "tsconfig.json": listing(`«null→[${ITEM}]»`), "src/app.ts": NEEDS }],
  "no list, where the default is every package": [
    "5.4 5.9",
    {
      ...NO_LIST,
      "package.json": `{ "devDependencies": { "@types/host": "1", "@types/runner": "1", "@types/plain": "1", "@types/server": "1" } }`,
      "tsconfig.json": setting(`"strict": true«→, "types": ["host", "runner", "server", ${ITEM}]»`),
      "src/app.ts": `${NEEDS}void [host, socket];\n`,
      "node_modules/@types/runner/index.d.ts": "export {};\ndeclare global { function describe(): void }",
      "node_modules/@types/plain/index.d.ts": "export declare const plain: 1;",
      "node_modules/@types/images/index.d.ts": `declare module "*.png";`,
      "node_modules/@types/brought/index.d.ts": "declare const brought: 1;",
      "node_modules/@types/host/index.d.ts": `/// <reference types="brought" />\ndeclare const host: string;`,
      "node_modules/@types/server/index.d.ts": `/// <reference types="socket" />\nexport {};`,
      "node_modules/@types/server/node_modules/@types/socket/index.d.ts": "declare const socket: 1;",
    },
  ],
  "no list, and an heir with packages of its own": [
    "5.9",
    {
      ...NO_LIST,
      "tsconfig.json": extending(`«→, "compilerOptions": { "types": ["host", ${ITEM}] }», "include": ["src"]`),
      "tools/tsconfig.json": `{ "extends": "../tsconfig.json"«→, "compilerOptions": { "types": ["shell", "host"] }», "include": ["."] }`,
      "tools/build.ts": "void [host, shell];",
      "tools/node_modules/@types/shell/index.d.ts": "declare const shell: 1;",
    },
  ],
  "no list, and a calling heir with packages of its own": [
    "5.9",
    {
      ...NO_LIST,
      "tsconfig.json": extending(`«→, "compilerOptions": { "types": ["host", ${ITEM}] }», "include": ["src"]`),
      "tools/tsconfig.json": `{ "extends": "../tsconfig.json"«→, "compilerOptions": { "types": ["shell", "host", ${ITEM}] }», "include": ["."] }`,
      "tools/build.ts": "Object.keys({ host, shell });",
      "tools/node_modules/@types/shell/index.d.ts": "declare const shell: 1;",
    },
  ],
  "typeRoots and a list": [
    "5.4 5.9 6.0 7.1",
    {
      "tsconfig.json": setting(
        `"types": ["host"«→, ${ITEM}»], "typeRoots": ["./node_modules/@types"«→, "./node_modules"»]`,
      ),
    },
  ],
  "typeRoots from a base, and no list": [
    "5.9",
    {
      "base.json": config({ noEmit: true, typeRoots: ["./typings"] }),
      "tsconfig.json": extending(
        `«→, "compilerOptions": { "types": ["host", ${ITEM}], "typeRoots": ["./typings", "./node_modules"] }», "include": ["src"]`,
      ),
      "typings/host/index.d.ts": "declare const host: string;",
    },
  ],
  "a config that leaves out declaration files, which git ignores too": [
    "5.9",
    {
      ...NO_LIST,
      "tsconfig.json": extending(
        `«→, "compilerOptions": { "types": ["host", ${ITEM}] }», "exclude": ["**/*.d.ts", "node_modules"]`,
      ),
      ".gitignore": "*.d.ts\n",
    },
  ],
  "a reference that is commented out, in a file that a generator writes": [
    "7.1",
    {
      "tsconfig.json": listing(`["host"«→, ${ITEM}»]`),
      "src/graphql-env.d.ts": `// /// <reference types=${ITEM} />\n`,
    },
  ],
  "a reference that the project has": [
    "7.1",
    { "tsconfig.json": extending(""), "src/env.d.ts": `/// <reference types=${ITEM} />\n` },
  ],
  "an entry point that the project loads, and no other": [
    "7.1",
    { "tsconfig.json": listing(`["host", "typed-object-entries/keys"]`) },
  ],
  "a config that inherits an edited list": [
    "7.1",
    {
      "tsconfig.json": listing(`["host"«→, ${ITEM}»]`),
      "tsconfig.build.json": `{ "extends": "./tsconfig.json", "include": ["src"] }`,
    },
  ],
};

for (const [name, [versions, marked]] of Object.entries(CASES))
  for (const version of versions.split(" "))
    test(`loading: ${name}, on ${version}`, async (t) => {
      const files = { ...HOST, ...marked };
      const folder = installed(version, files);
      const untouched = snapshot(folder);
      assertSnapshot(t, await init(folder));
      assertEdited(folder, files);
      const edited = Object.entries(files).flatMap(([file, text]) => (text.includes("«") ? [file] : []));
      assert.deepEqual(changedSince(untouched, folder), edited.sort());
      for (const file of Object.keys(files).filter((one) => /(^|\/)tsconfig[.\w]*\.json$/.test(one)))
        assert.equal(ownTsc(folder, "-p", file), "", file);
      const adopted = snapshot(folder);
      await init(folder);
      assert.deepEqual(snapshot(folder), adopted);
    });

test("loading: a config that cannot be edited gets a reference in a new file, and the tools that miss it are named", async (t) => {
  const folder = installed("7.1", { ...HOST, "tsconfig.json": extending(""), "src/env.d.ts": "" });
  for (const file of ["base.json", "tsconfig.json"]) fs.chmodSync(path.join(folder, file), 0o444);
  const untouched = snapshot(folder);
  assertSnapshot(t, await init(folder));
  assert.deepEqual(changedSince(untouched, folder), ["src/app.ts", `src/${REFERENCE_FILE}`]);
  assert.equal(read(folder, `src/${REFERENCE_FILE}`), `/// <reference types=${ITEM} />\n`);
  assert.equal(ownTsc(folder), "");
});
