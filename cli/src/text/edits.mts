// A step is some edits to one text, in order and without overlap. Positions can be followed across it both ways.
import { diffChars } from "diff";
import MagicString from "magic-string";
import type { Span } from "../compilers/compiler.mts";

/** Replaces a span. An empty span inserts, and an empty text deletes. */
export interface TextEdit extends Span {
  text: string;
}

export type EditBatch = TextEdit[];

/** Insertions at one position keep their order. */
export function inOrder(edits: TextEdit[]): EditBatch {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function applied(text: string, step: EditBatch): string {
  const editor = new MagicString(text);
  // A removal would take along what was inserted at its edges.
  for (const { start, end } of step) editor.remove(start, end);
  for (const edit of step) editor.appendRight(edit.start, edit.text);
  return editor.toString();
}

export function stepBetween(from: string, to: string): EditBatch {
  const step: EditBatch = [];
  let position = 0;
  for (const { value, added, removed } of from === to ? [] : diffChars(from, to)) {
    const end = added ? position : position + value.length;
    if (added || removed) step.push({ start: position, end, text: added ? value : "" });
    position = end;
  }
  return step;
}

/** Where a position is after a step. One that was deleted is where its text was. */
export function positionAfter(step: EditBatch, position: number): number {
  return step
    .filter(({ start }) => start < position)
    .reduce((moved, { start, end, text }) => moved + text.length - (Math.min(end, position) - start), position);
}

/** The positions that one stands for before some steps, of which the latest comes first. */
export function positionsBefore(steps: EditBatch[], position: number): Span {
  return steps.reduce<Span>(
    ({ start, end }, step) => ({ start: before(step, start).start, end: before(step, end).end }),
    { start: position, end: position },
  );
}

function before(step: EditBatch, position: number): Span {
  let growth = 0;
  let touched: Span | undefined;
  for (const { start, end, text } of step) {
    if (position < start + growth) break;
    if (position <= start + growth + text.length) touched = { start: touched?.start ?? start, end };
    growth += text.length - (end - start);
  }
  return touched ?? { start: position - growth, end: position - growth };
}
