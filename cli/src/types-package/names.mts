// How the types package names its entry points. The checkout's scripts use this too, so it must need no build.
import path from "node:path";

export const NAME = "typed-object-entries";

/** The entry points in a manifest's `exports`, with "." for the main one. */
export function entriesIn(exports: object): string[] {
  return Object.keys(exports)
    .map((subpath) => path.posix.normalize(subpath))
    .filter((entry) => entry !== "package.json");
}

/** What a user writes to load an entry point. */
export function specifierOf(entry: string): string {
  return path.posix.join(NAME, entry);
}

export function fileOf(entry: string): string {
  return `${entry === "." ? "index" : entry}.d.ts`;
}

export function referenceTo(specifier: string): string {
  return `/// <reference types="${specifier}" />`;
}
