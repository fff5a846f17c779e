import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { entriesIn, fileOf } from "../../cli/src/types-package/names.mts";

export { fileOf, NAME, specifierOf } from "../../cli/src/types-package/names.mts";

export const ROOT: string = path.resolve(fileURLToPath(import.meta.url), "../../..");

const { exports } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")) as { exports: object };

export const ENTRIES: string[] = entriesIn(exports);

/** Copies what the compiler needs of the package. */
export function copyPackage(destination: string): void {
  for (const name of ["package.json", "empty.js", "internal", ...ENTRIES.map(fileOf)]) {
    fs.cpSync(path.join(ROOT, name), path.join(destination, name), { recursive: true });
  }
}

/** A path inside an installed development tool. */
export function toolPath(...parts: string[]): string {
  return path.join(ROOT, "node_modules", ...parts);
}
