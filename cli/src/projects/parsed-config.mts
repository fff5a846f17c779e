// What a config includes and inherits: now, or once some files are edited or made.
import fs from "node:fs";
import path from "node:path";
import type { Texts } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import { CHECKERS, isEmbedded } from "./embedded.mts";

export interface ParsedConfig {
  files: string[];
  /** Components and the like, which the compiler itself passes over. */
  embedded: string[];
  /** The configs that it extends, at any depth. */
  bases: string[];
  options: ts.CompilerOptions;
  /** Whether it has each list, of its own or from a base. */
  lists: { files: boolean; include: boolean };
}

const EMBEDDED_KINDS = Object.keys(CHECKERS).map((extension) => ({
  extension: extension.slice(1),
  isMixedContent: true,
  scriptKind: ts.ScriptKind.Deferred,
}));

/** A broken config gives what can be made of it. */
export function parseConfig(configFile: string, edited: Texts = new Map(), api: typeof ts = ts): ParsedConfig {
  const readFile = (file: string): string | undefined => edited.get(path.resolve(file)) ?? api.sys.readFile(file);
  const made = [...edited.keys()].filter((file) => !fs.existsSync(file));
  const host = { ...api.sys, readFile, ...(made.length > 0 && { readDirectory: listingWith(made) }) };
  const source = api.parseJsonText(configFile, readFile(configFile) ?? "");
  const folder = path.dirname(configFile);
  const parsed = api.parseJsonSourceFileConfigFileContent(source, host, folder, {}, configFile, [], EMBEDDED_KINDS);
  const names = parsed.fileNames.map((file) => path.resolve(file));
  const { files, include } = (parsed.raw ?? {}) as { files?: unknown; include?: unknown };
  return {
    files: names.filter((file) => !isEmbedded(file)),
    embedded: names.filter(isEmbedded),
    bases: ((source as ts.TsConfigSourceFile).extendedSourceFiles ?? []).map((file) => path.resolve(file)),
    options: parsed.options,
    lists: { files: Boolean(files), include: Boolean(include) },
  };
}

/** The compiler's own matcher, which its published types leave out. */
const { matchFiles } = ts as unknown as { matchFiles(...settings: unknown[]): string[] };

/** The new files take their places among the others, since the order of files is the order of overloads. */
function listingWith(made: string[]): ts.System["readDirectory"] {
  const entriesOf = (folder: string): { files: string[]; directories: string[] } => {
    const entries = readableEntries(folder);
    const isFolder = (entry: fs.Dirent): boolean =>
      entry.isDirectory() || (entry.isSymbolicLink() && ts.sys.directoryExists(path.join(folder, entry.name)));
    const added = made.filter((file) => path.dirname(file) === path.resolve(folder));
    const files = entries.filter((entry) => !isFolder(entry)).map(({ name }) => name);
    return {
      files: [...files, ...added.map((file) => path.basename(file))],
      directories: entries.filter(isFolder).map(({ name }) => name),
    };
  };
  const { useCaseSensitiveFileNames: hasCase, realpath } = ts.sys;
  return (root, extensions, excludes, includes, depth) =>
    matchFiles(root, extensions, excludes, includes, hasCase, root, depth, entriesOf, realpath);
}

function readableEntries(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    // The compiler passes over a folder that is missing or closed to it.
    return [];
  }
}
