// Scratch projects for the tests of the preview, on either compiler API.
import fs from "node:fs";
import path from "node:path";
import { run, type Settings } from "../../preview/run.mts";
import { COMPILER_PACKAGES, type Version } from "../../scripts/lib/compilers.mts";
import { runNode } from "../../scripts/lib/run.mts";
import { linkTool, scratchFolder } from "../../scripts/lib/scratch.mts";

/** One compiler for each API. */
export const APIS = ["6.0", "7.1"] as const;

const OPTIONS = {
  strict: true,
  lib: ["es2019"],
  target: "es2019",
  module: "esnext",
  moduleResolution: "bundler",
  skipLibCheck: true,
};

export const config = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, ...rest });

export function project(version: Version | undefined, files: Record<string, string>, options = {}) {
  const folder = scratchFolder({ "tsconfig.json": config(options), ...files });
  if (version) linkTool(folder, COMPILER_PACKAGES[version], "typescript");
  return folder;
}

export const preview = async (folder: string, entries?: string[]) =>
  (await run(folder, { entries, base: folder })).report;

export const fix = (folder: string, settings: Partial<Settings> = {}) =>
  run(folder, { entries: ["all"], fix: true, base: folder, ...settings });

export const start = (...args: string[]) => runNode(["--import", "tsx", "preview/main.mts", ...args]);

export const read = (folder: string, file: string) => fs.readFileSync(path.join(folder, file), "utf8");

/** Every file's bytes and time of change, but for the linked compiler. */
export function snapshot(folder: string): unknown[] {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return snapshot(file);
    return entry.isFile() ? [[file, fs.readFileSync(file, "hex"), fs.statSync(file).mtimeMs]] : [];
  });
}
