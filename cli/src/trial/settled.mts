// Spares a search the files that have passed a trial and read the same since.
// An edit elsewhere may still break one. The last check finds that, and the file is watched from then on.
import { memoize } from "../common/collections.mts";
import type { Draft } from "../text/draft.mts";
import type { Objection } from "./objection.mts";

export class Settled {
  private readonly passed = memoize((file: string) => new Set([this.start.text(file)]));

  constructor(
    private readonly watched: ReadonlySet<string>,
    private readonly start: Draft,
  ) {}

  trying(draft: Draft, files: string[], tryOut: (unsettled: string[]) => Objection[]): Objection[] {
    const unsettled = files.filter((file) => this.watched.has(file) || !this.passed(file).has(draft.text(file)));
    const objections = tryOut(unsettled);
    for (const file of unsettled)
      if (!objections.some((one) => one.file === file)) this.passed(file).add(draft.text(file));
    return objections;
  }
}
