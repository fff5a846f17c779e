// Finds the places that set `types` over a config's own list, and that the tool does not edit.
import fs from "node:fs";
import path from "node:path";
import { manifestIn } from "../common/manifest.mts";
import { readSource } from "../text/source.mts";
import { NAME } from "../types-package/names.mts";

export interface OtherList {
  file: string;
  /** Where in the file it is. */
  part: string;
}

/** In JavaScript or in JSON. */
const LIST = /\btypes["']?\s*:/;

/** A flag of the compiler, or JSON for a runner such as ts-node. */
const IN_SCRIPT = /\b(tsc|tsgo)\b.*\s--types[\s=]|"types\\?"\s*:/;

/** Those in one folder that do not name the types package yet. */
export function otherListsIn(folder: string): OtherList[] {
  const { scripts, jest } = manifestIn(folder) ?? {};
  const found: OtherList[] = [];
  const note = (name: string, part: string, text: string, pattern: RegExp): void => {
    if (pattern.test(text) && !text.includes(NAME)) found.push({ file: path.join(folder, name), part });
  };
  for (const [name, script] of Object.entries(scripts ?? {}))
    note("package.json", `the script "${name}"`, String(script), IN_SCRIPT);
  note("package.json", "the types in Jest's settings", JSON.stringify(jest ?? {}), LIST);
  for (const name of fs.readdirSync(folder)) {
    const textOf = (): string => readSource(path.join(folder, name)).text;
    if (/^jest[\w.-]*\.([cm]?[jt]s|json)$/.test(name)) note(name, "the types in Jest's settings", textOf(), LIST);
    // Deno reads no other config once its own has options.
    if (/^deno\.jsonc?$/.test(name)) note(name, "compilerOptions.types", textOf(), /"compilerOptions"/);
  }
  return found;
}
