// Tries edits on the compiler, and says what speaks against them.
import type { PublishedTypes } from "../analysis/published-types.mts";
import { Tracer } from "../analysis/trace.mts";
import { subtract, type TracedError } from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { View } from "../check/view.mts";
import type { Draft, Edit } from "../text/draft.mts";
import { bisect, type Change, type Choices } from "./bisect.mts";
import type { Objection } from "./objection.mts";
import { JavaScriptGuard } from "./same-emit.mts";

export interface Rules {
  files: string[];
  /** The added errors that may stay. */
  known: TracedError[];
  tolerates?: (error: TracedError) => boolean;
  /** Asked once the edits add no error. */
  further?: (view: View) => Objection[];
}

export interface Rewrite extends Change {
  forms: Edit[][];
}

export function editsOf(choices: Choices<Rewrite>): Edit[] {
  return [...choices].flatMap(([{ forms }, index]) => forms[index]!);
}

/** What all the trials of a run learn, and share. */
export class TrialMemory {
  /** The files that an edit elsewhere has broken. Every trial checks them, and the rest are checked once, at the end. */
  readonly fragileFiles = new Set<string>();
  readonly javaScript: JavaScriptGuard;
  readonly tracer: Tracer;

  constructor(
    readonly projectSet: ProjectSet,
    readonly published: PublishedTypes,
  ) {
    this.tracer = new Tracer(projectSet.sourceFiles);
    this.javaScript = new JavaScriptGuard(projectSet);
  }
}

/** The trials of one step. */
export class Trials {
  readonly projectSet: ProjectSet;
  private count = 0;

  constructor(
    readonly memory: TrialMemory,
    private readonly step: string,
    /** The errors that the package and the earlier steps have added. */
    readonly known: TracedError[],
  ) {
    this.projectSet = memory.projectSet;
    this.projectSet.state.progress(step);
  }

  filesFor(places: { file: string }[]): string[] {
    return [...new Set([...filesOf(places), ...this.memory.fragileFiles])];
  }

  /** The errors of a view with the package, less those that the projects had anyway. */
  addedErrors(view: View, files: string[]): TracedError[] {
    const unpublishable = this.memory.published.errorsIn(view, files);
    return [...this.projectSet.withoutOwnErrors(view.errorsIn(files)), ...unpublishable];
  }

  objections(draft: Draft, { files, known, tolerates, further }: Rules): Objection[] {
    const view = this.projectSet.view("with", draft);
    const errors = subtract(this.addedErrors(view, files), known).filter((error) => !tolerates?.(error));
    const objections = this.objectionsTo(view, errors);
    return objections.length > 0 ? objections : (further?.(view) ?? []);
  }

  objectionsTo(view: View, errors: TracedError[]): Objection[] {
    this.projectSet.state.progress(this.step, `trial ${++this.count}`);
    return errors.map((error) => {
      const { file, project } = error;
      return { to: "errors", file, project, behind: this.memory.tracer.behind(view, error) };
    });
  }

  changedJavaScript(draft: Draft): Objection[] {
    return draft.editedFiles
      .filter((file) => !this.memory.javaScript.isTheSame(draft, file))
      .map((file) => ({ to: "JavaScript", file, behind: [] }));
  }

  /** The rewrites that add no error and keep the emitted JavaScript, each in its best form. */
  harmless<One extends Rewrite>(
    apply: (edits: Edit[]) => Draft,
    rewrites: One[],
    more: Partial<Rules> = {},
  ): Choices<One> {
    const rules = { files: this.filesFor(rewrites.map(({ place }) => place)), known: this.known, ...more };
    return bisect(rewrites, (choices) => {
      const draft = apply(editsOf(choices));
      // This question needs no program.
      const objections = this.changedJavaScript(draft);
      return objections.length > 0 ? objections : this.objections(draft, rules);
    }).accepted;
  }
}
