// Finds the packages that a folder can import.
import fs from "node:fs";
import path from "node:path";
import type { Installed } from "../compilers/choose.mts";
import { foldersFrom, manifestIn } from "./manifest.mts";

/** Not `require.resolve`, which would also look in global folders. */
export function installedFrom(start: string, name: string): Installed | undefined {
  for (const above of foldersFrom(start)) {
    const folder = path.join(above, "node_modules", name);
    const manifest = manifestIn(folder);
    if (manifest)
      return { folder: fs.realpathSync(folder), name: manifest.name ?? name, version: manifest.version ?? "" };
  }
  return undefined;
}
