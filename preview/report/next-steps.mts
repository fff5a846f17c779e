// What a project must still install and load, for the edits to compile.
import path from "node:path";
import { pathToFileURL } from "node:url";
import { NAME, ROOT, specifierOf } from "../../scripts/lib/package.mts";
import { hasEffect, isPackageFolder } from "../project/entries.mts";
import type { Member, Workspace } from "../project/workspace.mts";
import { colors, Places } from "./places.mts";

export function nextSteps({ members, unedited }: Workspace, base: string): string[] {
  const places = new Places(unedited, base);
  const lacking = members.filter((member) => missingFrom(member).length > 0);
  if (lacking.length === 0) return [];
  const isInstalled = lacking.every(({ project }) => isInstalledAbove(path.dirname(project.configFile)));
  return [
    "",
    colors.bold("The project does not load these entry points yet, and the edits need them."),
    ...(isInstalled ? [] : [`Install: npm install -D git+${pathToFileURL(ROOT).href}`]),
    ...lacking.map((member) => howToLoad(member, places.path(member.project.configFile))),
  ];
}

function missingFrom({ wanted, loaded }: Member): string[] {
  const has = (entry: string): boolean => loaded.some((one) => one.entry === entry);
  const hasMain = has("es2017-object") && has("es2019-object");
  return [...new Set(wanted)].filter((entry) => (entry === "." ? !hasMain : hasEffect({ entry }) && !has(entry)));
}

/** A new `types` list would turn off the automatic `@types` packages of an older compiler, so a reference is safer. */
function howToLoad(member: Member, config: string): string {
  const specifiers = missingFrom(member).map(specifierOf);
  if (member.project.config.listsTypes)
    return `Add to compilerOptions.types in ${config}: ${specifiers.map((specifier) => `"${specifier}"`).join(", ")}`;
  const references = specifiers.map((specifier) => `/// <reference types="${specifier}" />`);
  return [`Add to the top of any one file that ${config} includes:`, ...references].join("\n");
}

function isInstalledAbove(folder: string): boolean {
  if (isPackageFolder(path.join(folder, "node_modules", NAME))) return true;
  return folder !== path.dirname(folder) && isInstalledAbove(path.dirname(folder));
}
