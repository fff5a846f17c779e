// What a project must still install and load, for the edits to compile.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { fileOf, NAME, ROOT, specifierOf } from "../../scripts/lib/package.mts";
import { hasEffect, isPackageFolder } from "../project/entries.mts";
import type { Member, Workspace } from "../project/workspace.mts";
import { colors, Places } from "./places.mts";

export function nextSteps({ members, unedited }: Workspace, base: string): string[] {
  const places = new Places(unedited, base);
  const lacking = members.filter((member) => missingFrom(member).length > 0);
  if (lacking.length === 0) return [];
  const isInstalled = lacking.every((member) =>
    isInstalledAbove(path.dirname(member.project.configFile), member.wanted),
  );
  const source = fs.existsSync(path.join(ROOT, ".git")) ? `git+${pathToFileURL(ROOT).href}` : JSON.stringify(ROOT);
  return [
    "",
    colors.bold("The project does not load these entry points yet, and the edits need them."),
    ...(isInstalled ? [] : [`Install: npm install -D ${source}`]),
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

/** An older copy may lack an entry point. */
function isInstalledAbove(folder: string, entries: string[]): boolean {
  const installed = path.join(folder, "node_modules", NAME);
  if (isPackageFolder(installed)) return entries.every((entry) => fs.existsSync(path.join(installed, fileOf(entry))));
  return folder !== path.dirname(folder) && isInstalledAbove(path.dirname(folder), entries);
}
