// Removes the casts that the package makes needless, until none is left: one removal can prove the next cast.
import type ts from "typescript";
import type { FileSpan } from "../../compilers/compiler.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import { groupBy } from "../../common/collections.mts";
import type { Project } from "../../check/project.mts";
import { nodeAround, spanOf } from "../../text/syntax.mts";
import type { View } from "../../check/view.mts";
import type { ProjectSet } from "../../check/project-set.mts";
import { candidatesIn, type Candidate } from "./candidates.mts";
import { regionsReachedFrom } from "../../analysis/type-flow.mts";
import type { UncheckedCode } from "../../analysis/unchecked/unchecked-code.mts";
import { deleteCast } from "./cast-edits.mts";
import { deleteLeftoverImports } from "./imports.mts";
import type { Locks } from "../locks.mts";
import type { Objection } from "../../trial/objection.mts";
import { judgeWithoutContext } from "./probe.mts";
import { changedExports, exportsOf, hasDeclarationsEmitted, isInTypedLibrary } from "../../trial/same-exports.mts";
import { bisect, type Choices, type Bisected } from "../../trial/bisect.mts";
import type { Trials } from "../../trial/trials.mts";

export interface NeedlessCast {
  file: string;
  /** Where its type starts in the unedited text. */
  start: number;
  target: string;
  /** Why it is not removed, if it is not. */
  staysSince?: string;
}

export interface CastsRemoved {
  draft: Draft;
  casts: NeedlessCast[];
}

export interface CastSearch {
  trials: Trials;
  locks: Locks;
  unchecked: UncheckedCode[];
  /** Why each project that does not get the package cannot. */
  obstacles: ReadonlyMap<Project, string>;
}

interface Removal extends Candidate {
  place: FileSpan;
}

const ADDED = { isReadonly: "it adds readonly", isOptional: "it adds an optional key" };

/** `reached` is the code of the unedited text that the package's types flow into. */
export function removeCasts(search: CastSearch, start: Draft, reached: ts.Node[]): CastsRemoved {
  const { trials, locks } = search;
  const { projectSet } = trials;
  const casts = new Map<string, NeedlessCast>();
  let draft = start;
  const record = ({ place: { file }, target }: Removal, staysSince?: string): void => {
    const start = draft.originOf(file, target.getStart()).end;
    casts.set(`${start} ${file}`, { file, start, target: draft.writtenText(target), staysSince });
  };

  for (let regions = reached.map((region) => nodeNow(draft, spanOf(region))); regions.length > 0;) {
    const found = removalsIn(projectSet, draft, regions);
    const lockOf = (cast: Removal): string | undefined =>
      locks.onCode(cast.place.file) ?? locks.onRemoval(cast.place.file);
    for (const cast of found) if (lockOf(cast) && cast.kind === "claim") record(cast, lockOf(cast));

    const proved = judgeWithoutContext(
      projectSet,
      draft,
      found.filter((cast) => !lockOf(cast)),
    );
    const needless = onceNeeded(trials, draft, [...proved.keys()]);
    for (const cast of needless) if (proved.get(cast)) record(cast, ADDED[proved.get(cast)!]);

    const { accepted, refused } = tryRemovals(
      search,
      draft,
      needless.filter((cast) => !proved.get(cast)),
    );
    for (const [cast, objection] of refused) {
      const reason = reasonToStay(search, objection);
      if (reason) record(cast, reason);
    }
    const removed = [...accepted.keys()];
    for (const cast of removed) record(cast);

    draft = draft.with(editsFor(projectSet, draft, removed));
    const changed = removed.map(({ place }) => nodeNow(draft, place));
    regions = regionsReachedFrom(
      changed,
      projectSet.ownFiles,
      projectSet.view("without", draft),
      projectSet.view("with", draft),
    );
  }
  return { draft, casts: [...casts.values()] };
}

/** The node of a draft that stands for a span of the unedited text. */
function nodeNow(draft: Draft, { file, start, end }: FileSpan): ts.Node {
  return nodeAround<ts.Node>(draft.syntax(file), {
    start: draft.positionOf(file, start),
    end: draft.positionOf(file, end),
  });
}

function removalsIn(projectSet: ProjectSet, draft: Draft, regions: ts.Node[]): Removal[] {
  const [without, withPackage] = [projectSet.view("without", draft), projectSet.view("with", draft)];
  const found = regions.flatMap((region) => {
    const { forbidsImplicitAny } = projectSet.ownerOf(region.getSourceFile().fileName).config;
    return candidatesIn(region, without, withPackage, forbidsImplicitAny);
  });
  // A class can be a region as well as its members.
  const distinct = new Map(found.map((cast) => [cast.node, cast]));
  return [...distinct.values()].map((cast) => ({ ...cast, place: draft.originOfSpan(spanOf(cast.node)) }));
}

function editsFor(projectSet: ProjectSet, draft: Draft, casts: Removal[]): Edit[] {
  const importEdits = [...groupBy(casts, ({ node }) => node.getSourceFile())].flatMap(([file, inFile]) => {
    const { verbatimModuleSyntax = false } = projectSet.ownerOf(file.fileName).config.facts.options;
    return deleteLeftoverImports(
      draft,
      file,
      inFile.map(({ target }) => target),
      verbatimModuleSyntax,
    );
  });
  return [...casts.flatMap(deleteCast), ...importEdits];
}

/** A cast that loosens is the package's to remove only if the code needs it without the package. */
function onceNeeded(trials: Trials, draft: Draft, casts: Removal[]): Removal[] {
  const loosening = casts.filter(({ kind }) => kind !== "claim");
  const files = [...new Set(loosening.map(({ place }) => place.file))];
  const known = trials.projectSet.view("without", draft).errorsIn(files);
  const { accepted: neverNeeded } = bisect(loosening, (choices) =>
    trials.objections("without", draft.with(editsFor(trials.projectSet, draft, [...choices.keys()])), { files, known }),
  );
  return casts.filter((cast) => !neverNeeded.has(cast));
}

function tryRemovals(search: CastSearch, draft: Draft, casts: Removal[]): Bisected<Removal> {
  const { trials } = search;
  const { projectSet, known } = trials;
  const files = trials.filesFor(casts.map(({ place }) => place));
  const seen = [...new Set(casts.map(({ place }) => place.file))].filter((file) => whoSeesExports(search, file));
  const exports = exportsOf(projectSet.view("with", draft), seen);
  const further = (view: View): Objection[] => [
    ...trials.changedJavaScript(view.draft),
    ...changedExports(projectSet, view, [exports]),
  ];
  return bisect(casts, (choices: Choices<Removal>) =>
    trials.objections("with", draft.with(editsFor(projectSet, draft, [...choices.keys()])), { files, known, further }),
  );
}

/** A cast whose removal adds an error in a project that has the package was not needless. */
function reasonToStay(search: CastSearch, { to, file, project }: Objection): string | undefined {
  if (to === "exports") return whoSeesExports(search, file);
  const obstacle = project && search.obstacles.get(project);
  const config = project && search.trials.projectSet.state.nameOf(project.config.configFile);
  return obstacle && `${config} needs it, and cannot load the types, as ${obstacle}`;
}

/** Why the type of a file's exports must not change, if it must not. */
function whoSeesExports({ trials, unchecked }: CastSearch, file: string): string | undefined {
  if (hasDeclarationsEmitted(trials.projectSet, file)) return "its removal changes the emitted declarations";
  if (unchecked.some(({ mayImport }) => mayImport(file)))
    return "its removal changes an export that unchecked code may import";
  return isInTypedLibrary(file) ? "its removal changes an export of a package that ships declarations" : undefined;
}
