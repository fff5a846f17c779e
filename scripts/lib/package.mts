import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = path.resolve(fileURLToPath(import.meta.url), "../../..");

const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8")) as {
  name: string;
  exports: object;
};

export const NAME: string = manifest.name;

/** The entry points, with "." for the main one. */
export const ENTRIES: string[] = Object.keys(manifest.exports)
  .map((subpath) => path.posix.normalize(subpath))
  .filter((entry) => entry !== "package.json");

/** What a user writes to load an entry point. */
export function specifierOf(entry: string): string {
  return path.posix.join(NAME, entry);
}

export function fileOf(entry: string): string {
  return `${entry === "." ? "index" : entry}.d.ts`;
}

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
