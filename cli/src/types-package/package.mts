// The types package, of which the build puts a copy into the tool.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { entriesIn } from "./names.mts";

export { fileOf, NAME, referenceTo, specifierOf } from "./names.mts";

export const TOOL_NAME = "typed-object-entries-cli";

export const TOOL_FOLDER: string = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** The text of each of its files. They travel as data, since a package cannot hold another's manifest. */
export const CARRIED_FILES = JSON.parse(
  fs.readFileSync(path.join(TOOL_FOLDER, "dist/declarations.json"), "utf8"),
) as Record<string, string>;

const { version, exports } = JSON.parse(CARRIED_FILES["package.json"]!) as { version: string; exports: object };

export const VERSION: string = version;

export const ENTRIES: string[] = entriesIn(exports);
