// The two ways in which a run gives projects the package: as a trial, or as their own files will load it.
import { memoize } from "../common/collections.mts";
import type { Overrides, Texts } from "../compilers/compiler.mts";
import type { Config } from "../projects/configs.mts";
import type { ParsedConfig } from "../projects/parsed-config.mts";
import type { Draft } from "../text/draft.mts";
import { fewestEntries, missingEntries, rootsFor } from "../types-package/entries.mts";
import { entriesLoadedBy, type Project } from "./project.mts";

export interface Adoption {
  /** The edits to configs and declaration files that load the entry points, if the run makes any. */
  loading?: Draft;
  /** The projects that do not get the entry points, and are checked as they are. */
  withoutTypes: ReadonlySet<Project>;
  wantedBy: (project: Project) => string[];
  /** A project with the package. */
  give: (project: Project) => { overrides: Overrides; texts: Texts };
}

/** What a run tries where the user names no entry point: those that some projects load, or else the main one. */
export function defaultEntriesFor(projects: Project[]): string[] {
  const loaded = fewestEntries(projects.flatMap(entriesLoadedBy));
  return loaded.length > 0 ? loaded : ["."];
}

/** Puts the tool's own copy into each program. */
export function injecting(entries: string[] | undefined): Adoption {
  const wantedBy = (project: Project): string[] => entries ?? defaultEntriesFor([project]);
  const give = memoize((project: Project) => ({
    overrides: { ...project.overrides, roots: [...project.overrides.roots, ...rootsFor(wantedBy(project))] },
    texts: project.standIns,
  }));
  return { withoutTypes: new Set(), wantedBy, give };
}

/** Injects nothing: each program is what the edited files make of it. */
export function asOnDisk(entries: string[], loading: Draft, withoutTypes: ReadonlySet<Project>): Adoption {
  const give = memoize((project: Project) => {
    const { config, overrides, programFiles } = project;
    if (withoutTypes.has(project) && !isChangedBy(config, loading)) return { overrides, texts: new Map() };
    const references = referencesIn(config, loading).map((file) => [file, loading.text(file)] as const);
    const { types, typeRoots } = config.parsed(loading.texts).options;
    const roots = [...overrides.roots, ...references.map(([file]) => file).filter((file) => !programFiles.has(file))];
    const options = { ...overrides.options, ...(types && { types }), ...(typeRoots && { typeRoots }) };
    return { overrides: { ...overrides, roots, options }, texts: new Map(references) };
  });
  return {
    loading,
    withoutTypes,
    wantedBy: (project) => fewestEntries([...entriesLoadedBy(project), ...(withoutTypes.has(project) ? [] : entries)]),
    give,
  };
}

/** True if the edits that load the entry points give a config other types, or another file. */
export function isChangedBy(config: Config, loading: Draft): boolean {
  const listsOf = ({ options }: ParsedConfig): string => JSON.stringify([options.types, options.typeRoots]);
  return listsOf(config.parsed()) !== listsOf(config.parsed(loading.texts)) || referencesIn(config, loading).length > 0;
}

/** The declaration files among those edits that a config includes. */
export function referencesIn(config: Config, loading: Draft): string[] {
  const references = loading.editedFiles.filter((file) => file.endsWith(".d.ts"));
  return references.filter((file) => config.parsed(loading.texts).files.includes(file));
}

/** True if the run gives a project an entry point that it does not load yet. */
export function gainsEntries({ wantedBy }: Adoption, project: Project): boolean {
  return missingEntries(entriesLoadedBy(project), wantedBy(project)).length > 0;
}
