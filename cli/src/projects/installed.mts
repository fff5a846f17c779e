// Finds the packages that a folder can import.
import fs from "node:fs";
import path from "node:path";
import { requireIn, type Installed } from "../compilers/choose.mts";
import { manifestIn } from "../common/manifest.mts";
import { foldersFrom } from "../common/paths.mts";
import { fileOf, NAME } from "../types-package/names.mts";
import { foldersInstalledWith } from "./workspaces.mts";

interface PlugAndPlay {
  setup(): void;
  resolveToUnqualified(request: string, issuer: string): string | null;
}

const loaders = new Map<string, PlugAndPlay>();

/** The package that a specifier leads into. A path or a `#` import has none. */
export function packageNameIn(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

/** Not `require.resolve`, which would also look in global folders. */
export function installedFrom(
  start: string,
  name: string,
  folders: string[] = foldersFrom(start),
): Installed | undefined {
  const places = folders.map((above) => path.join(above, "node_modules", name));
  for (const folder of [...placeUnderPlugAndPlay(start, name), ...places]) {
    const manifest = manifestIn(folder);
    if (manifest)
      return { folder: fs.realpathSync(folder), name: manifest.name ?? name, version: manifest.version ?? "" };
  }
  return undefined;
}

/** The file with which Yarn resolves packages in place of `node_modules`. */
export function plugAndPlayAbove(start: string): string | undefined {
  return foldersFrom(start)
    .map((folder) => path.join(folder, ".pnp.cjs"))
    .find((file) => fs.existsSync(file));
}

function placeUnderPlugAndPlay(start: string, name: string): string[] {
  const file = plugAndPlayAbove(start);
  if (!file) return [];
  try {
    if (!loaders.has(file)) {
      loaders.set(file, requireIn(start)(file) as PlugAndPlay);
      // The packages are zip files, which this teaches `fs` and `require` to read. Under `yarn run`, they know already.
      if (!process.versions.pnp) loaders.get(file)!.setup();
    }
    const folder = loaders.get(file)!.resolveToUnqualified(name, start + path.sep);
    return folder ? [path.resolve(folder)] : [];
  } catch {
    // Yarn throws for a package that is no dependency.
    return [];
  }
}

/** A copy above a package that is installed alone does not count. An older copy may lack an entry point. */
export function canResolve(file: string, entries: string[]): boolean {
  const folder = path.dirname(file);
  const copy = installedFrom(folder, NAME, foldersInstalledWith(folder))?.folder;
  return copy !== undefined && entries.every((entry) => fs.existsSync(path.join(copy, fileOf(entry))));
}
