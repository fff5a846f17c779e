// A run finds every error that `tsc` does under every config, however far a changed type travels.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { errorsIn } from "./support/components.mts";
import { NEEDS } from "./support/edits.mts";
import { APIS, config, init, installed, ownTsc, read, snapshot, start, wrapChecker } from "./support/projects.mts";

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

const GROUPS = { imports: Object.keys(ROUTES).filter((name) => name !== "global"), "a global": ["global"] };

for (const version of APIS)
  for (const [group, names] of Object.entries(GROUPS)) {
    test(`full check: the errors that come by ${group} are those of a full check of every config, on ${version}`, async () => {
      const { folder, fullCheck } = withConfigs(version, {
        ...routes(OPTIONAL, "$1.left.toFixed();", names),
        ...DIFFERING,
      });
      assert.deepEqual(fullCheck(), []);
      const { report } = await init(folder, { keepsErrors: true, isVerbose: true });
      assert.equal(fullCheck().length, names.length + 2);
      assert.deepEqual(errorsIn(report), fullCheck());
    });

    test(`full check: a cast stays if its removal would break another config by ${group}, on ${version}`, async () => {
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

/** How often a run of `--init` has each file checked, under three configs of which two are alike. */
function checksOf(files: Record<string, string>) {
  const configs = ["", ".same", ".other"].map((name) => [
    `tsconfig${name}.json`,
    config({ noEmit: true, noUncheckedIndexedAccess: name === ".other" }, { include: ["src"] }),
  ]);
  const folder = installed("6.0", { ...Object.fromEntries(configs), ...files });
  wrapChecker(folder, `(file, errors) => (require("fs").appendFileSync("checks.log", file.fileName + "\\n"), errors)`);
  assert.equal(start(folder, "--init").status, 0);
  const counts: Record<string, number> = {};
  for (const file of read(folder, "checks.log").trim().split("\n"))
    counts[path.basename(file)] = (counts[path.basename(file)] ?? 0) + 1;
  return counts;
}

const UNEDITED = {
  "src/plain.ts": "export const size = 1;",
  "src/call.ts": "export const names = Object.keys({ a: 1 });",
  "src/importer.ts": `import { names } from "./call";\nexport const size = names.length;`,
};

test("full check: a run that edits no code checks each file once under each config that differs", () =>
  assert.deepEqual(checksOf(UNEDITED), { "plain.ts": 2, "call.ts": 2, "importer.ts": 2 }));

test("full check: an edit costs a file that no changed type reaches no further check", () =>
  assert.equal(checksOf({ ...UNEDITED, "src/edited.ts": NEEDS })["plain.ts"], 2));

test("full check: edits that pass every trial and fail the last check are not written, and the run says why", () => {
  const code = `type Side = "left";\n\nexport const sides = Object.keys({ left: 1 }) as Side[];\n`;
  const folder = installed("6.0", { "tsconfig.json": config({ noEmit: true }), "app.ts": code });
  // No trial sees the file once it is tidied, with no empty line at its top.
  const error = `{ file, start: 0, length: 6, code: 9999, messageText: "Refused." }`;
  wrapChecker(folder, `(file, errors) => (file.text.startsWith("export const sides") ? [${error}] : errors)`);
  const files = snapshot(folder);
  const { status, stderr } = start(folder, "--init");
  assert.match(
    stderr,
    /\nThe edits cannot be trusted\..*\n {2}app\.ts:3:1 {2}TS9999: Refused\.\nNo file was changed\.\n$/,
  );
  assert.deepEqual([status, snapshot(folder)], [1, files]);
  assert.equal(start(folder, "--init", "--diff").status, 0);
});
