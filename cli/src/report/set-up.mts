// What a project's compiler and its copy of the package mean for the report.
import path from "node:path";
import { isTooOld, OLDEST_SUPPORTED } from "../compilers/choose.mts";
import { entriesBeyond } from "../project/entries.mts";
import { installedFrom } from "../project/installed.mts";
import { entriesLoadedBy } from "../project/member.mts";
import { NAME, VERSION } from "../project/package.mts";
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

export function warningsOnSetUp({ scope, members, adoption }: Workspace): string[] {
  const warnings = members.flatMap((member) => {
    const { version, ownVersion = version } = member.project;
    // A run that loads the package checks with the project's own copy.
    const copy = adoption.loading ? undefined : installedFrom(path.dirname(member.project.configFile), NAME);
    const installed = copy?.version ?? VERSION;
    const leftOut = entriesBeyond(adoption.wantedBy(member), entriesLoadedBy(member)).map((entry) => `"${entry}"`);
    const subject = members.some(({ project }) => project.ownVersion)
      ? scope.nameOf(member.project.configFile)
      : "The project";
    return [
      !member.project.ownVersion && `${subject} has no TypeScript installed, so ${version} stands in for it.`,
      ownVersion !== version && `TypeScript ${version} stands in for the project's ${ownVersion}, so run that one too.`,
      installed !== VERSION &&
        `The project has ${NAME} ${installed} installed, but was checked with ${VERSION}. Install that version.`,
      leftOut.length > 0 &&
        `Warning: --entries leaves out ${leftOut.join(", ")}, which the project loads. Its build can have errors that this run did not see.`,
    ];
  });
  return [...new Set([adviceToUpgrade(members.map(({ project }) => project)), ...warnings])].filter(
    (warning) => typeof warning === "string",
  );
}
