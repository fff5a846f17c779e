// Works out how each project loads the entry points. Many tools read a config's options and ignore its files,
// so that is through `types` wherever a config can be edited.
import type { ConfigIndex } from "../../analysis/config-index.mts";
import { referencesIn } from "../../check/adoption.mts";
import { entriesLoadedBy, type Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import { isTooOld } from "../../compilers/choose.mts";
import type { Config } from "../../projects/configs.mts";
import type { Draft } from "../../text/draft.mts";
import { missingEntries } from "../../types-package/entries.mts";
import { ENTRIES, referenceTo, specifierOf } from "../../types-package/package.mts";
import { OUTSIDE, PASSING_LOCKS } from "../locks.mts";
import { byReference } from "./reference-file.mts";
import type { Edited, LoadingStep } from "./steps.mts";
import { findsPackage, optionsOf, TypesLists } from "./types-lists.mts";

export interface Loading extends Edited {
  /** Why each project that cannot load the entry points cannot. */
  obstacles: Map<Project, string>;
}

export const PASSING_OBSTACLES = PASSING_LOCKS.map((lock) => `the config ${lock}`);

/** `wanted` has the entry points that each project is to load. */
export function planLoading(state: RunState, index: ConfigIndex, wanted: Map<Project, string[]>): Loading {
  const loading: Loading = { draft: state.unedited, steps: [], obstacles: new Map() };
  const mended = [...wanted.keys()]
    .map(({ config }) => config.configFile)
    .filter((file) => state.isInNamedFolder(file));
  const lists = new TypesLists(state, index, new Set(mended));
  const load = (project: Project, entries: string[]): Edited | string => {
    const { config } = project;
    const lock = lists.lockOn(config.configFile);
    if (config.ownVersion && isTooOld(config.ownVersion)) return `it has TypeScript ${config.ownVersion}`;
    if (lock === OUTSIDE) return `the config ${OUTSIDE}`;
    // A user can lift the lock, and its list is the better place.
    if (PASSING_LOCKS.includes(lock!) && lists.hasOwnList(config.configFile, loading.draft))
      return `the config ${lock}`;
    return (
      lists.inBase(config, entries, loading.draft) ??
      lists.inConfig(config, entries, loading.draft) ??
      byReference(state, project, entries, loading.draft) ??
      (lock ? `the config ${lock}` : "its list of types cannot be changed without harm to a config that it serves")
    );
  };

  const take = (edited: Edited | undefined): void => {
    if (!edited) return;
    loading.draft = edited.draft;
    loading.steps = edited.steps.reduce(withStep, loading.steps);
  };

  // One edit can serve several projects, so a base comes before its heirs.
  const rankOf = ({ config }: Project): number => config.parsed().bases.length;
  for (const project of [...wanted.keys()].sort((left, right) => rankOf(left) - rankOf(right))) {
    const entries = lackedBy(project, wanted.get(project)!, loading.draft);
    const way = entries.length > 0 ? load(project, entries) : undefined;
    if (typeof way === "string") loading.obstacles.set(project, way);
    else take(way);
  }
  for (const config of index.selection.all) {
    const gained = missingEntries(entriesListedIn(config, state.unedited), entriesListedIn(config, loading.draft));
    if (gained.length > 0) take(lists.forTsNode(config, gained, loading.draft));
  }
  // A later step may have served it.
  for (const project of loading.obstacles.keys())
    if (lackedBy(project, wanted.get(project)!, loading.draft).length === 0) loading.obstacles.delete(project);
  return loading;
}

/** An item in a list that an earlier step has made only to keep what it had is, to the user, a new list. */
function withStep(steps: LoadingStep[], step: LoadingStep): LoadingStep[] {
  const made = steps.find(({ file, way }) => file === step.file && way === "keeps");
  if (!made || step.way === "ts-node") return [...steps, step];
  const { specifiers, typeRoots = made.typeRoots } = step;
  const merged: LoadingStep = { ...made, way: made.makesList ? "list" : "item", specifiers, typeRoots };
  return steps.with(steps.indexOf(made), merged);
}

/** Those of some entry points that a project does not load once the edits are made. */
export function lackedBy(project: Project, entries: string[], draft: Draft): string[] {
  const lacking = missingEntries(entriesLoadedBy(project), entries);
  if (lacking.length === 0) return [];
  const texts = referencesIn(project.config, draft).map((file) => draft.text(file));
  const referred = ENTRIES.filter((entry) => texts.some((text) => text.includes(referenceTo(specifierOf(entry)))));
  return missingEntries([...referred, ...entriesListedIn(project.config, draft)], lacking);
}

export function entriesListedIn(config: Config, draft: Draft): string[] {
  const options = optionsOf(config, draft);
  return findsPackage(config, options) ? ENTRIES.filter((entry) => options.types?.includes(specifierOf(entry))) : [];
}
