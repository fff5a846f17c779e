// The command as users start it, in a process of its own.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { TOOL_FOLDER } from "../src/types-package/package.mts";
import { after, before, BROKEN, CAST, withMark } from "./support/edits.mts";
import { COMMAND, execute, folderWith, lastLine, project, read, snapshot, start } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const NPM_START = ["--prefix", path.dirname(TOOL_FOLDER), "--silent", "start", "--"];

const APP = `export const size = Object.fromEntries([["width", 1]]) as { width: number };
export const loose = Object.fromEntries([["width", 1]])["wid" + "th"];
export const same = Object.entries({} as Record<string, number>);
export const names = Object.keys(size) as "width"[];
export const broken: string = 1;
`;

test("command: npm start shows both types of each call, and runs the example", () => {
  const { stdout, status } = execute(TOOL_FOLDER, "npm", NPM_START);
  assert.match(stdout, /without: any\n {2}with: {4}\{ currency: string; taxRate: number; \}/);
  assert.match(stdout, /without: \{ \[k: string\]: string; \}\n {2}with: {4}\{ \[k: string\]: string; \}/);
  assert.match(stdout, /total: €51\.84\n$/);
  assert.equal(status, 0);
});

test("command: npm start reports on a project relative to the user's folder, errors first, and changes no file", (t) => {
  const folder = project(undefined, { "app.ts": APP }, { incremental: true, outDir: "out" });
  const files = snapshot(folder);
  const { stdout, stderr, status } = execute(folder, "npm", [...NPM_START, "tsconfig.json"]);
  assertSnapshot(t, { report: `${stderr}\n${stdout}`, exitCode: status });
  assert.deepEqual(snapshot(folder), files);
});

test("command: a bad argument or a missing config gets a short message and exit code 2", () => {
  const empty = folderWith(undefined, {});
  const below = { "web/tsconfig.json": "{}", "node_modules/other/tsconfig.json": "{}" };
  for (const [{ stderr, status }, message] of [
    [start(empty, "--entries", "key"), /no entry point "key"/],
    [execute(empty, "npm", [...NPM_START, "--fix"]), /--fix needs the path/],
    [execute(empty, "npm", [...NPM_START, "--init"]), /--init needs the path/],
    [start(empty), /^There is no tsconfig\.json or jsconfig\.json in \S+\n$/],
    [start(folderWith(undefined, below)), /\nGive the path of one, such as web\/tsconfig\.json\n$/],
  ] as const) {
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
});

test("command: --help and --version", () => {
  assert.match(start(TOOL_FOLDER, "--help").stdout, /^Usage: typed-object-entries-cli [^]*--keep-errors/);
  assert.equal(start(TOOL_FOLDER, "--version").stdout, `${JSON.parse(read(TOOL_FOLDER, "package.json")).version}\n`);
});

test("command: --diff writes nothing, and git applies what it prints, with a byte-order mark too", () => {
  const code = `export {};\r\n«import type { Side } from "../side";\r\n→»export const sides = Object.keys({ left: 1 })« as Side[]→»;\r\n${CAST}${BROKEN}`;
  const files = Object.entries({ "src/marked.ts": withMark, "src/plain é.ts": (text: string) => Buffer.from(text) });
  const folder = project("7.1", {
    "side.ts": `export type Side = "left";`,
    ...Object.fromEntries(files.map(([file, encode]) => [file, encode(before(code))])),
  });
  const untouched = snapshot(folder);
  const { stdout, status } = spawnSync(process.execPath, [COMMAND, "--diff", "--entries", "all"], { cwd: folder });
  assert.equal(status, 0);
  assert.deepEqual(snapshot(folder), untouched);
  assert.match(stdout.toString(), /^--- a\/src\/marked\.ts\n/);
  assert.equal(execute(folder, "git", ["apply"], stdout).status, 0);
  for (const [file, encode] of files)
    assert.deepEqual(fs.readFileSync(path.join(folder, file)), encode(after(code)), file);
});

test("command: --fix --diff prints the patch, and writes nothing", () => {
  const folder = project("7.1", { "app.ts": before(CAST) });
  const untouched = snapshot(folder);
  const { stdout, status } = start(folder, "--fix", "--diff");
  assert.match(stdout, /^--- a\/app\.ts\n/);
  assert.deepEqual([status, snapshot(folder)], [0, untouched]);
});

test("command: on a full disk every file stays as it was, with none beside it", () => {
  const folder = project("7.1", { "a.ts": before(CAST), "large.ts": before(CAST) + "// filler\n".repeat(34_000) });
  const files = snapshot(folder);
  const { stdout, stderr, status } = execute(folder, "sh", [
    "-c",
    'ulimit -f 200; exec "$@"',
    "sh",
    process.execPath,
    COMMAND,
    "--fix",
    "--entries",
    "all",
  ]);
  assert.match(stderr, /Cannot write .*large\.ts: .*\nNo file was changed\.\n$/);
  assert.deepEqual([status, stdout], [1, ""]);
  assert.deepEqual(snapshot(folder), files);
});

test("command: when memory runs out, one line says so, and no file is changed", () => {
  const code = Array.from(
    { length: 60_000 },
    (_, index) => `export const value${index} = { size: [${index}] };\n`,
  ).join("");
  const folder = project("6.0", { "app.ts": before(CAST) + code });
  const files = snapshot(folder);
  const env = { ...process.env, NODE_OPTIONS: "--max-old-space-size=100" };
  const { stderr, status } = spawnSync(process.execPath, [COMMAND, "--fix"], { cwd: folder, env, encoding: "utf8" });
  assert.equal(
    lastLine(stderr),
    "Out of memory at 100 MB. No file was changed. To give it more, set NODE_OPTIONS=--max-old-space-size=8192",
  );
  assert.deepEqual([status, snapshot(folder)], [1, files]);
});

const MANY = Array.from({ length: 100 }, (_, index) => `src/file${index}.ts`);

/** Sends the signal to the whole process group, as a terminal does, once `cue` calls for it. */
async function interrupted(cue: (folder: string, stderr: NodeJS.ReadableStream) => Promise<unknown>) {
  const folder = project("7.1", Object.fromEntries(MANY.map((file) => [file, before(CAST)])));
  const temporary = folderWith(undefined, {});
  const env = { ...process.env, TMPDIR: temporary, NODE_DISABLE_COMPILE_CACHE: "1" };
  const child = spawn("npm", [...NPM_START, ".", "--fix", "--entries", "all"], { cwd: folder, env, detached: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (output += data));
  const closed = once(child, "close");
  await Promise.race([cue(folder, child.stderr), closed]);
  process.kill(-child.pid!, "SIGINT");
  await closed;
  assert.deepEqual([fs.readdirSync(path.join(folder, "src")).length, fs.readdirSync(temporary)], [MANY.length, []]);
  return { output, texts: [...new Set(MANY.map((file) => read(folder, file)))] };
}

test("command: Ctrl-C during the writes lets them finish, with the report", async () => {
  const { output, texts } = await interrupted(async (folder) => {
    const watcher = fs.watch(path.join(folder, "src")).unref();
    await once(watcher, "change");
    watcher.close();
  });
  assert.deepEqual(texts, [after(CAST)]);
  assert.match(output, /100 files edited/);
});

test("command: Ctrl-C during the checks changes nothing, and says so", async () => {
  const { output, texts } = await interrupted(
    (_, stderr) => new Promise((resolve) => stderr.on("data", (data) => /Checking/.test(data) && resolve(data))),
  );
  assert.deepEqual(texts, [before(CAST)]);
  assert.match(output, /\nInterrupted\. No file was changed\.\n$/);
});
