// Which entry points a project loads by itself, and the files that load the wanted ones in their place.
import path from "node:path";
import type { Texts } from "../compilers/compiler.mts";
import { manifestIn, packageAround } from "../common/manifest.mts";
import { CARRIED_FILES, ENTRIES, fileOf, NAME } from "./package.mts";

export interface LoadedEntry {
  entry: string;
  file: string;
}

/**
 * Where the compilers see the carried declarations. It is on no disk, so nothing is left behind. Their real place will
 * not do: the compiler refuses to name a type from another project's `node_modules` in a declaration file.
 */
const MOUNT = path.resolve(`/.${NAME}`);

/** A global with TypeScript's own signatures. A trial calls it, to see what the code does without the package. */
export const BUILT_IN = "__builtIn";
export const BUILT_IN_FILE = path.join(MOUNT, "built-in.d.ts");
const BUILT_IN_TEXT = `declare const ${BUILT_IN}: {
  entries<T>(o: { [s: string]: T } | ArrayLike<T>): [string, T][];
  entries(o: {}): [string, any][];
  values<T>(o: { [s: string]: T } | ArrayLike<T>): T[];
  values(o: {}): any[];
  keys(o: {}): string[];
  fromEntries<T = any>(entries: Iterable<readonly [PropertyKey, T]>): { [k: string]: T };
  fromEntries(entries: Iterable<readonly any[]>): any;
};`;

export const VIRTUAL_FILES: Texts = new Map([
  [BUILT_IN_FILE, BUILT_IN_TEXT],
  ...Object.entries(CARRIED_FILES).map(([file, text]) => [path.join(MOUNT, file), text] as const),
]);

export function rootsFor(entries: string[]): string[] {
  return entries.map((entry) => path.join(MOUNT, fileOf(entry)));
}

/** The text that takes the place of an installed entry point, so that only the wanted ones and one version count. */
export function standInFor({ entry }: LoadedEntry): string {
  const types = path.join(MOUNT, "types.js").replaceAll(path.sep, "/");
  return hasEffect(entry) ? "export {};" : `export type * from "${types}";`;
}

/** The files that are entry points, in any installed copy of the package. */
export function entriesAmong(files: string[]): LoadedEntry[] {
  const entryByName = new Map(ENTRIES.map((entry) => [fileOf(entry), entry]));
  return files.flatMap((file) => {
    const entry = entryByName.get(path.basename(file));
    return entry !== undefined && manifestIn(path.dirname(file))?.name === NAME ? [{ entry, file }] : [];
  });
}

/** The main entry point only imports others, and `types` changes no global. */
function hasEffect(entry: string): boolean {
  return entry !== "." && entry !== "types";
}

/** Those that an entry point loads, itself included. */
function loadedBy(entry: string): string[] {
  const text = CARRIED_FILES[fileOf(entry)]!;
  const imported = ENTRIES.filter((other) => text.includes(`import "./${fileOf(other).replace(".d.ts", ".js")}";`));
  return [entry, ...imported.flatMap(loadedBy)];
}

/** Some entry points, less those that another of them loads. */
export function fewestEntries(entries: string[]): string[] {
  return missingEntries([], entries);
}

/** The fewest of the wanted entry points that stand for all the effects which the loaded ones lack. */
export function missingEntries(loaded: string[], wanted: string[]): string[] {
  const present = new Set(loaded.flatMap(loadedBy));
  // An entry point that only lists others has no effect of its own.
  const adds = (entry: string): boolean =>
    loadedBy(entry).some((one) => hasEffect(one) && one !== "all" && !present.has(one));
  const lacking = [...new Set(wanted)].filter(adds);
  return lacking.filter((entry) => !lacking.some((other) => other !== entry && loadedBy(other).includes(entry)));
}

export const ENTRY_OF_METHOD = {
  fromEntries: "es2019-object",
  entries: "es2017-object",
  keys: "keys",
  values: "values",
};

/** What is left of some entry points, if none may type one of some functions. */
export function entriesWithout(entries: string[], methods: string[]): string[] {
  const excluded = Object.entries(ENTRY_OF_METHOD).flatMap(([method, entry]) =>
    methods.includes(method) ? [entry] : [],
  );
  const allowed = entries.flatMap(loadedBy).filter((entry) => !loadedBy(entry).some((one) => excluded.includes(one)));
  return fewestEntries(allowed);
}

/** True for a file that any copy of the package ships. */
export function isPartOfPackage(file: string): boolean {
  const folder = packageAround(file);
  const name = folder && path.relative(folder, file);
  return name !== undefined && name in CARRIED_FILES && manifestIn(folder!)?.name === NAME;
}
