// Carries positions and edits from generated code back to the component.
import type { Span } from "../compilers/compiler.mts";
import type { TextEdit } from "./edits.mts";
import { holds, type Generated, type Link } from "./generated.mts";

export class Links {
  /** Those whose text is copied verbatim, in the order of the code. */
  private readonly copies: Link[];

  constructor(
    private readonly written: string,
    private readonly generated: Generated,
  ) {
    const isCopy = ({ code, written: { start, end } }: Link): boolean =>
      start < end && generated.code.slice(code.start, code.end) === written.slice(start, end);
    this.copies = generated.links.filter(isCopy).sort((left, right) => left.code.start - right.code.start);
  }

  /** True if a character of the code is the component's own. Of several copies, the first counts. */
  isWritten(position: number): boolean {
    const copy = this.copyAround({ start: position, end: position + 1 });
    if (!copy) return false;
    const start = inWritten(copy, position);
    const first = this.copies.find(({ written }) => holds(written, { start, end: start + 1 }))!;
    return first.code.start - first.written.start === position - start;
  }

  /** The part of the component that a span stands for, or else the nearest place. */
  spanOf(span: Span): Span {
    const { links } = this.generated;
    const pieces = this.piecesOf(span);
    const { start: position } = span;
    const copy = this.copyAround({ start: position, end: position + 1 });
    const link = copy ?? links.find(({ code }) => code.start === position);
    const before = links
      .filter(({ code }) => code.start <= position)
      .sort((a, b) => a.code.start - b.code.start)
      .at(-1);
    const start = copy
      ? inWritten(copy, position)
      : (link?.written.start ?? pieces[0]?.start ?? before?.written.start ?? 0);
    return { start, end: Math.max(start, pieces.at(-1)?.end ?? link?.written.end ?? start) };
  }

  /** The edits to the component that some edits to its code stand for, if each touches only what is copied. */
  editsFor(edits: TextEdit[]): TextEdit[] | undefined {
    const mapped = edits.map((edit) => (edit.start === edit.end ? this.insertionFor(edit) : this.replacementFor(edit)));
    return mapped.every((one) => one !== undefined) ? mapped.flat() : undefined;
  }

  private insertionFor({ start: position, text }: TextEdit): TextEdit[] | undefined {
    const [before, after] = [position - 1, position].map((start) => this.copyAround({ start, end: start + 1 }));
    const copy = text === "(" ? after : (before ?? after);
    return copy && [{ start: inWritten(copy, position), end: inWritten(copy, position), text }];
  }

  private replacementFor({ text, ...span }: TextEdit): TextEdit[] | undefined {
    const directive = this.generated.links.find(({ code, isDirective }) => isDirective && holds(span, code));
    if (directive) return [{ ...(this.linesOf(directive.written) ?? directive.written), text }];
    const replaced = this.generated.code.slice(span.start, span.end);
    const core = { start: span.end - replaced.trimStart().length, end: span.start + replaced.trimEnd().length };
    const pieces = this.piecesOf(core);
    // Such as parentheses that the generator has put around a cast.
    if (pieces.length === 0) return text === "" ? [] : undefined;
    const alone = joined(pieces);
    // A generator can move a statement away from its indentation and its line break.
    const written = (text === "" && alone && this.linesOf(alone)) || joined(this.piecesOf(span)) || alone;
    return written && [{ ...written, text }];
  }

  /** The whole lines of a span of the component, if nothing else is on them. */
  private linesOf({ start, end }: Span): Span | undefined {
    const indent = /(?<=[\r\n])[ \t]*$/.exec(this.written.slice(Math.max(start - MAX_INDENT, 0), start))?.[0];
    const rest = /^[ \t]*(\r\n?|\n)/.exec(this.written.slice(end))?.[0];
    return indent !== undefined && rest ? { start: start - indent.length, end: end + rest.length } : undefined;
  }

  private copyAround(span: Span): Link | undefined {
    return this.copies.find(({ code }) => holds(code, span));
  }

  /** What a span of the code copies, as spans of the component. */
  private piecesOf({ start, end }: Span): Span[] {
    return this.copies
      .filter(({ code }) => code.start < end && start < code.end)
      .map((copy) => ({
        start: inWritten(copy, Math.max(start, copy.code.start)),
        end: inWritten(copy, Math.min(end, copy.code.end)),
      }));
  }
}

const MAX_INDENT = 200;

function inWritten({ code, written }: Link, position: number): number {
  return written.start + position - code.start;
}

/** One span for pieces that follow on from each other. */
function joined(pieces: Span[]): Span | undefined {
  const follows = ({ start }: Span, index: number): boolean =>
    index === 0 || (pieces[index - 1]!.start <= start && start <= pieces[index - 1]!.end);
  return pieces.length > 0 && pieces.every(follows) ? { start: pieces[0]!.start, end: pieces.at(-1)!.end } : undefined;
}
