// Compiles the files in `tests/conformance/`, whose format `docs/contributing.md` gives.
import fs from "node:fs";
import path from "node:path";
import { compile, type CompilerError, type Version } from "./compilers.mts";
import { ROOT } from "./package.mts";
import { scratchProject } from "./scratch.mts";

const FOLDER = "tests/conformance";

export interface CaseFile {
  /** From the root of the checkout. */
  file: string;
  text: string;
}

interface Case {
  name: string;
  /** Each line stands where it does in its file, so an error has the real line. */
  code: string;
}

const read = (name: string): string => fs.readFileSync(path.join(ROOT, FOLDER, name), "utf8");

export function caseFiles(): CaseFile[] {
  return fs
    .readdirSync(path.join(ROOT, FOLDER), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".cases"))
    .sort()
    .map((name) => ({ file: path.posix.join(FOLDER, ...name.split(path.sep)), text: read(name) }));
}

/** The sets of entry points under which a file must pass, its own first. */
export function entrySetsOf({ text }: CaseFile): string[][] {
  const [own = "."] = settingsIn(text, "entries");
  return [own, ...settingsIn(text, "also")].map((entries) => entries.split(" "));
}

/** False for a compiler that is older than the file asks for. */
export function holdsOn({ text }: CaseFile, version: Version): boolean {
  return settingsIn(text, "from").every((oldest) => Number(version) >= Number(oldest));
}

/** A message for each error, with its place and the name of its case. */
export function failuresIn({ file, text }: CaseFile, version: Version, entries: string[]): string[] {
  const cases = casesIn(text);
  if (cases.length === 0) return [`${file} has no case`];
  const [options = "{}"] = settingsIn(text, "options");
  const folder = scratchProject({
    files: Object.fromEntries([
      ...["assert.d.ts", ...settingsIn(text, "given")].map((name) => [name, read(name)] as const),
      ...cases.map(({ code }, index) => [`case${index}.ts`, code] as const),
    ]),
    entries,
    options: { lib: ["es2022", "dom", "dom.iterable"], noErrorTruncation: true, ...(JSON.parse(options) as object) },
  });
  return compile(version, folder).map((error) => {
    const failed = cases[Number(/^case(\d+)\.ts$/.exec(path.basename(error.file))?.[1])];
    return failed ? `${file}:${error.line}: ${failed.name}\n  ${explain(error)}` : `${file}: ${error.text}`;
  });
}

function settingsIn(text: string, name: string): string[] {
  return [...text.matchAll(new RegExp(`^//@ ${name} (.*)`, "gm"))].map(([, value]) => value!);
}

function casesIn(text: string): Case[] {
  return [...text.matchAll(/^\/\/\/\/ (.*)[^]*?(?=^\/\/\/\/ |(?![^]))/gm)].map(({ 0: code, 1: name, index }) => ({
    name: name!,
    code: text.slice(0, index).replace(/[^\n]/g, "") + code,
  }));
}

/** An assertion of `assert.d.ts` fails on its `this`, whose type has the two that differ. */
function explain({ text }: CompilerError): string {
  const [, actual, wanted] = /'this' of type '\{ actual: (.*); wanted: (.*); \}'/.exec(text) ?? [];
  return actual === undefined ? text.replace(/^.*?: error /, "") : `actual: ${actual}\n  wanted: ${wanted}`;
}
