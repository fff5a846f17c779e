// A run checks each file in full once, and still finds every error that a full check of every config does.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { errorsIn } from "./support/components.mts";
import { NEEDS } from "./support/edits.mts";
import { APIS, compilerFolder, config, init, installed, ownTsc, read, start, write } from "./support/projects.mts";

const CONFIGS = {
  "tsconfig.json": { strict: false, paths: { "~/*": ["./open/*"] } },
  "tsconfig.strict.json": { paths: { "~/*": ["./open/*"] } },
  "tsconfig.paths.json": { strict: false, paths: { "~/*": ["./closed/*"] } },
  "tsconfig.globals.json": { strict: false, paths: { "~/*": ["./open/*"] }, types: ["closed"] },
};

/** Each way in which a changed type can travel to a file that has no call. Only the strict config refuses its use. */
const ROUTES: Record<string, [source: string, user: string, between?: string]> = {
  named: ["export const value = MADE;", `import { value } from "./source"; USE(value)`],
  renamed: [
    "const made = MADE; export { made as value };",
    `import { other as mine } from "./between"; USE(mine)`,
    `export { value as other } from "./source";`,
  ],
  star: ["export const value = MADE;", `import { value } from "./between"; USE(value)`, `export * from "./source";`],
  default: ["export default MADE;", `import mine from "./source"; USE(mine)`],
  namespace: [
    "export const value = MADE;",
    `import { all } from "./between"; USE(all.value)`,
    `export * as all from "./source";`,
  ],
  dynamic: ["export const value = MADE;", `import("./source").then((all) => { USE(all.value) });`],
  typeof: [
    "export const value = MADE;",
    `import { box } from "./between"; USE(box.held)`,
    `import { value } from "./source"; interface Box { held: typeof value } export declare const box: Box;`,
  ],
  module: [
    "export const value = MADE;",
    `import { all } from "./between"; USE(all.value)`,
    `export declare const all: typeof import("./source");`,
  ],
  class: [
    "export default class Box { held = MADE; }",
    `import { make } from "./between"; USE(make().held)`,
    `import Mine from "./source"; export const make = () => new Mine();`,
  ],
  private: [
    "export class Box { private held = MADE; }",
    `import { box } from "./between"; USE(box["held"])`,
    `import { Box } from "./source"; export const box = new Box();`,
  ],
  global: [
    "export const value = MADE;",
    `USE(sharedValue); export {};`,
    `import { value } from "./source"; declare global { const sharedValue: typeof value; }`,
  ],
};

const routes = (made: string, use: string, names = Object.keys(ROUTES)) =>
  Object.fromEntries(
    names.flatMap((name) => {
      const [source, user, between] = ROUTES[name]!;
      return [
        [`src/${name}/source.ts`, `declare const sides: ("left" | "right")[];\n${source.replace("MADE", made)}\n`],
        [`src/${name}/user.ts`, user.replace(/USE\((.*?(?:\(\).*?)?)\)/, use)],
        ...(between ? [[`src/${name}/between.ts`, between]] : []),
      ];
    }),
  );

function withConfigs(version: string, files: Record<string, string>) {
  const configs = Object.entries(CONFIGS).map(([name, options]) => [
    name,
    config({ noEmit: true, types: ["open"], ...options }, { include: ["src"] }),
  ]);
  const folder = installed(version, {
    ...Object.fromEntries(configs),
    "open/table.ts": "export declare const table: Record<string, number>;",
    "closed/table.ts": "export declare const table: { one: number };",
    "node_modules/@types/open/index.d.ts": "declare const ambient: Record<string, number>;",
    "node_modules/@types/closed/index.d.ts": "declare const ambient: { one: number };",
    ...files,
  });
  const fullCheck = () => {
    const output = Object.keys(CONFIGS).map((name) => ownTsc(folder, "-p", name, "--pretty", "false"));
    return [
      ...new Set(
        [...output.join("").matchAll(/^(\S+)\((\d+),(\d+)\): error/gm)].map((match) => match.slice(1).join(":")),
      ),
    ].sort();
  };
  return { folder, fullCheck };
}

const OPTIONAL = "Object.fromEntries(sides.map((side) => [side, 1]))";

const DIFFERING = {
  "src/by-paths.ts": `import { table } from "~/table";\nexport const names = Object.keys(table);`,
  "src/by-globals.ts": `export const others = Object.keys(ambient);`,
  "src/names-user.ts": `import { names } from "./by-paths";\nimport { others } from "./by-globals";\nnames.push("two");\nothers.push("two");`,
};

// A changed global has every file checked, which would hide a miss on any other route.
const GROUPS = { imports: Object.keys(ROUTES).filter((name) => name !== "global"), "a global": ["global"] };

for (const version of APIS)
  for (const [group, names] of Object.entries(GROUPS)) {
    test(`affected: the errors that come by ${group} are those of a full check of every config, on ${version}`, async () => {
      const { folder, fullCheck } = withConfigs(version, {
        ...routes(OPTIONAL, "$1.left.toFixed();", names),
        ...DIFFERING,
      });
      assert.deepEqual(fullCheck(), []);
      const { report } = await init(folder, { keepsErrors: true, isVerbose: true });
      assert.equal(fullCheck().length, names.length + 2);
      assert.deepEqual(errorsIn(report), fullCheck());
    });

    test(`affected: a cast stays if its removal would break another config by ${group}, on ${version}`, async () => {
      // Without the cast, a function takes too little, which only the strict config refuses.
      const use = `const held = $1, take: (side: "left" | "right") => void = (side: (typeof held)[number]) => void side;`;
      const files = routes(`Object.keys({ left: 1 }) as ("left" | "right")[]`, use, names);
      const { folder, fullCheck } = withConfigs(version, { ...files, "src/free.ts": NEEDS });
      assert.deepEqual(fullCheck(), []);
      const { exitCode } = await init(folder);
      assert.deepEqual([exitCode, fullCheck()], [0, []]);
      assert.doesNotMatch(read(folder, "src/free.ts"), / as /);
    });
  }

test("affected: a file is checked once, unless a changed type or an edit reaches it", () => {
  const plain = Array.from({ length: 5 }, (_, index) => [
    `src/plain${index}.ts`,
    `import { counts } from "./edited";\nexport const size = counts.length;`,
  ]);
  const folder = installed("6.0", {
    ...Object.fromEntries(plain),
    ...Object.fromEntries(
      ["", ".same", ".other"].map((name) => [
        `tsconfig${name}.json`,
        config({ noEmit: true, noUncheckedIndexedAccess: name === ".other" }, { include: ["src"] }),
      ]),
    ),
    "src/edited.ts": NEEDS,
    "src/no-gain.ts": "export const pairs = Object.entries({} as Record<string, number>);",
    "src/call.ts": "export const names = Object.keys({ a: 1 });",
    "src/importer.ts": `import { names } from "./call";\nexport const size = names.length;`,
  });
  // The project's compiler notes each file that it is asked to check.
  fs.rmSync(path.join(folder, "node_modules/typescript"));
  write(folder, {
    "node_modules/typescript/package.json": `{ "name": "typescript", "version": "6.0.3" }`,
    "node_modules/typescript/index.js": `const ts = require(${JSON.stringify(compilerFolder("6.0"))});
      const createProgram = (...all) => {
        const program = ts.createProgram(...all), check = program.getSemanticDiagnostics;
        program.getSemanticDiagnostics = (file) => (require("fs").appendFileSync("checks.log", file.fileName + "\\n"), check(file));
        return program;
      };
      module.exports = { ...ts, createProgram };`,
  });
  assert.equal(start(folder, "--init").status, 0);
  const counts: Record<string, number> = {};
  for (const file of read(folder, "checks.log").trim().split("\n"))
    counts[path.basename(file)] = (counts[path.basename(file)] ?? 0) + 1;
  assert.deepEqual(counts, {
    ...Object.fromEntries(plain.map(([file]) => [path.basename(file!), 1])),
    "no-gain.ts": 1,
    // Under its owner, and under the config that differs.
    "call.ts": 2,
    "importer.ts": 2,
    // The same, and under its owner again after the edit.
    "edited.ts": 3,
  });
});
