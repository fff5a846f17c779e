// Tries edits on the compiler, and says what speaks against them.
import type { Draft, Edit } from "../text/draft.mts";
import { subtract, type TracedError } from "../check/errors.mts";
import type { View } from "../check/view.mts";
import type { Mode, ProjectSet } from "../check/project-set.mts";
import type { Tracer } from "../analysis/trace.mts";
import type { Objection } from "./objection.mts";
import { emitsTheSame } from "./same-emit.mts";
import { bisect, type Change, type Choices } from "./bisect.mts";

export interface Rules {
  files: string[];
  /** The errors that may stay. */
  known: TracedError[];
  tolerates?(error: TracedError): boolean;
  /** Asked once the edits add no error. */
  further?(view: View): Objection[];
}

export interface Rewrite extends Change {
  forms: Edit[][];
}

export function editsOf(choices: Choices<Rewrite>): Edit[] {
  return [...choices].flatMap(([{ forms }, index]) => forms[index]!);
}

export class Trials {
  /** The files that an edit elsewhere has broken. Every trial checks them, and the rest are checked once, at the end. */
  readonly watched = new Set<string>();
  /** The errors that the edits so far leave. */
  known: TracedError[] = [];
  private step = "";
  private count = 0;

  constructor(
    readonly projectSet: ProjectSet,
    private readonly tracer: Tracer,
  ) {}

  /** Names the step that the next trials belong to. */
  announce(step: string): void {
    [this.step, this.count] = [step, 0];
    this.projectSet.state.progress(step);
  }

  filesFor(places: { file: string }[]): string[] {
    return [...new Set([...places.map(({ file }) => file), ...this.watched])];
  }

  objections(mode: Mode, draft: Draft, { files, known, tolerates, further }: Rules): Objection[] {
    this.projectSet.state.progress(this.step, `trial ${++this.count}`);
    const view = this.projectSet.view(mode, draft);
    const errors = subtract(known, view.errorsIn(files)).filter((error) => !tolerates?.(error));
    if (errors.length === 0) return further?.(view) ?? [];
    return errors.map((error) => {
      const { file, project } = error;
      return { to: "errors", file, project, behind: this.tracer.behind(view, error) };
    });
  }

  changedJavaScript(draft: Draft): Objection[] {
    return draft.editedFiles
      .filter((file) => !emitsTheSame(this.projectSet, draft, file))
      .map((file) => ({ to: "JavaScript", file, behind: [] }));
  }

  /** The rewrites that add no error and keep the emitted JavaScript, each in its best form. */
  harmless<One extends Rewrite>(draft: Draft, rewrites: One[], more: Partial<Rules> = {}): Choices<One> {
    const files = this.filesFor(rewrites.map(({ place }) => place));
    const rules = { files, known: this.known, further: (view: View) => this.changedJavaScript(view.draft), ...more };
    return bisect(rewrites, (choices) => this.objections("with", draft.with(editsOf(choices)), rules)).accepted;
  }
}
