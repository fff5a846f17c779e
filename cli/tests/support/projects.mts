// Scratch projects for the tests of the tool, on either compiler API.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { writeAll } from "../../src/write.mts";
import { CARRIED_FILES, NAME, TOOL_FOLDER } from "../../src/types-package/package.mts";
import { run, type Settings } from "../../src/run.mts";

/** One compiler for each API. */
export const APIS = ["6.0", "7.1"] as const;

export const COMMAND = path.join(TOOL_FOLDER, "dist/main.mjs");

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

export const preview = async (folder: string, entries?: string[]) => (await runIn(folder, { entries })).report;

export const fix = (folder: string, settings: Partial<Settings> = {}) =>
  runIn(folder, { entries: ["all"], action: "fix", ...settings });

export const init = (folder: string, settings: Partial<Settings> = {}) =>
  runIn(folder, { action: "fix", adopts: true, ...settings });

export const execute = (cwd: string, command: string, args: string[], input?: Buffer) =>
  spawnSync(command, args, { cwd, input, encoding: "utf8" });

export const start = (cwd: string, ...args: string[]) => execute(cwd, process.execPath, [COMMAND, ...args]);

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
