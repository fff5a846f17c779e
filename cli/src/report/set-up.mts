// What a project's compiler and its copy of the package mean for the report.
import path from "node:path";
import { isTooOld, OLDEST_SUPPORTED } from "../compilers/choose.mts";
import { entriesBeyond } from "../types-package/entries.mts";
import { installedFrom } from "../projects/installed.mts";
import { entriesLoadedBy } from "../check/project.mts";
import { NAME, VERSION } from "../types-package/package.mts";
import type { Config } from "../projects/configs.mts";
import type { ProjectSet } from "../check/project-set.mts";

export function adviceToUpgrade(configs: Config[]): string | undefined {
  const old = configs.find(({ ownVersion, facts }) => ownVersion && isTooOld(ownVersion) && facts.fileNames.length > 0);
  return (
    old &&
    `The project has TypeScript ${old.ownVersion}, and the package needs ${OLDEST_SUPPORTED} or later. Upgrade TypeScript first.`
  );
}

export function warningsOnSetUp({ state, projects, adoption }: ProjectSet): string[] {
  const warnings = projects.flatMap((project) => {
    const { version, ownVersion = version } = project.config;
    // A run that loads the package checks with the project's own copy.
    const copy = adoption.loading ? undefined : installedFrom(path.dirname(project.config.configFile), NAME);
    const installed = copy?.version ?? VERSION;
    const leftOut = entriesBeyond(adoption.wantedBy(project), entriesLoadedBy(project)).map((entry) => `"${entry}"`);
    const subject = projects.some(({ config }) => config.ownVersion)
      ? state.nameOf(project.config.configFile)
      : "The project";
    return [
      !project.config.ownVersion && `${subject} has no TypeScript installed, so ${version} stands in for it.`,
      ownVersion !== version && `TypeScript ${version} stands in for the project's ${ownVersion}, so run that one too.`,
      installed !== VERSION &&
        `The project has ${NAME} ${installed} installed, but was checked with ${VERSION}. Install that version.`,
      leftOut.length > 0 &&
        `Warning: --entries leaves out ${leftOut.join(", ")}, which the project loads. Its build can have errors that this run did not see.`,
    ];
  });
  return [...new Set([adviceToUpgrade(projects.map(({ config }) => config)), ...warnings])].filter(
    (warning) => typeof warning === "string",
  );
}
