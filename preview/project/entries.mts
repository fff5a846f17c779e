// Which entry points a project loads by itself, and the files that load the wanted ones in their place.
import fs from "node:fs";
import path from "node:path";
import { copyPackage, ENTRIES, fileOf, NAME } from "../../scripts/lib/package.mts";
import { scratchFolder } from "../../scripts/lib/scratch.mts";

export interface LoadedEntry {
  entry: string;
  file: string;
}

let privateCopy: string | undefined;

/** A copy of its own keeps the wanted entry points apart from any that a project has installed. */
export function rootFor(entry: string): string {
  if (privateCopy === undefined) {
    privateCopy = scratchFolder();
    copyPackage(privateCopy);
  }
  return path.join(privateCopy, fileOf(entry));
}

/** The files that are entry points, in any installed copy of the package. */
export function entriesAmong(files: string[]): LoadedEntry[] {
  const entryByName = new Map(ENTRIES.map((entry) => [fileOf(entry), entry]));
  return files.flatMap((file) => {
    const entry = entryByName.get(path.basename(file));
    return entry !== undefined && isPackageFolder(path.dirname(file)) ? [{ entry, file }] : [];
  });
}

/** The main entry point only imports others, and `types` changes no global. */
export function hasEffect({ entry }: { entry: string }): boolean {
  return entry !== "." && entry !== "types";
}

export function isPackageFolder(folder: string): boolean {
  const manifest = path.join(folder, "package.json");
  return fs.existsSync(manifest) && new RegExp(`"name"\\s*:\\s*"${NAME}"`).test(fs.readFileSync(manifest, "utf8"));
}
