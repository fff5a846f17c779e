// Shows where a position of the unedited sources stands in a draft: as a path that a terminal can open, or as the line itself.
import fs from "node:fs";
import path from "node:path";
import cliTruncate from "cli-truncate";
import picocolors from "picocolors";
import type { Draft } from "../project/draft.mts";
import { placeIn } from "../project/syntax.mts";

export const colors = picocolors.createColors(process.stdout.isTTY === true && picocolors.isColorSupported);

const LINE_WIDTH = 120;
const LEAD = 60;

export class Places {
  /** Paths are relative to `base` where they lie under it. */
  constructor(
    private readonly sources: Draft,
    private readonly base: string,
  ) {}

  path(file: string): string {
    return file.startsWith(this.base + path.sep) ? path.relative(this.base, file) : file;
  }

  at(file: string, position: number): string {
    if (!fs.existsSync(file)) return "The project";
    const { line, column } = placeIn(this.sources.text(file), this.sources.positionOf(file, position));
    return colors.cyan(`${this.path(file)}:${line}:${column}`);
  }

  /** The line of a span, and one that underlines it. */
  excerpt(file: string, position: number, length: number): string[] {
    if (!fs.existsSync(file)) return [];
    const text = this.sources.text(file);
    const start = this.sources.positionOf(file, position);
    const { column } = placeIn(text, start);
    const before = cliTruncate(text.slice(start - column + 1, start).trimStart(), LEAD, { position: "start" });
    const from = cliTruncate(/.*/.exec(text.slice(start))![0], LINE_WIDTH - before.length);
    const underline = "~".repeat(Math.max(1, Math.min(length, from.length)));
    return [(before + from).replaceAll("\t", " "), " ".repeat(before.length) + colors.red(underline)];
  }
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
