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

/** Makes one search of several. Each gets only the errors that it `sees`, which no other's edits may bear on. */
export function* together<Result>(
  parts: { search: Search<Result>; sees: (error: Problem) => boolean }[],
): Search<Result[]> {
  const states = parts.map((part) => ({ ...part, step: part.search.next() }));
  for (;;) {
    const active = states.filter(({ step }) => !step.done);
    if (active.length === 0) return states.map(({ step }) => step.value as Result);
    const errors = yield active.flatMap(({ step }) => step.value as Edit[]);
    for (const state of active) state.step = state.search.next(errors.filter(state.sees));
  }
}

/** No two jobs may share a file. */
export function runTogether<Result>(workspace: Workspace, mode: Mode, draft: Draft, jobs: Job<Result>[]): Result[] {
  const running = new Set(jobs);
  function* tracked(job: Job<Result>): Search<Result> {
    const result = yield* job.search;
    running.delete(job);
    return result;
  }
  const all = together(jobs.map((job) => ({ search: tracked(job), sees: ({ file }) => job.files.includes(file) })));
  let step = all.next();
  while (!step.done) {
    const files = [...running].flatMap((job) => job.files);
    step = all.next(workspace.view(mode, draft.with(step.value)).errorsIn(files));
  }
  return step.value;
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
