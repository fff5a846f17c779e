// Shows where a position of the unedited sources stands in a draft: as a path that a terminal can open, or as the line itself.
import fs from "node:fs";
import cliTruncate from "cli-truncate";
import picocolors from "picocolors";
import type { Draft, Written } from "../text/draft.mts";
import { placeIn } from "../text/syntax.mts";
import type { RunState } from "../check/run-state.mts";

const LINE_WIDTH = 120;
const LEAD = 60;

export class Places {
  readonly colors: ReturnType<typeof picocolors.createColors>;

  constructor(
    private readonly state: RunState,
    hasColor: boolean,
    private readonly sources: Draft = state.unedited,
  ) {
    this.colors = picocolors.createColors(hasColor);
  }

  at(file: string, position: number): string {
    const written = this.writtenAt(file, position, 0);
    if (!written) return "The project";
    const { line, column } = placeIn(written.text, written.start);
    return this.colors.cyan(`${this.state.nameOf(written.file)}:${line}:${column}`);
  }

  /** The line of a span, and one that underlines it. */
  excerpt(file: string, position: number, length: number): string[] {
    const written = this.writtenAt(file, position, length);
    if (!written) return [];
    const { text, start, end } = written;
    const { column } = placeIn(text, start);
    const before = cliTruncate(text.slice(start - column + 1, start).trimStart(), LEAD, { position: "start" });
    const from = cliTruncate(/.*/.exec(text.slice(start))![0], LINE_WIDTH - before.length);
    const underline = "~".repeat(Math.max(1, Math.min(end - start, from.length)));
    return [(before + from).replaceAll("\t", " "), " ".repeat(before.length) + this.colors.red(underline)];
  }

  private writtenAt(file: string, position: number, length: number): Written | undefined {
    if (!fs.existsSync(this.state.pathOf(file))) return undefined;
    const start = this.sources.positionOf(file, position);
    return this.sources.written({ file, start, end: start + length });
  }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

/** "1 config reaches", or "2 configs reach". */
export function counted(amount: number, noun: string, singular: string, plural: string): string {
  return `${count(amount, noun)} ${amount === 1 ? singular : plural}`;
}

/** The first items, and a line that counts the rest. `--verbose` has no limit. */
export function firstOf<Item>(
  items: Item[],
  limit: number,
  isVerbose: boolean,
  describe: (item: Item) => string,
): string[] {
  if (isVerbose || items.length <= limit) return items.map(describe);
  return [...items.slice(0, limit).map(describe), `... and ${items.length - limit} more. --verbose lists them all.`];
}
