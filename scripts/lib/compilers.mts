import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { compileInProcess } from "./in-process.mts";
import { toolPath } from "./package.mts";
import { run, runNode, type Outcome } from "./run.mts";

/** The package that holds each supported version. They share the name `tsc`, so each is called by its path. */
export const COMPILER_PACKAGES = {
  "5.4": "typescript-5.4",
  "5.9": "typescript-5.9",
  "6.0": "typescript",
  "7.1": "typescript-7.1",
} as const;

export type Version = keyof typeof COMPILER_PACKAGES;

export const VERSIONS = Object.keys(COMPILER_PACKAGES) as Version[];

/** The native compiler, for checks that run many times. */
export const FASTEST: Version = "7.1";

export function parseVersion(text: string): Version {
  const version = VERSIONS.find((known) => known === text);
  if (!version) throw new Error(`Unknown compiler "${text}". Choose from ${VERSIONS.join(", ")}.`);
  return version;
}

export interface CompilerError {
  /** Absolute, or empty for an error that belongs to no file. */
  file: string;
  line: number;
  text: string;
}

/** The native compiler's `bin/tsc` only starts this program, and takes as long to do so as a small compilation. */
const NATIVE_PROGRAM = toolPath(`@typescript/typescript-${process.platform}-${process.arch}/lib/tsc`);

export function tsc(version: Version, args: string[], cwd?: string, timeout?: number): Outcome {
  const flags = ["--pretty", "false", ...args];
  if (version === "7.1" && fs.existsSync(NATIVE_PROGRAM)) return run(NATIVE_PROGRAM, flags, cwd, timeout);
  return runNode([toolPath(COMPILER_PACKAGES[version], "bin/tsc"), ...flags], cwd, timeout);
}

export function parseErrors(output: string, cwd: string): CompilerError[] {
  return [...output.matchAll(/^(?:(\S.*?)\((\d+),\d+\): )?error TS\d+: .*(?:\n .*)*/gm)].map(([text, file, line]) => ({
    file: file ? path.resolve(cwd, file) : "",
    line: Number(line ?? 0),
    text,
  }));
}

/** The API of a compiler that is written in JavaScript. The native one has another. */
export function apiOf(version: Exclude<Version, "7.1">): typeof ts {
  return createRequire(import.meta.url)(COMPILER_PACKAGES[version]) as typeof ts;
}

/** The errors of a project, whose files are emitted if its settings say so. */
export function compile(version: Version, folder: string, config: string = "tsconfig.json"): CompilerError[] {
  if (version !== "7.1") return parseErrors(compileInProcess(apiOf(version), folder, config), folder);
  // The tests already keep every core busy.
  const { status, output } = tsc(version, ["-p", config, "--singleThreaded"], folder);
  const errors = parseErrors(output, folder);
  // A crash must not pass for a clean run.
  if (status !== 0 && errors.length === 0) throw new Error(`TypeScript ${version} did not run:\n${output}`);
  return errors;
}
