// What `--init` does to load the entry points, or what the user must still install and add.
import path from "node:path";
import { gainsEntries } from "../../check/adoption.mts";
import type { Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import { foldersFrom } from "../../common/paths.mts";
import { canResolve } from "../../projects/installed.mts";
import type { Config } from "../../projects/configs.mts";
import { otherListsIn, type OtherList } from "../../projects/other-lists.mts";
import { productionNeedsOf } from "../../projects/production.mts";
import type { Draft } from "../../text/draft.mts";
import { missingEntries } from "../../types-package/entries.mts";
import { NAME, specifierOf, VERSION } from "../../types-package/package.mts";
import { entriesListedIn } from "../../fixes/load-types/plan-loading.mts";
import { optionsOf, tsNodeListOf } from "../../fixes/load-types/types-lists.mts";
import type { Findings, Plan } from "../plan.mts";
import type { LoadingEntry, RunOptions } from "../result.mts";
import { describeCommands, describeInstall } from "./places.mts";
import { versionIn } from "./warnings.mts";

export async function describeLoading(
  { projectSet, loading, comparison }: Findings,
  { draft, casts, directives }: Plan,
  { adopts, action }: RunOptions,
): Promise<LoadingEntry> {
  const { state, adoption } = projectSet;
  const { steps, obstacles } = loading;
  const gaining = projectSet.projects.filter((project) => gainsEntries(adoption, project));
  const hasEdits = ({ programFiles }: Project): boolean => draft.editedFiles.some((file) => programFiles.has(file));
  const namesOf = (projects: Project[]): string[] => [
    ...new Set(projects.map(({ config }) => state.nameOf(config.configFile))),
  ];
  const hasStep = ({ config }: Project): boolean =>
    steps.some(
      ({ file, config: configFile, way }) =>
        config.configFile === (way === "reference" ? configFile : file) && way !== "keeps",
    );
  const isByReference = (project: Project): boolean =>
    !adoption.withoutTypes.has(project) &&
    (gaining.includes(project) ? adopts : hasEdits(project)) &&
    missingEntries(entriesListedIn(project.config, loading.draft), adoption.wantedBy(project)).length > 0;

  const pending = adopts || action === "report" ? [] : gaining;
  const lacking = pending.filter((one) => !canResolve(one.config.configFile, adoption.wantedBy(one)));
  const install = await describeInstall(
    state,
    lacking.map(({ config }) => config.configFile),
  );
  // A loosened call compiles with any types, so only what is removed can need the package.
  const removals = [...casts.filter(({ stays }) => !stays), ...directives];
  const hasRemovals = ({ programFiles }: Project): boolean => removals.some(({ file }) => programFiles.has(file));
  const isOutdated = !adopts && projectSet.projects.some((one) => hasRemovals(one) && versionIn(one) !== VERSION);
  // An error that goes with the package may be left from an earlier run.
  const isNeeded = (): boolean =>
    pending.some(hasRemovals) || comparison.goneErrors().some(({ project }) => pending.includes(project));
  const lackOfEntries = pending.length === 0 ? undefined : isNeeded() ? "needed" : "harmless";
  const specifiersOf = (project: Project): string[] => adoption.wantedBy(project).map(specifierOf);
  const loaded = adopts ? gaining.filter((project) => !obstacles.has(project)) : [];
  const { items, commands } = await productionNeedsOf(
    loaded.map((project) => ({
      configFile: project.config.configFile,
      items: [...(optionsOf(project.config, loading.draft).types ?? []), ...specifiersOf(project)],
    })),
  );
  const otherLists = loaded.flatMap((project) =>
    listsOver(project.config, loading.draft, state).map(({ file, part }) => ({
      file: state.nameOf(file),
      part,
      specifiers: specifiersOf(project),
    })),
  );
  return {
    production: { items, commands: describeCommands(state, commands) },
    otherLists: [...new Map(otherLists.map((one) => [JSON.stringify(one), one])).values()],
    steps: steps.map((step) => ({
      ...step,
      file: state.nameOf(step.file),
      config: state.nameOf(step.config),
    })),
    served: namesOf(loaded.filter((project) => !hasStep(project))),
    obstacles: [...obstacles]
      .filter(
        ([{ config }]) =>
          !config.isForUnlistedFiles ||
          ![...obstacles.keys()].some(
            (one) => one.config.configFile === config.configFile && !one.config.isForUnlistedFiles,
          ),
      )
      .map(([{ config }, cause]) => ({ config: state.nameOf(config.configFile), cause })),
    byReference: namesOf(projectSet.projects.filter(isByReference)),
    install,
    lack: isOutdated && lackOfEntries !== "needed" ? "version" : lackOfEntries,
  };
}

/** The lists that take the place of a config's own, once the edits are made. */
function listsOver(config: Config, draft: Draft, state: RunState): OtherList[] {
  const folders = foldersFrom(path.dirname(config.configFile)).filter((folder) => state.isInRepository(folder));
  const tsNode = tsNodeListOf(config, draft);
  const lacksItem = tsNode && !tsNode.items.some((item) => item.startsWith(NAME));
  return [
    ...folders.flatMap(otherListsIn),
    ...(lacksItem ? [{ file: tsNode.file, part: "the types for ts-node" }] : []),
  ];
}
