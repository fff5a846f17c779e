// Where a maintainer would put a reference: in a declaration file for the environment, or else in a new one.
import fs from "node:fs";
import path from "node:path";
import { emitsDeclarations } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { foldersFrom, isInside, packageAround } from "../../common/manifest.mts";
import type { Project } from "../../check/project.mts";
import { NAME, specifierOf } from "../../types-package/package.mts";
import type { RunState } from "../../check/run-state.mts";
import { lockInText, lockOnDisk } from "../locks.mts";
import { isInTypedLibrary } from "../../trial/same-exports.mts";

export const NEW_FILE = `${NAME}-env.d.ts`;

/** The names of files that are about no one subject, the likeliest first. */
const GENERAL_NAMES = [
  new RegExp(`^(${NAME}-env|(ts-)?reset)$`),
  /(^|[.-])env$|^environment$/,
  /^(globals?|ambient|app|shims?|typings|declarations)$/,
];

/** Frameworks write these anew, and not every version says so in the file. */
const GENERATED_NAME = /^(next|expo|nativewind|remix|uniwind|wxt|sst|cloudflare)-env$/;
const GENERATED_HEADER =
  /\b(auto-?generated|generated (by|file|automatically)|automatically generated|(do not|should not be) (edit|modif))/i;

const MAX_FOLDERS = 8;

/** `roots` are the files that the config lists, once the edits so far are made. */
export function ambientFileOf(state: RunState, project: Project, roots: string[], draft: Draft): string | undefined {
  const { configFile, facts } = project.config;
  const home = packageAround(configFile) ?? path.dirname(configFile);
  const isLibrary = (emitsDeclarations(facts.options) && !facts.options.noEmit) || isInTypedLibrary(configFile);
  const rankOf = (file: string): number => GENERAL_NAMES.findIndex((name) => name.test(path.basename(file, ".d.ts")));
  const isFit = (file: string): boolean => {
    const source = draft.syntax(file);
    const header = source.text.slice(0, source.statements[0]?.getStart());
    if (GENERATED_NAME.test(path.basename(file, ".d.ts")) || GENERATED_HEADER.test(header)) return false;
    // What a library declares by hand may be shipped, and with it the reference.
    return !(isLibrary && source.statements.length > 0) && !lockOnDisk(state, file) && !lockInText(source);
  };
  return roots
    .filter((file) => file.endsWith(".d.ts") && rankOf(file) >= 0 && (packageAround(file) ?? home) === home)
    .sort((left, right) => rankOf(left) - rankOf(right) || depthOf(left) - depthOf(right))
    .find(isFit);
}

/** The places for a new file, the best first. The config need not include them. */
export function placesForNewFile(state: RunState, { config, roots }: Project): string[] {
  const beside = path.dirname(config.configFile);
  const home = packageAround(config.configFile) ?? beside;
  const holding = [...new Set([...roots].flatMap((file) => foldersFrom(path.dirname(file))))]
    .filter((folder) => isInside(home, folder))
    .sort((left, right) => depthOf(left) - depthOf(right));
  const sources = holding.filter((folder) => path.basename(folder) === "src" && path.dirname(folder) === beside);
  return [...new Set([...sources, beside, ...holding])]
    .filter((folder) => (packageAround(path.join(folder, NEW_FILE)) ?? home) === home)
    .slice(0, MAX_FOLDERS)
    .map((folder) => path.join(folder, NEW_FILE))
    .filter((file) => fs.existsSync(path.dirname(file)) && !lockOnDisk(state, file));
}

export function referenceTo(entry: string): string {
  return `/// <reference types="${specifierOf(entry)}" />`;
}

/** They go after the references that the file has, or else at its top. `lineEnd` is for a file that has no line. */
export function addReferences(draft: Draft, file: string, entries: string[], lineEnd: string): Edit[] {
  const text = draft.text(file);
  const lines = entries.map(referenceTo).filter((line) => !text.split(/\r\n?|\n/).includes(line));
  if (lines.length === 0) return [];
  const eol = lineEndOf(text) ?? lineEnd;
  const comments = ts.getLeadingCommentRanges(text, 0) ?? [];
  const last = comments.findLast(({ pos }) => /^\/\/\/\s*<reference\b/.test(text.slice(pos)));
  if (last) return [insertion(file, last.end, lines.map((line) => eol + line).join(""))];
  // A licence or a lint setting stays first. It is set apart by an empty line, unlike a comment on the first statement.
  const header = comments.find(({ end }) => /^[ \t]*(\r\n|\r(?!\n)|\n)[ \t]*(\r|\n)/.test(text.slice(end)));
  if (header) return [insertion(file, header.end, eol + lines.map((line) => eol + line).join(""))];
  return [insertion(file, 0, lines.map((line) => line + eol).join("") + (/^[ \t]*\S/.test(text) ? eol : ""))];
}

export function lineEndOf(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

function depthOf(file: string): number {
  return file.split(path.sep).length;
}
