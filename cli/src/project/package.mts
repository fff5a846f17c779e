// The types package, of which the build puts a copy into the tool.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const NAME = "typed-object-entries";
export const TOOL_NAME = "typed-object-entries-cli";

export const TOOL_FOLDER: string = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** The text of each of its files. They travel as data, since a package cannot hold another's manifest. */
export const CARRIED_FILES = JSON.parse(
  fs.readFileSync(path.join(TOOL_FOLDER, "dist/declarations.json"), "utf8"),
) as Record<string, string>;

const { version, exports } = JSON.parse(CARRIED_FILES["package.json"]!) as { version: string; exports: object };

export const VERSION: string = version;

/** The entry points, with "." for the main one. */
export const ENTRIES: string[] = Object.keys(exports)
  .map((subpath) => path.posix.normalize(subpath))
  .filter((entry) => entry !== "package.json");

/** What a user writes to load an entry point. */
export function specifierOf(entry: string): string {
  return path.posix.join(NAME, entry);
}

export function fileOf(entry: string): string {
  return `${entry === "." ? "index" : entry}.d.ts`;
}
