// The project's sources after some edits, held in memory. A component is here as the code that is generated from it:
// an edit to that code is made to the component, which is then generated again.
import type ts from "typescript";
import type { CompilerError, FileSpan, Span, Texts } from "../compilers/compiler.mts";
import type { Generated } from "./generated.mts";
import type { ComponentText } from "./component-text.mts";
import { groupBy, memoize } from "../common/collections.mts";
import {
  applied,
  inOrder,
  positionAfter,
  positionsBefore,
  batchBetween,
  type EditBatch,
  type TextEdit,
} from "./edits.mts";
import { nodeAround, parse, spanOf } from "./syntax.mts";

export interface Edit extends FileSpan, TextEdit {}

export function insertion(file: string, position: number, text: string): Edit {
  return { file, start: position, end: position, text };
}

interface Revision {
  text: string;
  /** The edits that led here, the latest batch first. */
  batches: EditBatch[];
  syntax?: ts.SourceFile;
  component?: ComponentText;
  /** How many of the latest batches are in this text alone, and can never be written. */
  unwritten: number;
}

/** A span of the text that is on the disk, or will be. */
export interface Written extends FileSpan {
  text: string;
}

export class Draft {
  private constructor(
    private readonly original: (file: string) => Revision,
    private readonly revisions: ReadonlyMap<string, Revision>,
  ) {}

  static unedited(read: (file: string) => string | ComponentText): Draft {
    const original = memoize((file: string): Revision => {
      const found = read(file);
      const content = typeof found === "string" ? { text: found } : { text: found.generated.code, component: found };
      return { ...content, batches: [], unwritten: 0 };
    });
    return new Draft(original, new Map());
  }

  get editedFiles(): string[] {
    return [...this.revisions.keys()];
  }

  /** What to write, by the paths on the disk. */
  get texts(): Texts {
    return new Map(
      [...this.revisions].map(([file, { text, component }]) => [component?.file ?? file, component?.written ?? text]),
    );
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
    return this.revised(edits, ({ text, batches, component, unwritten }, batch) => {
      const edited = applied(text, batch);
      const next = unwritten === 0 ? component?.after(batch) : undefined;
      if (!next)
        return { text: edited, batches: [batch, ...batches], component, unwritten: component ? unwritten + 1 : 0 };
      const { code } = next.generated;
      return { text: code, batches: [batchBetween(edited, code), batch, ...batches], component: next, unwritten };
    });
  }

  /** The same for edits whose positions are in the written text, which need have no counterpart in the code. */
  withWritten(edits: Edit[]): Draft {
    return this.revised(edits, ({ text, batches, component, unwritten }, batch) => {
      if (!component) return { text: applied(text, batch), batches: [batch, ...batches], unwritten };
      const next = unwritten === 0 ? component.edited(batch) : undefined;
      if (!next) return { text, batches: [[], ...batches], component, unwritten: unwritten + 1 };
      const { code } = next.generated;
      return { text: code, batches: [batchBetween(text, code), ...batches], component: next, unwritten };
    });
  }

  /** The same for edits that are only for the compiler to see. */
  trying(edits: Edit[]): Draft {
    return this.revised(edits, ({ text, batches, component, unwritten }, batch) => ({
      text: applied(text, batch),
      batches: [batch, ...batches],
      component,
      unwritten: unwritten + 1,
    }));
  }

  /** The positions of the unedited text that a position stands for: several, if text was deleted just before it. */
  originOf(file: string, position: number): Span {
    return positionsBefore(this.revisions.get(file)?.batches ?? [], position);
  }

  /** All of the unedited text that a span stands for. */
  originOfSpan({ file, start, end }: FileSpan): FileSpan {
    return { file, start: this.originOf(file, start).start, end: this.originOf(file, end).end };
  }

  /** Where a position of the unedited text is now. One that was deleted is where its text was. */
  positionOf(file: string, origin: number): number {
    return (this.revisions.get(file)?.batches ?? []).reduceRight(
      (position, batch) => positionAfter(batch, position),
      origin,
    );
  }

  /** The node that stands for a span of the unedited text. */
  nodeNow({ file, start, end }: FileSpan): ts.Node {
    return nodeAround<ts.Node>(this.syntax(file), {
      start: this.positionOf(file, start),
      end: this.positionOf(file, end),
    });
  }

  // For a plain source file, the answers that follow are the trivial ones.

  /** False if a character is in generated code, and not in the file that its author sees. */
  isWritten(file: string, position: number): boolean {
    return this.revision(file).component?.links.isWritten(position) ?? true;
  }

  written(span: FileSpan): Written {
    const { text, component } = this.revision(span.file);
    return component
      ? { ...component.links.spanOf(span), file: component.file, text: component.written }
      : { ...span, text };
  }

  /** The whole of a file as its author sees it. */
  writtenFile(file: string): string {
    const { text, component } = this.revision(file);
    return component?.written ?? text;
  }

  /** A node as its author wrote it. */
  writtenText(node: ts.Node): string {
    const { text, start, end } = this.written(spanOf(node));
    return text.slice(start, end);
  }

  /** The component that a file stands for, as it is generated now. */
  generated(file: string): Generated | undefined {
    return this.revision(file).component?.generated;
  }

  canBeWritten(file: string): boolean {
    return this.revision(file).unwritten === 0;
  }

  /** Of all the errors in a file, those that the project's own checker shows. */
  shown(file: string, errors: CompilerError[]): CompilerError[] {
    const { component, batches, unwritten } = this.revision(file);
    if (!component) return errors;
    const trials = batches.slice(0, unwritten);
    const asGenerated = errors.map((error) => ({
      ...error,
      start: positionsBefore(trials, error.start).start,
      end: positionsBefore(trials, error.end).end,
    }));
    const shown = new Set(component.generated.shown(asGenerated));
    return errors.filter((_, index) => shown.has(asGenerated[index]!));
  }

  private revised(edits: Edit[], revise: (revision: Revision, batch: EditBatch) => Revision): Draft {
    if (edits.length === 0) return this;
    const revisions = new Map(this.revisions);
    for (const [file, some] of groupBy(edits, (edit) => edit.file))
      revisions.set(file, revise(this.revision(file), inOrder(some)));
    return new Draft(this.original, revisions);
  }

  private revision(file: string): Revision {
    return this.revisions.get(file) ?? this.original(file);
  }
}
