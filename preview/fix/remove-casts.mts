// Removes the casts that the package makes needless, until none is left: one removal can prove the next cast.
import ts from "typescript";
import type { FileSpan } from "../compilers/compiler.mts";
import { insertion, type Draft, type Edit } from "../project/draft.mts";
import { beyond, type Problem } from "../project/problems.mts";
import { nodeAround, nodeAt, spanOf } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";
import { candidatesIn, type Candidate } from "../survey/casts.mts";
import { proves } from "../survey/proof.mts";
import { regionsReachedFrom } from "../survey/reach.mts";
import { deleteAssertions, deleteCast } from "./cast-edits.mts";
import type { Groups } from "./groups.mts";
import { deleteLeftoverImports } from "./imports.mts";
import { lockOnCode } from "./locks.mts";
import { runTogether, safeAmong, type Search } from "./trials.mts";

export interface NeedlessCast {
  file: string;
  /** Where its type starts in the unedited text. */
  start: number;
  target: string;
  /** Why it is not removed, if it is not. */
  lock?: string;
}

export interface CastsRemoved {
  draft: Draft;
  casts: NeedlessCast[];
}

const fileOf = ({ node }: Candidate): string => node.getSourceFile().fileName;

/** `changed` are the places in the unedited text that the package gives another type. */
export function removeCasts(
  workspace: Workspace,
  start: Draft,
  groups: Groups<string>,
  changed: FileSpan[],
): CastsRemoved {
  const lockOf = (cast: Candidate): string | undefined => lockOnCode(workspace, fileOf(cast));
  const casts: NeedlessCast[] = [];
  let draft = start;
  const describe = (cast: Candidate): NeedlessCast => ({
    file: fileOf(cast),
    start: draft.originOf(fileOf(cast), cast.target.getStart()).end,
    target: cast.target.getText(),
    lock: lockOf(cast),
  });

  for (let places = changed; places.length > 0;) {
    const found = candidatesAround(workspace, draft, places);
    if (draft === start) casts.push(...found.filter((cast) => cast.kind === "claim" && lockOf(cast)).map(describe));

    const editable = found.filter((cast) => !lockOf(cast));
    const candidates = onceNeeded(workspace, draft, provedWithoutContext(workspace, draft, editable));
    const editsFor = (some: Candidate[]): Edit[] => removalsOf(workspace, some);
    const jobs = groups
      .split(candidates, fileOf)
      .map(({ members, items }) => ({ files: members, search: safeAmong(workspace, draft, items, editsFor) }));
    const removed = runTogether(workspace, "with", draft, jobs).flat();

    const described = removed.map(describe);
    casts.push(...described);
    draft = draft.with(editsFor(removed));
    places = described.map(({ file, start }) => ({ file, start, end: start }));
  }
  return { draft, casts };
}

function candidatesAround(workspace: Workspace, draft: Draft, places: FileSpan[]): Candidate[] {
  const nodes = places.map(({ file, start }) => {
    const position = draft.positionOf(file, start);
    return nodeAround<ts.Node>(draft.syntax(file), { start: position, end: position });
  });
  const [without, withPackage] = [workspace.view("without", draft), workspace.view("with", draft)];
  const found = regionsReachedFrom(nodes, workspace.ownFiles, without, withPackage).flatMap((region) => {
    const { forbidsImplicitAny } = workspace.memberFor(region.getSourceFile().fileName).project;
    return candidatesIn(region, without, withPackage, forbidsImplicitAny);
  });
  // A class can be a region as well as its members.
  return [...new Map(found.map((cast) => [cast.node, cast])).values()];
}

function removalsOf(workspace: Workspace, casts: Candidate[]): Edit[] {
  const importEdits = [...new Set(casts.map(({ node }) => node.getSourceFile()))].flatMap((file) => {
    const types = casts.filter((cast) => fileOf(cast) === file.fileName).map(({ target }) => target);
    const { verbatimModuleSyntax = false } = workspace.memberFor(file.fileName).project.config.options;
    return deleteLeftoverImports(file, types, verbatimModuleSyntax);
  });
  return [...casts.flatMap(deleteCast), ...importEdits];
}

/**
 * A cast steers the inference of its value, so the value may fit only while the cast is there.
 * In `(null! as Target, value)`, the value is inferred as it is without the cast, and the target stays at hand.
 */
function provedWithoutContext(workspace: Workspace, draft: Draft, casts: Candidate[]): Candidate[] {
  const markOf = (index: number): string => `(/* probe ${index} */`;
  const probe = draft.with(
    casts.flatMap((cast, index) => {
      const { file, start, end } = spanOf(cast.node);
      const opening = `${markOf(index)} null! as ${cast.target.getText()}, `;
      return [insertion(file, start, opening), ...deleteAssertions(cast), insertion(file, end, ")")];
    }),
  );
  const view = workspace.view("with", probe);
  return casts.filter((cast, index) => {
    if (cast.kind === "index") return true;
    const file = probe.syntax(fileOf(cast));
    const start = file.text.indexOf(markOf(index));
    const pair = nodeAt(file, start);
    if (!ts.isParenthesizedExpression(pair) || !ts.isBinaryExpression(pair.expression)) return false;
    const { left, right } = pair.expression;
    return proves(view, right, left, workspace.memberFor(file.fileName).project.forbidsImplicitAny);
  });
}

/** A cast that loosens is the package's to remove only if the code needs it without the package. */
function onceNeeded(workspace: Workspace, draft: Draft, casts: Candidate[]): Candidate[] {
  function* neededAmong(inFile: Candidate[]): Search<Candidate[]> {
    let known: Problem[] | undefined;
    const needed: Candidate[] = [];
    for (const cast of inFile) {
      const errors = yield removalsOf(workspace, [cast]);
      if (errors.length > 0 && beyond((known ??= yield []), errors).length > 0) needed.push(cast);
    }
    return needed;
  }
  const loosening = casts.filter(({ kind }) => kind !== "claim");
  const jobs = [...new Set(loosening.map(fileOf))].map((file) => ({
    files: [file],
    search: neededAmong(loosening.filter((cast) => fileOf(cast) === file)),
  }));
  const needed = runTogether(workspace, "without", draft, jobs).flat();
  return casts.filter((cast) => cast.kind === "claim" || needed.includes(cast));
}
