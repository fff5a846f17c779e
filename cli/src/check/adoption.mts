// The two ways in which a run gives projects the package: as a trial, or as their own files will load it.
import type { SetUp, Texts } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";
import { BUILT_IN_FILE, entriesBeyond, rootsFor } from "../types-package/entries.mts";
import { memoize } from "../common/collections.mts";
import { entriesLoadedBy, type Project } from "./project.mts";

export interface Adoption {
  /** The edits to configs and declaration files that load the entry points, if the run makes any. */
  loading?: Draft;
  /** The members that are checked as they are, and do not get the entry points. */
  withoutTypes: ReadonlySet<Project>;
  wantedBy(project: Project): string[];
  /** A member with the package. Some trials also need TypeScript's own signatures under another name. */
  give(project: Project, needsBuiltIn: boolean): { setUp: SetUp; texts: Texts };
}

/** Puts the tool's own copy into each program. Without a list, each gets the main entry point and those that it loads. */
export function injecting(entries: string[] | undefined): Adoption {
  const wantedBy = (project: Project): string[] => entries ?? entriesBeyond([], [".", ...entriesLoadedBy(project)]);
  const give = memoize((project: Project) => ({
    setUp: { ...project.setUp, roots: [...project.setUp.roots, ...rootsFor(wantedBy(project))] },
    texts: project.standIns,
  }));
  return { withoutTypes: new Set(), wantedBy, give };
}

/** A member's set-ups are kept while they stay the same, and with them all that its programs have answered. */
const setUps = new WeakMap<Project, (settings: string) => SetUp>();

/** Injects nothing: each program is what the edited files make of it. */
export function asOnDisk(entries: string[], loading: Draft, withoutTypes: ReadonlySet<Project>): Adoption {
  const edited = loading.texts;
  const given = memoize((project: Project) => {
    const { config, setUp } = project;
    const { files, options } = config.parsed(edited);
    const listed = new Set(config.parsed().files);
    const roots = [...files, ...setUp.roots.filter((root) => !listed.has(root))];
    const isSeen = ([file]: [string, string]): boolean => project.seen.has(file) || files.includes(file);
    if (!setUps.has(project))
      setUps.set(
        project,
        memoize((settings: string) => JSON.parse(settings) as SetUp),
      );
    const setUpWith = (more: string[]): SetUp =>
      setUps.get(project)!(
        JSON.stringify({ roots: [...roots, ...more], options: { ...setUp.options, types: options.types } }),
      );
    return { plain: setUpWith([]), forTrials: setUpWith([BUILT_IN_FILE]), texts: new Map([...edited].filter(isSeen)) };
  });
  return {
    loading,
    withoutTypes,
    wantedBy: (project) =>
      entriesBeyond([], [...entriesLoadedBy(project), ...(withoutTypes.has(project) ? [] : entries)]),
    give(project, needsBuiltIn) {
      const { plain, forTrials, texts } = given(project);
      return { setUp: needsBuiltIn ? forTrials : plain, texts };
    },
  };
}
