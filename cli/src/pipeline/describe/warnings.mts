// What a project's compiler and its copy of the package mean for the result.
import path from "node:path";
import type { ProjectSet } from "../../check/project-set.mts";
import { entriesLoadedBy, type Project } from "../../check/project.mts";
import { isTooOld, OLDEST_SUPPORTED } from "../../compilers/choose.mts";
import type { Config } from "../../projects/configs.mts";
import { installedFrom } from "../../projects/installed.mts";
import { missingEntries } from "../../types-package/entries.mts";
import { NAME, VERSION } from "../../types-package/package.mts";
import type { Warning } from "../result.mts";

export function tooOldAmong(configs: Config[]): Extract<Warning, { kind: "too-old" }> | undefined {
  const version = configs.map(({ ownVersion }) => ownVersion).find((one) => one && isTooOld(one));
  return version === undefined ? undefined : { kind: "too-old", version, oldest: OLDEST_SUPPORTED };
}

/** The version of a project's copy of the package. One that has none is told to install the tool's. */
export function versionIn({ config }: Project): string {
  return installedFrom(path.dirname(config.configFile), NAME)?.version ?? VERSION;
}

export function warningsOn({ state, projects: all, adoption }: ProjectSet): Warning[] {
  const projects = all.filter((project) => !adoption.withoutTypes.has(project));
  const warnings = projects.flatMap((project): (Warning | false)[] => {
    const { version, ownVersion, configFile } = project.config;
    // A run that loads the package checks with the project's own copy.
    const installed = adoption.loading ? VERSION : versionIn(project);
    const entries = missingEntries(adoption.wantedBy(project), entriesLoadedBy(project));
    const config = projects.some((one) => one.config.ownVersion) ? state.nameOf(configFile) : undefined;
    return [
      ownVersion === undefined
        ? { kind: "no-typescript", config, version }
        : ownVersion !== version && { kind: "stand-in", version, ownVersion },
      installed !== VERSION && { kind: "other-copy", installed, version: VERSION },
      entries.length > 0 && { kind: "entries-left-out", entries },
    ];
  });
  const found = [tooOldAmong(projects.map(({ config }) => config)), ...warnings].flatMap((one) => one || []);
  return [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
}
