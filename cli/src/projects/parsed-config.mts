// What a config sets, inherits and includes: now, or once some files are edited or made.
import fs from "node:fs";
import path from "node:path";
import { withSlashes } from "../common/paths.mts";
import type { Texts } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import { matchFiles } from "../compilers/unpublished.mts";
import { CHECKERS } from "./embedded.mts";

export interface ParsedConfig {
  /** The configs that it extends, at any depth. */
  bases: string[];
  options: ts.CompilerOptions;
  /** Whether it has `files` or `include`, of its own or from a base. */
  listsFiles: boolean;
  /** The extensions of embedded code that its checker reads, each with that checker's command. */
  checkers: Record<string, string>;
  // These two search the disk when they are first read.
  readonly files: string[];
  /** Components and the like, which the compiler itself passes over. */
  readonly embedded: string[];
}

interface RawConfig {
  files?: unknown;
  include?: unknown;
  // These hand further kinds of file to a checker.
  contentMappers?: { extensions?: string[] }[];
  vueCompilerOptions?: Partial<Record<"extensions" | "vitePressExtensions" | "petiteVueExtensions", string[]>>;
}

/** A broken config gives what can be made of it. */
export function parseConfig(api: typeof ts, configFile: string, edited: Texts = new Map()): ParsedConfig {
  const readFile = (file: string): string | undefined => edited.get(path.resolve(file)) ?? api.sys.readFile(file);
  const source: ts.TsConfigSourceFile = api.parseJsonText(withSlashes(configFile), readFile(configFile) ?? "");
  const parse = (readDirectory: ts.System["readDirectory"], kinds?: ts.FileExtensionInfo[]): ts.ParsedCommandLine =>
    api.parseJsonSourceFileConfigFileContent(
      source,
      { ...api.sys, readFile, readDirectory },
      path.dirname(configFile),
      {},
      withSlashes(configFile),
      [],
      kinds,
    );
  const { options, raw } = parse(() => []) as { options: ts.CompilerOptions; raw?: RawConfig };
  const bases = (source.extendedSourceFiles ?? []).map((file) => path.resolve(file));
  const configs = [raw, ...bases.map((base) => api.readConfigFile(withSlashes(base), readFile).config as RawConfig)];
  const checkers = { ...Object.fromEntries(configs.flatMap(checkersNamedIn)), ...CHECKERS };

  let found: string[] | undefined;
  const search = (): string[] => {
    const made = [...edited.keys()].filter((file) => !fs.existsSync(file));
    const kinds = Object.keys(checkers).map((extension) => ({
      extension: extension.slice(1),
      isMixedContent: true,
      scriptKind: ts.ScriptKind.Deferred,
    }));
    return parse(made.length > 0 ? listingWith(made) : api.sys.readDirectory.bind(api.sys), kinds).fileNames.map(
      (file) => path.resolve(file),
    );
  };
  const isEmbedded = (file: string): boolean => path.extname(file) in checkers;
  return {
    bases,
    options,
    listsFiles: Boolean(raw?.files ?? raw?.include),
    checkers,
    get files() {
      return (found ??= search()).filter((file) => !isEmbedded(file));
    },
    get embedded() {
      return (found ??= search()).filter(isEmbedded);
    },
  };
}

function checkersNamedIn({ contentMappers, vueCompilerOptions: vue }: RawConfig = {}): [string, string][] {
  const checkedBy = (command: string, lists: unknown[]): [string, string][] =>
    lists.flat().flatMap((one) => (typeof one === "string" && one.startsWith(".") ? [[one, command]] : []));
  return [
    ...checkedBy(
      "tsc",
      [contentMappers ?? []].flat().map((mapper) => mapper?.extensions),
    ),
    ...checkedBy("vue-tsc", [vue?.extensions, vue?.vitePressExtensions, vue?.petiteVueExtensions]),
  ];
}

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
  const [hasCase, realpath] = [ts.sys.useCaseSensitiveFileNames, ts.sys.realpath?.bind(ts.sys)];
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
