// The project's sources after some edits, held in memory.
import MagicString from "magic-string";
import type ts from "typescript";
import type { FileSpan, Span, Texts } from "../compilers/compiler.mts";
import { groupBy } from "./lists.mts";
import { parse } from "./syntax.mts";

/** Replaces a span. An empty span inserts, and an empty text deletes. */
export interface Edit extends FileSpan {
  text: string;
}

export function insertion(file: string, position: number, text: string): Edit {
  return { file, start: position, end: position, text };
}

interface Revision {
  text: string;
  /** The edits that led here, the latest step first. */
  steps: Edit[][];
  syntax?: ts.SourceFile;
}

export class Draft {
  private constructor(
    private readonly original: (file: string) => Revision,
    private readonly revisions: ReadonlyMap<string, Revision>,
  ) {}

  static unedited(read: (file: string) => string): Draft {
    const originals = new Map<string, Revision>();
    const original = (file: string): Revision =>
      originals.get(file) ?? originals.set(file, { text: read(file), steps: [] }).get(file)!;
    return new Draft(original, new Map());
  }

  get editedFiles(): string[] {
    return [...this.revisions.keys()];
  }

  /** The text of each edited file. */
  get texts(): Texts {
    return new Map(this.editedFiles.map((file) => [file, this.text(file)]));
  }

  text(file: string): string {
    return this.revision(file).text;
  }

  syntax(file: string): ts.SourceFile {
    const revision = this.revision(file);
    return (revision.syntax ??= parse(file, revision.text));
  }

  /** The edits may touch but not overlap. Insertions at one position keep their order. */
  with(edits: Edit[]): Draft {
    if (edits.length === 0) return this;
    const revisions = new Map(this.revisions);
    for (const [file, step] of groupBy(edits, (edit) => edit.file)) {
      step.sort((a, b) => a.start - b.start || a.end - b.end);
      const { text, steps } = this.revision(file);
      const editor = new MagicString(text);
      // A removal would take along what was inserted at its edges.
      for (const { start, end } of step) editor.remove(start, end);
      for (const edit of step) editor.appendRight(edit.start, edit.text);
      revisions.set(file, { text: editor.toString(), steps: [step, ...steps] });
    }
    return new Draft(this.original, revisions);
  }

  /** The positions of the unedited text that a position stands for: several, if text was deleted just before it. */
  originOf(file: string, position: number): Span {
    return (this.revisions.get(file)?.steps ?? []).reduce<Span>(
      ({ start, end }, step) => ({ start: before(step, start).start, end: before(step, end).end }),
      { start: position, end: position },
    );
  }

  /** All of the unedited text that a span stands for. */
  originOfSpan({ file, start, end }: FileSpan): FileSpan {
    return { file, start: this.originOf(file, start).start, end: this.originOf(file, end).end };
  }

  /** Where a position of the unedited text is now. One that was deleted is where its text was. */
  positionOf(file: string, origin: number): number {
    return (this.revisions.get(file)?.steps ?? []).reduceRight(
      (position, step) =>
        step
          .filter(({ start }) => start < position)
          .reduce((moved, { start, end, text }) => moved + text.length - (Math.min(end, position) - start), position),
      origin,
    );
  }

  private revision(file: string): Revision {
    return this.revisions.get(file) ?? this.original(file);
  }
}

function before(step: Edit[], position: number): Span {
  let growth = 0;
  let touched: Span | undefined;
  for (const { start, end, text } of step) {
    if (position < start + growth) break;
    if (position <= start + growth + text.length) touched = { start: touched?.start ?? start, end };
    growth += text.length - (end - start);
  }
  return touched ?? { start: position - growth, end: position - growth };
}
