// Removes the casts that the package makes needless, until none is left: one removal can prove the next cast.
import type ts from "typescript";
import type { Call } from "../../analysis/calls.mts";
import { regionsReachedFrom } from "../../analysis/type-flow.mts";
import type { UncheckedCode } from "../../analysis/unchecked/unchecked-code.mts";
import { subtract } from "../../check/errors.mts";
import { filesOf, type ProjectSet } from "../../check/project-set.mts";
import type { View } from "../../check/view.mts";
import { groupBy } from "../../common/collections.mts";
import type { FileSpan } from "../../compilers/compiler.mts";
import type { Draft } from "../../text/draft.mts";
import { commentsIn, spanOf } from "../../text/syntax.mts";
import { bisect, type Bisected } from "../../trial/bisect.mts";
import type { Objection } from "../../trial/objection.mts";
import { PassedFiles } from "../../trial/passed-files.mts";
import { changedExports, exportsOf, hasDeclarationsEmitted } from "../../trial/same-exports.mts";
import type { Trials } from "../../trial/trials.mts";
import type { Locks } from "../locks.mts";
import type { StayReason } from "../reasons.mts";
import { candidatesIn, type Candidate } from "./candidates.mts";
import { deleteCast } from "./cast-edits.mts";
import { leftoversOf } from "./leftovers.mts";
import { judgeWithoutContext } from "./probe.mts";
import { guardRequiredKeys } from "./shrinking-lists.mts";

export interface JudgedCast {
  file: string;
  /** Where its type starts in the unedited text. */
  start: number;
  /** Its type, or `!`. */
  target: string;
  /** Why it is not removed, if it is not. */
  stays?: StayReason;
}

export interface CastSearch {
  trials: Trials;
  locks: Locks;
  calls: Call[];
  unchecked: UncheckedCode[];
}

type Removal = Candidate & { place: FileSpan };

/** `reached` is the code of the unedited text that the package's types flow into. */
export function removeCasts(
  search: CastSearch,
  start: Draft,
  reached: ts.Node[],
): { draft: Draft; casts: JudgedCast[] } {
  const { trials, locks } = search;
  const { projectSet } = trials;
  const casts = new Map<string, JudgedCast>();
  let draft = start;
  const record = ({ node, target }: Candidate, stays?: StayReason): void => {
    const { file } = spanOf(node);
    const start = draft.originOf(file, target?.getStart() ?? node.end - 1).end;
    const cast = { file, start, target: target ? draft.writtenText(target) : "!", stays };
    casts.set(`${cast.start} ${file}`, cast);
  };
  /** The casts for which there is no reason to stay. */
  const passing = <One extends Candidate>(some: One[], reasonFor: (cast: One) => StayReason | undefined): One[] =>
    some.filter((cast) => {
      const reason = reasonFor(cast);
      if (reason) record(cast, reason);
      return !reason;
    });
  const lockOn = (file: string): StayReason | undefined =>
    locks.onCode(file) ??
    locks.onRemoval(file) ??
    (projectSet.ownerOf(file).config.isForUnlistedFiles ? { kind: "unlisted-file" } : undefined);

  for (let regions = reached.map((region) => draft.nodeNow(spanOf(region))); regions.length > 0;) {
    // Only a trial would show that any other kind is needless, and a locked file gets none.
    const found = castsInRegions(projectSet, draft, regions).filter(
      ({ kind, node }) => kind === "claim" || !lockOn(spanOf(node).file),
    );
    const candidates = passing(found, ({ node, target }) => {
      const hasComment = target && commentsIn(target.getSourceFile(), spanOf(target)).length > 0;
      return lockOn(spanOf(node).file) ?? (hasComment ? { kind: "commented" } : undefined);
    }).map((cast) => ({ ...cast, place: draft.originOfSpan(spanOf(cast.node)) }));
    const verdicts = judgeWithoutContext(projectSet, draft, candidates);
    const proved = passing(candidates, (cast) => (verdicts.has(cast) ? undefined : { kind: "unproved" }));
    const unneeded = neverNeeded(trials, draft, proved);
    const needless = passing(
      proved.filter((cast) => !unneeded.has(cast)),
      (cast) => verdicts.get(cast),
    );
    const { refused } = tryRemovals(search, draft, needless);
    const removed = passing(needless, (cast) =>
      refused.has(cast) ? reasonToStay(search, refused.get(cast)!) : undefined,
    );
    for (const cast of removed) record(cast);

    draft = without(projectSet, draft, removed).draft;
    const changed = removed.map(({ place }) => draft.nodeNow(place));
    regions = regionsReachedFrom(
      changed,
      projectSet.sourceFiles,
      projectSet.view("without", draft),
      projectSet.view("with", draft),
    );
  }
  return { draft, casts: [...casts.values()] };
}

function castsInRegions(projectSet: ProjectSet, draft: Draft, regions: ts.Node[]): Candidate[] {
  const [withoutPackage, withPackage] = [projectSet.view("without", draft), projectSet.view("with", draft)];
  const byOwner = groupBy(regions, (region) => projectSet.ownerOf(region.getSourceFile().fileName));
  const found = [...byOwner].flatMap(([{ config }, some]) =>
    some.flatMap((region) => candidatesIn(region, withoutPackage, withPackage, config.forbidsImplicitAny)),
  );
  // A class can be a region as well as its members.
  return [...new Map(found.map((cast) => [cast.node, cast])).values()];
}

/** A draft less some casts and all that only they used. */
function without(projectSet: ProjectSet, draft: Draft, casts: Removal[]): { draft: Draft; objections: Objection[] } {
  const targets = casts.flatMap(({ target }) => target ?? []);
  const leftovers = [...groupBy(targets, (target) => spanOf(target).file)].map(([file, inFile]) => ({
    file,
    ...leftoversOf(draft, inFile, projectSet.ownerOf(file).config),
  }));
  return {
    draft: draft.with([
      ...casts.flatMap((cast) => deleteCast(draft, cast)),
      ...leftovers.flatMap(({ edits }) => edits),
    ]),
    objections: leftovers
      .filter(({ leavesUnused }) => leavesUnused)
      .map(({ file }) => ({ to: "names", file, behind: [] })),
  };
}

/** A cast that loosens is the package's to remove only if the code needs it without the package. */
function neverNeeded(trials: Trials, draft: Draft, casts: Removal[]): Map<Removal, number> {
  const { projectSet } = trials;
  const loosening = casts.filter(({ kind }) => kind !== "claim");
  const files = filesOf(loosening.map(({ place }) => place));
  const before = projectSet.view("without", draft);
  const passed = new PassedFiles(trials.memory.fragileFiles, draft);
  return bisect(loosening, (choices) => {
    const view = projectSet.view("without", without(projectSet, draft, [...choices.keys()]).draft);
    return passed.trying(view.draft, files, (changed) => {
      const errors = view.errorsIn(changed);
      return trials.objectionsTo(view, subtract(errors, before.errorsIn(filesOf(errors))));
    });
  }).accepted;
}

function tryRemovals(search: CastSearch, draft: Draft, casts: Removal[]): Bisected<Removal> {
  const { trials, calls } = search;
  const { projectSet, known } = trials;
  const places = casts.map(({ place }) => place);
  const before = projectSet.view("with", draft);
  const exports = exportsOf(
    before,
    filesOf(places).filter((file) => whoSeesExports(search, file)),
  );
  const onLists = casts.filter(({ isOnList }) => isOnList).map(({ place }) => place);
  const newlyRequiredKeys = guardRequiredKeys(projectSet, calls, before, onLists);
  const further = (view: View): Objection[] => [
    ...newlyRequiredKeys(view),
    ...changedExports(projectSet, view, [exports]),
  ];
  const passed = new PassedFiles(trials.memory.fragileFiles, draft);
  return bisect(casts, (choices) => {
    const edited = without(projectSet, draft, [...choices.keys()]);
    // These two questions need no program.
    const objections = [...edited.objections, ...trials.changedJavaScript(edited.draft)];
    if (objections.length > 0) return objections;
    const errors = passed.trying(edited.draft, trials.filesFor(places), (files) =>
      trials.objections(edited.draft, { files, known }),
    );
    return errors.length > 0 ? errors : further(projectSet.view("with", edited.draft));
  });
}

function reasonToStay(search: CastSearch, { to, file, project }: Objection): StayReason {
  if (to === "exports") return whoSeesExports(search, file)!;
  if (to !== "errors") return { kind: ({ keys: "shrinks", names: "last-use", JavaScript: "javascript" } as const)[to] };
  const lacksTypes = project && search.trials.projectSet.adoption.withoutTypes.has(project);
  return lacksTypes ? { kind: "unloaded-config", config: project.name } : { kind: "needed" };
}

/** Why the type of a file's exports must not change, if it must not. */
function whoSeesExports({ trials, unchecked }: CastSearch, file: string): StayReason | undefined {
  if (hasDeclarationsEmitted(trials.projectSet, file)) return { kind: "emitted-export" };
  if (unchecked.some(({ mayImport }) => mayImport(file))) return { kind: "unchecked-export" };
  return trials.memory.published.isShipped(file) ? { kind: "shipped-export" } : undefined;
}
