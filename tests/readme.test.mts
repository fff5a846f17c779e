// Follows the README's first screen from an empty project to a teammate's clone.
import assert from "node:assert/strict";
import fs from "node:fs";
import { test } from "node:test";
import { marked } from "marked";
import { compile } from "../scripts/lib/compilers.mts";
import { ROOT } from "../scripts/lib/package.mts";
import { run } from "../scripts/lib/run.mts";
import { scratchFolder, writeFiles } from "../scripts/lib/scratch.mts";
import { assertNoErrors, assertSucceeds } from "./support/assertions.mts";
import { examplesInMarkdown, HELPERS } from "./support/examples.mts";
import { read } from "./support/files.mts";

const blocks = marked.lexer(read("README.md")).flatMap((token) => (token.type === "code" ? [String(token.text)] : []));
const [, , install, item, reference, check] = blocks;

const follow = (commands: string, folder: string) =>
  assertSucceeds(run("sh", ["-ec", commands.replaceAll("path/to/clone", `"${ROOT}"`)], folder));

const project = scratchFolder({ "package.json": "{}", ".gitignore": "node_modules\n*.tgz\n/vendor\n" });
const teammate = scratchFolder();

/** The example under "After" asserts the types that it shows. */
const AFTER = examplesInMarkdown(read("README.md"))[1]!.code;

/** The errors of some code in the teammate's clone. */
function errorsWith(config: string, app: string, files: Record<string, string> = {}) {
  const { compilerOptions } = JSON.parse(config);
  const options = { strict: true, noEmit: true, moduleDetection: "force", ...compilerOptions };
  const all = { "app.ts": app, "helpers.d.ts": HELPERS, ...files };
  writeFiles(teammate, {
    ...all,
    "tsconfig.json": JSON.stringify({ compilerOptions: options, files: Object.keys(all) }),
  });
  return compile("7.1", teammate);
}

test("readme: the install reaches a fresh clone with an empty cache, though git ignores *.tgz and /vendor", () => {
  follow(install!, project);
  const author = "-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false";
  follow(`git init; git add -A; git ${author} commit -m Install; git clone . "${teammate}"`, project);
  fs.rmSync(project, { recursive: true });
  assertSucceeds(run("npm", ["ci", "--offline", "--no-audit", "--cache", scratchFolder()], teammate));
});

test("readme: the item gives the types that the example shows", () => assertNoErrors(errorsWith(item!, AFTER)));

test("readme: so does the reference", () => assertNoErrors(errorsWith("{}", AFTER, { "env.d.ts": reference! })));

test("readme: the check tells whether the types have loaded", () => {
  assertNoErrors(errorsWith(item!, check!));
  assert.notDeepEqual(errorsWith("{}", check!), []);
});

test("readme: the check fails on any, also that of a type in error", () => {
  for (const result of ["any", `import("not-installed").Missing`]) {
    const other = `declare global { interface ObjectConstructor {\n// @ts-ignore\nentries(o: object): ${result} } }`;
    assert.match(errorsWith("{}", `${check!}\n${other}`)[0]?.text ?? "", /does not satisfy the expected type 'never'/);
  }
});
