// Gives the chosen projects the package: with `--init` by edits to their configs, and otherwise as a trial.
import { chooseRequested, chooseToAdopt, hasCode } from "../analysis/choose-projects.mts";
import type { ConfigIndex } from "../analysis/config-index.mts";
import { asOnDisk, defaultEntriesFor, injecting, isChangedBy } from "../check/adoption.mts";
import type { TracedError } from "../check/errors.mts";
import { ProjectSet } from "../check/project-set.mts";
import { entriesLoadedBy, type Project } from "../check/project.mts";
import type { RunState } from "../check/run-state.mts";
import { filesThatDiffer } from "../compilers/compiler.mts";
import { canResolve } from "../projects/installed.mts";
import { hasFiles } from "../projects/configs.mts";
import { usableAmong } from "../projects/selection.mts";
import type { Draft } from "../text/draft.mts";
import { entriesAmong, missingEntries } from "../types-package/entries.mts";
import { lackedBy, PASSING_OBSTACLES, planLoading, type Loading } from "../fixes/load-types/plan-loading.mts";
import { describeInstall } from "./describe/places.mts";
import type { Refusal, RunOptions } from "./result.mts";

export interface PreparedRun {
  projectSet: ProjectSet;
  /** Only `--init` has such edits. */
  loading: Loading;
}

export function tryPackage(state: RunState, index: ConfigIndex, { entries }: RunOptions): PreparedRun {
  const projectSet = new ProjectSet(state, chooseRequested(index).chosen, injecting(entries));
  return { projectSet, loading: { draft: state.unedited, steps: [], obstacles: new Map() } };
}

export async function loadPackage(
  state: RunState,
  index: ConfigIndex,
  options: RunOptions,
): Promise<PreparedRun | Refusal> {
  const { chosen, neighbours } = chooseToAdopt(index, state);
  if (!chosen.some(({ sourceFiles }) => sourceFiles.length > 0))
    return { kind: "nothing-to-check", causes: [...new Set(state.components.causes.values())] };
  const isRequested = ({ config }: Project): boolean => index.selection.requested.includes(config);
  const entries = options.entries ?? defaultEntriesFor(chosen.some(isRequested) ? chosen.filter(isRequested) : chosen);

  // A config that already loads the types is left as it is, even if the files that it leaves out do not get them.
  const isLeftAsItIs = ({ config }: Project): boolean =>
    config.isForUnlistedFiles &&
    chosen.some(
      (other) =>
        !other.config.isForUnlistedFiles &&
        other.config.configFile === config.configFile &&
        lackedBy(other, entries, state.unedited).length === 0,
    );
  const adopting = chosen.filter((project) => hasCode(project, state) && !isLeftAsItIs(project));
  const loading = planLoading(state, index, new Map(adopting.map((project) => [project, entries])));
  const requested = adopting.filter(isRequested);
  const blocked = requested.filter((project) => loading.obstacles.has(project));
  // A user who names a config wants it loaded, and can lift such a lock.
  const fatal = blocked.filter(
    (one) => blocked.length === requested.length || PASSING_OBSTACLES.includes(loading.obstacles.get(one)!),
  );
  if (fatal.length > 0)
    return {
      kind: "cannot-load",
      obstacles: fatal.map((one) => ({ config: one.name, cause: loading.obstacles.get(one)! })),
    };
  const lacking = adopting.filter(
    (one) =>
      !loading.obstacles.has(one) &&
      missingEntries(entriesLoadedBy(one), entries).length > 0 &&
      !canResolve(one.config.configFile, entries),
  );
  if (lacking.length > 0) return notInstalled(state, lacking);

  const known = [...chosen, ...neighbours];
  // An edit to a base reaches its heirs, and the files that they leave out.
  const heirs = index.selection.all
    .filter((config) => !index.selection.unusable.has(config) && isChangedBy(config, loading.draft))
    .flatMap((config) => [...(hasFiles(config) ? [config] : []), index.unlistedConfigOf(config) ?? []].flat());
  const affected = [...known.map(({ config }) => config), ...heirs];
  const referenced = usableAmong(
    affected.flatMap((config) => [...config.referenced]),
    index.selection,
  );
  const projects = [...new Set([...affected, ...referenced])].map((config) => index.projectOf(config));
  const withoutTypes = new Set(projects.filter((project) => lackedBy(project, entries, loading.draft).length > 0));
  const projectSet = new ProjectSet(state, projects, asOnDisk(entries, loading.draft, withoutTypes));
  return { projectSet, loading };
}

/** True if some errors that are left come from an `@types` package that a new list lacks. */
export async function callForOtherLists(
  errors: TracedError[],
  { projectSet: { state }, loading }: PreparedRun,
  index: ConfigIndex,
  options: RunOptions,
): Promise<boolean> {
  if (errors.length === 0 || !loading.steps.some((step) => step.endsAutomaticTypes)) return false;
  for (const { file } of errors) state.filesThatFailed.add(file);
  const again = await loadPackage(state, index, options);
  return "kind" in again || filesThatDiffer(again.loading.draft.texts, loading.draft.texts).length > 0;
}

/** Only the compiler can tell for certain that a project has found the package. */
export function lackingPackage(projectSet: ProjectSet, draft: Draft): Project[] {
  const { adoption, owners } = projectSet;
  const view = projectSet.view("with", draft);
  return (adoption.loading ? owners : []).filter((project) => {
    const found = entriesAmong([...view.variantOf(project).fileNames()]).map(({ entry }) => entry);
    return missingEntries(found, adoption.wantedBy(project)).length > 0;
  });
}

export async function notInstalled(state: RunState, projects: Project[]): Promise<Refusal> {
  const files = [...new Set(projects.map(({ config }) => config.configFile))];
  const install = await describeInstall(state, files);
  return { kind: "not-installed", configs: files.map((file) => state.nameOf(file)), install };
}
