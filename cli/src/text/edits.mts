// A batch is some edits to one text, in order and without overlap. Positions can be followed across it both ways.
import { diffChars } from "diff";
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

export function applied(text: string, batch: EditBatch): string {
  let [result, position] = ["", 0];
  for (const edit of batch) {
    result += text.slice(position, edit.start) + edit.text;
    position = Math.max(position, edit.end);
  }
  return result + text.slice(position);
}

export function batchBetween(from: string, to: string): EditBatch {
  const batch: EditBatch = [];
  let position = 0;
  for (const { value, added, removed } of from === to ? [] : diffChars(from, to)) {
    const end = added ? position : position + value.length;
    if (added || removed) batch.push({ start: position, end, text: added ? value : "" });
    position = end;
  }
  return batch;
}

/** Where a position is after a batch. One that was deleted is where its text was. */
export function positionAfter(batch: EditBatch, position: number): number {
  return batch
    .filter(({ start }) => start < position)
    .reduce((moved, { start, end, text }) => moved + text.length - (Math.min(end, position) - start), position);
}

/** The positions that one stands for before some batches, of which the latest comes first. */
export function positionsBefore(batches: EditBatch[], position: number): Span {
  return batches.reduce<Span>(
    ({ start, end }, batch) => ({ start: before(batch, start).start, end: before(batch, end).end }),
    { start: position, end: position },
  );
}

function before(batch: EditBatch, position: number): Span {
  let growth = 0;
  let touched: Span | undefined;
  for (const { start, end, text } of batch) {
    if (position < start + growth) break;
    if (position <= start + growth + text.length) touched = { start: touched?.start ?? start, end };
    growth += text.length - (end - start);
  }
  return touched ?? { start: position - growth, end: position - growth };
}
