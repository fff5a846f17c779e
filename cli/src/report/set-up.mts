// What a project's compiler and its copy of the package mean for the report, and what it must still install and load.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { isTooOld, OLDEST_SUPPORTED } from "../compilers/choose.mts";
import { entriesBeyond } from "../project/entries.mts";
import { installedFrom } from "../project/installed.mts";
import { manifestIn } from "../project/manifest.mts";
import type { Member } from "../project/member.mts";
import { fileOf, NAME, specifierOf, TOOL_FOLDER, VERSION } from "../project/package.mts";
import type { Project } from "../project/projects.mts";
import type { Workspace } from "../project/workspace.mts";

export function adviceToUpgrade(projects: Project[]): string | undefined {
  const old = projects.find(
    ({ ownVersion, config }) => ownVersion && isTooOld(ownVersion) && config.fileNames.length > 0,
  );
  return (
    old &&
    `The project has TypeScript ${old.ownVersion}, and the package needs ${OLDEST_SUPPORTED} or later. Upgrade TypeScript first.`
  );
}

export function warningsOnSetUp({ projects, members }: Workspace): string[] {
  const warnings = members.flatMap((member) => {
    const { version, ownVersion = version } = member.project;
    const copy = installedCopy(member);
    const installed = copy ? manifestIn(copy)?.version : VERSION;
    const leftOut = entriesBeyond(member.wanted, loadedBy(member)).map((entry) => `"${entry}"`);
    return [
      !member.project.ownVersion && `The project has no TypeScript installed, so ${version} stands in for it.`,
      ownVersion !== version && `TypeScript ${version} stands in for the project's ${ownVersion}, so run that one too.`,
      installed !== VERSION &&
        `The project has ${NAME} ${installed} installed, but was checked with ${VERSION}. Install that version.`,
      leftOut.length > 0 &&
        `Warning: --entries leaves out ${leftOut.join(", ")}, which the project loads. Its build can have errors that this run did not see.`,
    ];
  });
  return [...new Set([adviceToUpgrade(projects), ...warnings])].filter((warning) => typeof warning === "string");
}

export function nextSteps(workspace: Workspace, editedFiles: string[]): string[] {
  const lacking = workspace.members.filter((member) => missingFrom(member).length > 0);
  if (lacking.length === 0) return [];
  const needing = lacking.filter(({ files }) => editedFiles.some((file) => files.has(file)));
  const steps = (members: Member[], title: string): string[] =>
    members.length > 0
      ? [title, ...members.map((member) => howToLoad(member, workspace.nameOf(member.project.configFile)))]
      : [];
  return [
    ...(lacking.every(hasEntriesInstalled) ? [] : [`Install the types: npm install -D ${sourceOfTypes()}`]),
    ...steps(needing, "These entry points are not loaded yet, and the edits need them."),
    ...steps(
      lacking.filter((member) => !needing.includes(member)),
      "These configs hold no edited file. To give them the exact types:",
    ),
  ];
}

function loadedBy({ loaded }: Member): string[] {
  return loaded.map(({ entry }) => entry);
}

function missingFrom(member: Member): string[] {
  return entriesBeyond(loadedBy(member), member.wanted);
}

/** A new `types` list would turn off the automatic `@types` packages of an older compiler, so a reference is safer. */
function howToLoad(member: Member, config: string): string {
  const specifiers = missingFrom(member).map(specifierOf);
  const { listsTypes, options } = member.project.config;
  // With `typeRoots`, the list is looked up only there.
  if (listsTypes && !options.typeRoots)
    return `Add to compilerOptions.types in ${config}: ${specifiers.map((specifier) => `"${specifier}"`).join(", ")}`;
  const references = specifiers.map((specifier) => `/// <reference types="${specifier}" />`);
  return [`Add to the top of any one file that ${config} includes:`, ...references].join("\n");
}

function installedCopy({ project }: Member): string | undefined {
  return installedFrom(path.dirname(project.configFile), NAME)?.folder;
}

/** An older copy may lack an entry point. */
function hasEntriesInstalled(member: Member): boolean {
  const copy = installedCopy(member);
  return copy !== undefined && member.wanted.every((entry) => fs.existsSync(path.join(copy, fileOf(entry))));
}

/** The package is not on npm. */
function sourceOfTypes(): string {
  const clone = path.dirname(TOOL_FOLDER);
  const isInClone = manifestIn(clone)?.name === NAME && fs.existsSync(path.join(clone, ".git"));
  return isInClone ? `git+${pathToFileURL(clone).href}` : `path/to/${NAME}-${VERSION}.tgz`;
}
