// Works out how each project loads the entry points: by an item in a `types` list of its own, or else by a reference.
import path from "node:path";
import { isTooOld } from "../../compilers/choose.mts";
import type { Draft, Edit } from "../../project/draft.mts";
import { entriesBeyond } from "../../project/entries.mts";
import { entriesLoadedBy, type Member } from "../../project/member.mts";
import { ENTRIES, specifierOf } from "../../project/package.mts";
import type { Scope } from "../../project/scope.mts";
import { lockOnDisk, READ_ONLY } from "../guard/locks.mts";
import { addReferences, ambientFileOf, lineEndOf, placesForNewFile, referenceTo } from "./ambient-files.mts";
import { ConfigText } from "./config-edits.mts";

export interface Step {
  member: Member;
  entries: string[];
  /** The config that gets the items, or the declaration file that gets the references. */
  file: string;
  /** The list of the config that the declaration file must join, if the config would not include it. */
  joins?: "files" | "include";
}

export interface Loading {
  draft: Draft;
  steps: Step[];
  /** The projects that a step for another one serves as well. */
  served: Member[];
  /** Why each project that cannot load the entry points cannot. */
  obstacles: Map<Member, string>;
}

export const IS_READ_ONLY = `the config ${READ_ONLY}`;

type Way = { step: Step; edits: Edit[] } | { obstacle: string };

const TYPES = ["compilerOptions", "types"];

export function planLoading(scope: Scope, members: Member[], wantedBy: (member: Member) => string[]): Loading {
  const loading: Loading = { draft: scope.unedited, steps: [], served: [], obstacles: new Map() };
  // One edit can serve several projects, so a base comes before its heirs.
  const rankOf = ({ project }: Member): number =>
    project.layout().bases.filter((base) => members.some((one) => one.project.configFile === base)).length;
  for (const member of members.toSorted((left, right) => rankOf(left) - rankOf(right))) {
    const entries = lackedBy(member, wantedBy(member), loading);
    if (entries.length === 0) continue;
    const way = wayToLoad(scope, member, entries, loading.draft, members);
    if ("obstacle" in way) loading.obstacles.set(member, way.obstacle);
    else {
      loading.draft = loading.draft.with(way.edits);
      loading.steps.push(way.step);
    }
  }
  // A later step may have served it.
  for (const member of loading.obstacles.keys())
    if (lackedBy(member, wantedBy(member), loading).length === 0) loading.obstacles.delete(member);
  loading.served = members.filter(
    (member) =>
      entriesBeyond(entriesLoadedBy(member), wantedBy(member)).length > 0 &&
      !loading.obstacles.has(member) &&
      !loading.steps.some((step) => step.member === member),
  );
  return loading;
}

function lackedBy(member: Member, wanted: string[], { draft }: Loading): string[] {
  const lacking = entriesBeyond(entriesLoadedBy(member), wanted);
  if (lacking.length === 0) return [];
  const { files, options } = member.project.layout(draft.texts);
  const texts = draft.editedFiles.filter((file) => files.includes(file)).map((file) => draft.text(file));
  const isLoaded = (entry: string): boolean =>
    (!options.typeRoots && options.types?.includes(specifierOf(entry))) ||
    texts.some((text) => text.includes(referenceTo(entry)));
  return entriesBeyond(ENTRIES.filter(isLoaded), lacking);
}

function wayToLoad(scope: Scope, member: Member, entries: string[], draft: Draft, members: Member[]): Way {
  const { configFile, ownVersion } = member.project;
  if (ownVersion && isTooOld(ownVersion)) return { obstacle: `it has TypeScript ${ownVersion}` };
  const config = new ConfigText(configFile, draft.text(configFile));
  const lock =
    lockOnDisk(scope, configFile) ?? (/@generated\b/.test(draft.text(configFile)) ? "is generated" : undefined);
  const layout = member.project.layout(draft.texts);

  // With `typeRoots`, the list is looked up only there, also by a config that inherits it.
  const sharing = members.map(({ project }) => project.layout()).filter(({ bases }) => bases.includes(configFile));
  if (config.hasList(...TYPES) && ![layout, ...sharing].some(({ options }) => options.typeRoots)) {
    if (lock === READ_ONLY) return { obstacle: IS_READ_ONLY };
    if (!lock)
      return { step: { member, entries, file: configFile }, edits: config.addItems(TYPES, entries.map(specifierOf)) };
  }

  const lineEnd = lineEndOf(draft.text(configFile)) ?? "\n";
  const referenceIn = (file: string, joins?: Step["joins"], joining: Edit[] = []): Way => ({
    step: { member, entries, file, joins },
    edits: [...addReferences(draft, file, entries, lineEnd), ...joining],
  });
  const places = placesForNewFile(scope, member);
  const isIncluded = (file: string): boolean =>
    member.project.layout(new Map([...draft.texts, [file, ""]])).files.includes(file);
  const included = ambientFileOf(scope, member, layout.files, draft) ?? places.find(isIncluded);
  if (included) return referenceIn(included);

  if (lock) return { obstacle: `the config ${lock}` };
  // A list of its own would replace an inherited one.
  const list =
    (["files", "include"] as const).find((name) => config.hasList(name)) ??
    (["files", "include"] as const).find((name) => !layout.lists[name]);
  // Two configs in one folder can share a file.
  const file = places.find((place) => draft.text(place) !== "") ?? places[0];
  if (!file || !list) return { obstacle: "there is no place for a declaration file that it would include" };
  const name = path.relative(path.dirname(configFile), file).replaceAll(path.sep, "/");
  return referenceIn(file, list, config.hasList(list) ? config.addItems([list], [name]) : config.addList(list, name));
}
