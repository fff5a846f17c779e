// Works out every edit in memory, and checks the result as a whole.
import type { Draft } from "../project/draft.mts";
import { beyond, isAtSamePlace, isUnusedDirective, type Problem } from "../project/problems.mts";
import { spanOf } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";
import type { Call } from "../survey/calls.mts";
import type { Comparison } from "../survey/compare.mts";
import { removeDirectives } from "./directives.mts";
import { traceFaults, type TracedFault } from "./faults.mts";
import { Groups } from "./groups.mts";
import { lockOn, lockOnCode } from "./locks.mts";
import { loosenByRegion } from "./loosen-by-region.mts";
import type { Loosened } from "./loosen.mts";
import { removeCasts, type NeedlessCast } from "./remove-casts.mts";
import { regionsBehind } from "./suspects.mts";
import { runTogether } from "./trials.mts";

export interface Plan extends Edits {
  /** The errors that the project has after the edits and lacked before. */
  left: Leftover[];
}

interface Edits {
  draft: Draft;
  loosened: Loosened[];
  directives: Problem[];
  casts: NeedlessCast[];
}

export interface Leftover {
  error: Problem;
  reason: string;
  /** The call that is likely to cause it. */
  call?: Call;
}

export function planEdits(workspace: Workspace, comparison: Comparison): Plan {
  const { calls, ownErrors, newErrors } = comparison;
  const faults = traceFaults(
    workspace,
    calls,
    newErrors.filter((error) => !isUnusedDirective(error)),
  );
  const groups = new Groups<string>();
  for (const { error, suspects } of faults)
    groups.join([error.file, ...suspects.map(({ call }) => call.node.getSourceFile().fileName)]);

  for (;;) {
    const edits = editsWithin(workspace, comparison, faults, groups);
    const { editedFiles } = edits.draft;
    const left = editedFiles.length > 0 ? beyond(ownErrors, workspace.check("with", edits.draft)) : newErrors;

    // A trial checks only its group. If an edit broke a file outside it, that file joins and the search starts again.
    const broken = beyond(newErrors, left).filter(({ file }) => file !== "");
    const regrouped =
      broken.map((error) => groups.join([error.file, ...filesBehind(workspace, error, editedFiles)])).includes(true) ||
      (broken.length > 0 && groups.join([...broken.map(({ file }) => file), ...editedFiles]));
    if (!regrouped) return { ...edits, left: left.map((error) => explained(workspace, faults, error)) };
  }
}

/** Calls are loosened first, since a cast or directive that rests on one of them is still needed. */
function editsWithin(
  workspace: Workspace,
  comparison: Comparison,
  faults: TracedFault[],
  groups: Groups<string>,
): Edits {
  const jobs = groups
    .split(
      faults.filter(({ suspects }) => suspects.length > 0),
      ({ error }) => error.file,
    )
    .map(({ members, items }) => ({ files: members, search: loosenByRegion(workspace, items) }));
  const loosened = runTogether(workspace, "with", workspace.unedited, jobs).flat();
  const mended = workspace.unedited.with(loosened.flatMap(({ edits }) => edits));

  const { draft, directives } = removeDirectives(
    workspace,
    mended,
    groups,
    comparison.newErrors.filter(isUnusedDirective),
  );
  const changed = comparison.calls.filter(({ gains }) => gains).map(({ node }) => spanOf(node));
  return { loosened, directives, ...removeCasts(workspace, draft, groups, changed) };
}

function filesBehind(workspace: Workspace, error: Problem, among: string[]): string[] {
  if (!workspace.ownFiles.has(error.file)) return [];
  const regions = regionsBehind(workspace.view("with"), error);
  return regions.map((region) => region.getSourceFile().fileName).filter((file) => among.includes(file));
}

function explained(workspace: Workspace, faults: TracedFault[], error: Problem): Leftover {
  const call = faults.find((fault) => isAtSamePlace(fault.error, error))?.nearest;
  const lock = call ? lockOnCode(workspace, spanOf(call.node).file) : lockOn(workspace, error.file);
  return { error, call, reason: lock ?? "no edit to a call mends it without another error" };
}
