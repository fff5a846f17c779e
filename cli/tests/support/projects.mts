// Scratch projects for the tests of the tool, on either compiler API.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import ts from "../../src/compilers/typescript.cjs";
import { writeAll } from "../../src/write.mts";
import { CARRIED_FILES, NAME, TOOL_FOLDER } from "../../src/types-package/package.mts";
import { run, type Settings } from "../../src/run.mts";
import { after, unedited } from "./edits.mts";

/** One compiler for each API. */
export const APIS = ["6.0", "7.1"] as const;

export const COMMAND = path.join(TOOL_FOLDER, "dist/main.mjs");

export const REFERENCE_FILE = `${NAME}-env.d.ts`;

type Files = Record<string, string | Buffer>;

const OPTIONS = {
  strict: true,
  lib: ["es2019"],
  target: "es2019",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
};

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "cli-test-")));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

export const config = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

export const compilerFolder = (version: string) =>
  path.dirname(
    createRequire(import.meta.url).resolve(
      `${version === "6.0" ? "typescript" : `typescript-${version}`}/package.json`,
    ),
  );

export function write(folder: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
  }
  return folder;
}

export function folderWith(version: string | undefined, files: Files) {
  const folder = write(fs.mkdtempSync(path.join(scratch, "project-")), files);
  if (version) {
    fs.mkdirSync(path.join(folder, "node_modules"), { recursive: true });
    fs.symlinkSync(compilerFolder(version), path.join(folder, "node_modules/typescript"), "junction");
  }
  return folder;
}

export const project = (version: string | undefined, files: Files, options = {}) =>
  folderWith(version, { "tsconfig.json": config(options), ...files });

export const installTypes = (folder: string) => write(path.join(folder, "node_modules", NAME), CARRIED_FILES);

/** A folder with the types installed, and with files in which `«old→new»` marks an edit. */
export function installed(version: string, files: Record<string, string>) {
  const folder = folderWith(version, unedited(files));
  installTypes(folder);
  return folder;
}

/** Links a development tool of this repository into a folder. */
export function link(folder: string, name: string, source = name) {
  fs.mkdirSync(path.dirname(path.join(folder, "node_modules", name)), { recursive: true });
  fs.symlinkSync(
    path.join(TOOL_FOLDER, "../node_modules", source),
    path.join(folder, "node_modules", name),
    "junction",
  );
}

export function assertEdited(folder: string, files: Record<string, string>) {
  for (const [file, marked] of Object.entries(files))
    assert.equal(read(folder, file), after(marked), `${file}:\n${read(folder, file)}`);
}

/** Does what the command does, in this process, where the compiler is loaded only once. */
async function runIn(base: string, settings: Partial<Settings>) {
  const defaults = { action: "report", adopts: false, keepsErrors: false, isVerbose: false, hasColor: false } as const;
  const {
    output,
    remarks = "",
    changes,
    exitCode,
  } = await run({ ...defaults, paths: [], base, ...settings }, () => {});
  writeAll(changes);
  return { report: (output + remarks).trimEnd(), exitCode };
}

export const preview = (folder: string, entries?: string[]) => runIn(folder, { entries });

export const fix = (folder: string, settings: Partial<Settings> = {}) =>
  runIn(folder, { entries: ["all"], action: "fix", ...settings });

export async function init(folder: string, settings: Partial<Settings> = {}) {
  const listed = filesOfConfigs(folder);
  const outcome = await runIn(folder, { action: "fix", adopts: true, ...settings });
  assert.deepEqual(filesOfConfigs(folder), listed);
  return outcome;
}

/** An empty program passes `tsc` too, so every run of `--init` must leave these as they were. */
export function filesOfConfigs(folder: string) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const configs = ts.sys.readDirectory(folder, [".json"], ["**/node_modules"], ["**/*", ".*/*"]);
  return configs
    .filter((file) => !file.endsWith("package.json"))
    .map((file) => [
      file,
      ts.getParsedCommandLineOfConfigFile(file, {}, host)?.fileNames.filter((name) => !name.endsWith(REFERENCE_FILE)),
    ]);
}

export const execute = (cwd: string, command: string, args: string[], input?: Buffer) =>
  spawnSync(command, args, { cwd, input, encoding: "utf8" });

export function start(cwd: string, ...args: string[]) {
  const listed = args.includes("--init") && filesOfConfigs(cwd);
  const outcome = execute(cwd, process.execPath, [COMMAND, ...args]);
  if (listed) assert.deepEqual(filesOfConfigs(cwd), listed);
  return outcome;
}

/** What the compiler prints, which is nothing for a sound project. */
export function tsc(folder: string, ...args: string[]) {
  const { stdout, stderr } = execute(folder, process.execPath, [path.join(compilerFolder("7.1"), "bin/tsc"), ...args]);
  return stdout + stderr;
}

export const read = (folder: string, file: string) => fs.readFileSync(path.join(folder, file), "utf8");

/** Every file's bytes and time of change, but for the linked compiler. */
export function snapshot(folder: string): unknown[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return snapshot(file);
    return entry.isFile() ? [[file, fs.readFileSync(file, "hex"), fs.statSync(file).mtimeMs]] : [];
  });
}

export const lastLine = (report: string) => report.trimEnd().split("\n").at(-1)!;

/** The files that differ from a snapshot, by their names in the folder. */
export function changedSince(earlier: unknown[], folder: string) {
  const known = new Set(earlier.map(String));
  const changed = snapshot(folder).filter((entry) => !known.has(String(entry))) as string[][];
  return changed.map(([file]) => path.relative(folder, file!)).sort();
}

/** What the project's own compiler prints. */
export function ownTsc(folder: string, ...args: string[]) {
  const { stdout, stderr } = execute(folder, process.execPath, ["node_modules/typescript/bin/tsc", ...args]);
  return stdout + stderr;
}

/** Gives a project a TypeScript 6.0 whose errors pass through `filter`, the code of a function of a file and its errors. */
export function wrapChecker(folder: string, filter: string) {
  fs.rmSync(path.join(folder, "node_modules/typescript"));
  write(folder, {
    "node_modules/typescript/package.json": `{ "name": "typescript", "version": "6.0.3" }`,
    "node_modules/typescript/index.js": `const ts = require(${JSON.stringify(compilerFolder("6.0"))});
      const createProgram = (...all) => {
        const program = ts.createProgram(...all), check = program.getSemanticDiagnostics;
        program.getSemanticDiagnostics = (file) => (${filter})(file, check(file));
        return program;
      };
      module.exports = { ...ts, createProgram };`,
  });
}
