// The two ways in which a run gives projects the package: as a trial, or as their own files will load it.
import { memoize } from "../common/collections.mts";
import type { SetUp, Texts } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";
import { entriesBeyond, rootsFor } from "../types-package/entries.mts";
import { entriesLoadedBy, type Project } from "./project.mts";

export interface Adoption {
  /** The edits to configs and declaration files that load the entry points, if the run makes any. */
  loading?: Draft;
  /** The projects that do not get the entry points, and are checked as they are. */
  withoutTypes: ReadonlySet<Project>;
  wantedBy(project: Project): string[];
  /** A project with the package. */
  give(project: Project): { setUp: SetUp; texts: Texts };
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

/** Injects nothing: each program is what the edited files make of it. */
export function asOnDisk(entries: string[], loading: Draft, withoutTypes: ReadonlySet<Project>): Adoption {
  const give = memoize((project: Project) => {
    const { config, setUp, seen } = project;
    const [now, then] = [config.parsed(), config.parsed(loading.texts)];
    const references = [...loading.texts].filter(([file]) => file.endsWith(".d.ts") && then.files.includes(file));
    const { types, typeRoots } = then.options;
    const isTheSame = JSON.stringify([types, typeRoots]) === JSON.stringify([now.options.types, now.options.typeRoots]);
    if (withoutTypes.has(project) && isTheSame && references.length === 0) return { setUp, texts: new Map() };
    const roots = [...setUp.roots, ...references.map(([file]) => file).filter((file) => !seen.has(file))];
    const options = { ...setUp.options, ...(types && { types }), ...(typeRoots && { typeRoots }) };
    return { setUp: { ...setUp, roots, options }, texts: new Map(references) };
  });
  return {
    loading,
    withoutTypes,
    wantedBy: (project) =>
      entriesBeyond([], [...entriesLoadedBy(project), ...(withoutTypes.has(project) ? [] : entries)]),
    give,
  };
}

/** True if the run gives a project an entry point that it does not load yet. */
export function gainsEntries({ wantedBy }: Adoption, project: Project): boolean {
  return entriesBeyond(entriesLoadedBy(project), wantedBy(project)).length > 0;
}
