// Works out how each project loads the entry points: by an item in a `types` list of its own, or else by a reference.
import path from "node:path";
import { isTooOld } from "../../compilers/choose.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import { entriesBeyond } from "../../types-package/entries.mts";
import { entriesLoadedBy, type Project } from "../../check/project.mts";
import { ENTRIES, specifierOf } from "../../types-package/package.mts";
import type { RunState } from "../../check/run-state.mts";
import { lockOnDisk, READ_ONLY } from "../locks.mts";
import { addReferences, ambientFileOf, lineEndOf, placesForNewFile, referenceTo } from "./reference-file.mts";
import { ConfigEditor } from "./config-editor.mts";

export interface LoadingStep {
  project: Project;
  entries: string[];
  /** The config that gets the items, or the declaration file that gets the references. */
  file: string;
  /** The list of the config that the declaration file must join, if the config would not include it. */
  joins?: "files" | "include";
}

export interface Loading {
  draft: Draft;
  steps: LoadingStep[];
  /** The projects that a step for another one serves as well. */
  served: Project[];
  /** Why each project that cannot load the entry points cannot. */
  obstacles: Map<Project, string>;
}

export const IS_READ_ONLY = `the config ${READ_ONLY}`;

type Way = { step: LoadingStep; edits: Edit[] } | { obstacle: string };

const TYPES = ["compilerOptions", "types"];

export function planLoading(state: RunState, projects: Project[], wantedBy: (project: Project) => string[]): Loading {
  const loading: Loading = { draft: state.unedited, steps: [], served: [], obstacles: new Map() };
  // One edit can serve several projects, so a base comes before its heirs.
  const rankOf = ({ config }: Project): number =>
    config.parsed().bases.filter((base) => projects.some((one) => one.config.configFile === base)).length;
  for (const project of projects.toSorted((left, right) => rankOf(left) - rankOf(right))) {
    const entries = lackedBy(project, wantedBy(project), loading);
    if (entries.length === 0) continue;
    const way = wayToLoad(state, project, entries, loading.draft, projects);
    if ("obstacle" in way) loading.obstacles.set(project, way.obstacle);
    else {
      loading.draft = loading.draft.with(way.edits);
      loading.steps.push(way.step);
    }
  }
  // A later step may have served it.
  for (const project of loading.obstacles.keys())
    if (lackedBy(project, wantedBy(project), loading).length === 0) loading.obstacles.delete(project);
  loading.served = projects.filter(
    (project) =>
      entriesBeyond(entriesLoadedBy(project), wantedBy(project)).length > 0 &&
      !loading.obstacles.has(project) &&
      !loading.steps.some((step) => step.project === project),
  );
  return loading;
}

function lackedBy(project: Project, wanted: string[], { draft }: Loading): string[] {
  const lacking = entriesBeyond(entriesLoadedBy(project), wanted);
  if (lacking.length === 0) return [];
  const { files, options } = project.config.parsed(draft.texts);
  const texts = draft.editedFiles.filter((file) => files.includes(file)).map((file) => draft.text(file));
  const isLoaded = (entry: string): boolean =>
    (!options.typeRoots && options.types?.includes(specifierOf(entry))) ||
    texts.some((text) => text.includes(referenceTo(entry)));
  return entriesBeyond(ENTRIES.filter(isLoaded), lacking);
}

function wayToLoad(state: RunState, project: Project, entries: string[], draft: Draft, projects: Project[]): Way {
  const { configFile, ownVersion } = project.config;
  if (ownVersion && isTooOld(ownVersion)) return { obstacle: `it has TypeScript ${ownVersion}` };
  const config = new ConfigEditor(configFile, draft.text(configFile));
  const lock =
    lockOnDisk(state, configFile) ?? (/@generated\b/.test(draft.text(configFile)) ? "is generated" : undefined);
  const parsed = project.config.parsed(draft.texts);

  // With `typeRoots`, the list is looked up only there, also by a config that inherits it.
  const sharing = projects.map(({ config }) => config.parsed()).filter(({ bases }) => bases.includes(configFile));
  if (config.hasList(...TYPES) && ![parsed, ...sharing].some(({ options }) => options.typeRoots)) {
    if (lock === READ_ONLY) return { obstacle: IS_READ_ONLY };
    if (!lock)
      return { step: { project, entries, file: configFile }, edits: config.addItems(TYPES, entries.map(specifierOf)) };
  }

  const lineEnd = lineEndOf(draft.text(configFile)) ?? "\n";
  const referenceIn = (file: string, joins?: LoadingStep["joins"], joining: Edit[] = []): Way => ({
    step: { project, entries, file, joins },
    edits: [...addReferences(draft, file, entries, lineEnd), ...joining],
  });
  const places = placesForNewFile(state, project);
  const isIncluded = (file: string): boolean =>
    project.config.parsed(new Map([...draft.texts, [file, ""]])).files.includes(file);
  const included = ambientFileOf(state, project, parsed.files, draft) ?? places.find(isIncluded);
  if (included) return referenceIn(included);

  if (lock) return { obstacle: `the config ${lock}` };
  // A list of its own would replace an inherited one.
  const list =
    (["files", "include"] as const).find((name) => config.hasList(name)) ??
    (["files", "include"] as const).find((name) => !parsed.lists[name]);
  // Two configs in one folder can share a file.
  const file = places.find((place) => draft.text(place) !== "") ?? places[0];
  if (!file || !list) return { obstacle: "there is no place for a declaration file that it would include" };
  const name = path.relative(path.dirname(configFile), file).replaceAll(path.sep, "/");
  return referenceIn(file, list, config.hasList(list) ? config.addItems([list], [name]) : config.addList(list, name));
}
