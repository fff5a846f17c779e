// Tries edits on the compiler. A new program costs more than a file, so independent searches share each one.
import type { Draft, Edit } from "../project/draft.mts";
import { beyond, type Problem } from "../project/problems.mts";
import type { Mode, Workspace } from "../project/workspace.mts";
import { emitsTheSame } from "./same-emit.mts";

/** Yields the edits that it wants to try, and gets back the errors that its files then have. */
export type Search<Result> = Generator<Edit[], Result, Problem[]>;

export interface Job<Result> {
  files: string[];
  search: Search<Result>;
}

/** No two jobs may share a file. */
export function runTogether<Result>(workspace: Workspace, mode: Mode, draft: Draft, jobs: Job<Result>[]): Result[] {
  const states = jobs.map((job) => ({ ...job, step: job.search.next() }));
  for (;;) {
    const active = states.filter(({ step }) => !step.done);
    if (active.length === 0) return states.map(({ step }) => step.value as Result);
    const trial = draft.with(active.flatMap(({ step }) => step.value as Edit[]));
    const errors = workspace.view(mode, trial).errorsIn(active.flatMap(({ files }) => files));
    for (const state of active) state.step = state.search.next(errors.filter(({ file }) => state.files.includes(file)));
  }
}

/** The changes that add no error and keep the emitted JavaScript. It tries them all, and halves a set that fails. */
export function* safeAmong<Change>(
  workspace: Workspace,
  draft: Draft,
  changes: Change[],
  editsFor: (changes: Change[]) => Edit[],
): Search<Change[]> {
  let known: Problem[] | undefined;
  let accepted: Change[] = [];
  const waiting = [changes];
  for (let batch = waiting.pop(); batch; batch = waiting.pop()) {
    const edits = editsFor([...accepted, ...batch]);
    const errors = yield edits;
    // Most files have no error, and then there is nothing to compare with.
    if (errors.length > 0) known ??= yield [];
    if (beyond(known ?? [], errors).length === 0 && emitsTheSame(workspace, draft, edits)) {
      accepted = [...accepted, ...batch];
    } else if (batch.length > 1) {
      const half = Math.ceil(batch.length / 2);
      waiting.push(batch.slice(half), batch.slice(0, half));
    }
  }
  return accepted;
}
