// Spares a search the files that have passed a trial and read the same since.
// An edit elsewhere may still break one. The last check finds that, and the file counts as fragile from then on.
import { memoize } from "../common/collections.mts";
import type { Draft } from "../text/draft.mts";
import type { Objection } from "./objection.mts";

export class PassedFiles {
  private readonly passed = memoize((file: string) => new Set([this.start.text(file)]));

  constructor(
    private readonly fragileFiles: ReadonlySet<string>,
    private readonly start: Draft,
  ) {}

  trying(draft: Draft, files: string[], tryOut: (toCheck: string[]) => Objection[]): Objection[] {
    const toCheck = files.filter((file) => this.fragileFiles.has(file) || !this.passed(file).has(draft.text(file)));
    const objections = tryOut(toCheck);
    for (const file of toCheck)
      if (!objections.some((one) => one.file === file)) this.passed(file).add(draft.text(file));
    return objections;
  }
}
