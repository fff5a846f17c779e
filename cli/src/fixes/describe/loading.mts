// What `--init` does to load the entry points, or what the user must still install and add.
import { gainsEntries } from "../../check/adoption.mts";
import type { Project } from "../../check/project.mts";
import { canResolve, installCommandsFor } from "../../projects/commands.mts";
import { entriesBeyond } from "../../types-package/entries.mts";
import { entriesListedIn } from "../load-types/loading.mts";
import type { LoadingStep } from "../load-types/types-lists.mts";
import type { Findings, Plan } from "../plan.mts";
import type { LoadingEntry, RunOptions } from "../result.mts";

export async function describeLoading(
  { projectSet, loading, comparison }: Findings,
  { draft }: Plan,
  { adopts, action }: RunOptions,
): Promise<LoadingEntry> {
  const { state, adoption } = projectSet;
  const { steps, obstacles } = loading;
  const gaining = projectSet.projects.filter((project) => gainsEntries(adoption, project));
  const hasEdits = ({ seen }: Project): boolean => draft.editedFiles.some((file) => seen.has(file));
  const namesOf = (projects: Project[]): string[] => [
    ...new Set(projects.map(({ config }) => state.nameOf(config.configFile))),
  ];
  const servedBy = ({ file, config: configFile }: LoadingStep): Project[] =>
    gaining.filter(({ config }) => config.configFile === configFile || config.parsed().bases.includes(file));
  const hasStep = ({ config }: Project): boolean =>
    steps.some(
      ({ file, config: configFile, way }) =>
        config.configFile === (way === "reference" ? configFile : file) && way !== "keeps",
    );
  const isByReference = (project: Project): boolean =>
    !adoption.withoutTypes.has(project) &&
    (gaining.includes(project) ? adopts : hasEdits(project)) &&
    entriesBeyond(entriesListedIn(project.config, loading.draft), adoption.wantedBy(project)).length > 0;

  const pending = adopts || action === "report" ? [] : gaining;
  const lacking = pending.filter(
    (one) => !obstacles.has(one) && !canResolve(one.config.configFile, adoption.wantedBy(one)),
  );
  const install = await installCommandsFor(lacking.map(({ config }) => config.configFile));
  // An error that goes with the package may be left from an earlier run.
  const isNeeded = (): boolean =>
    pending.some(hasEdits) || comparison.goneErrors().some(({ project }) => pending.includes(project));
  return {
    steps: steps.map((step) => ({
      ...step,
      file: state.nameOf(step.file),
      config: state.nameOf(step.config),
      isNeeded: servedBy(step).some(hasEdits),
    })),
    served: namesOf(gaining.filter((project) => !hasStep(project) && !obstacles.has(project))),
    obstacles: [...obstacles]
      .filter(
        ([{ config }]) =>
          !config.isBorrowed ||
          ![...obstacles.keys()].some((one) => one.config.configFile === config.configFile && !one.config.isBorrowed),
      )
      .map(([{ config }, cause]) => ({ config: state.nameOf(config.configFile), cause })),
    byReference: namesOf(projectSet.projects.filter(isByReference)),
    install: install.map((one) => ({ ...one, folder: state.nameOf(one.folder) })),
    lack: pending.length === 0 ? undefined : isNeeded() ? "needed" : "harmless",
  };
}
