// A file with many errors would be checked once for each. Those in separate declarations can share their trials.
import type ts from "typescript";
import type { Edit } from "../project/draft.mts";
import { beyond, type Problem } from "../project/problems.mts";
import { nodeAt, regionAround } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";
import { Groups } from "./groups.mts";
import { loosen, type Fault, type Loosened } from "./loosen.mts";
import { together, type Search } from "./trials.mts";

/** A search sees only the errors of its regions, so the outcome is checked as a whole. What it leaves is tried in turn. */
export function* loosenByRegion(workspace: Workspace, faults: Fault[]): Search<Loosened[]> {
  const regionOf = ({ file, origin }: Problem): ts.Node =>
    regionAround(nodeAt(workspace.unedited.syntax(file), origin.end));
  const traced = faults.map(({ error, suspects, tracedCount }) => ({
    error,
    suspects: suspects.slice(0, tracedCount),
    tracedCount,
  }));
  const groups = new Groups<ts.Node>();
  for (const { error, suspects } of traced)
    groups.join([regionOf(error), ...suspects.map(({ call }) => regionAround(call.node))]);
  const clusters = groups.split(traced, ({ error }) => regionOf(error));
  if (clusters.length === 1) return yield* loosen(workspace, faults, []);

  const known = yield [];
  const found = yield* together(
    clusters.map(({ members, items }) => ({
      search: loosen(workspace, items, []),
      sees: (error: Problem) => members.includes(regionOf(error)),
    })),
  );
  const editsOf = (all: Loosened[]): Edit[] => all.flatMap(({ edits }) => edits);
  const addsErrors = beyond(known, yield editsOf(found.flat())).length > 0;
  const settled = addsErrors ? [] : found.flat();

  const open = faults
    .filter(({ error }) => !settled.some(({ errors }) => errors.includes(error)))
    .map((fault) => ({
      ...fault,
      suspects: fault.suspects.filter(({ call }) => !settled.some((one) => one.call === call)),
    }));
  return open.length > 0 ? [...settled, ...(yield* loosen(workspace, open, editsOf(settled)))] : settled;
}
