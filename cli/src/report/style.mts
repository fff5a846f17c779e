// The small words and forms that every part of the report uses.
import picocolors from "picocolors";
import type { Command, Place, RunOptions } from "../pipeline/result.mts";

export interface Style extends Pick<RunOptions, "action" | "adopts" | "entries"> {
  isVerbose: boolean;
  hasColor: boolean;
}

export function colorsOf({ hasColor }: Style): ReturnType<typeof picocolors.createColors> {
  return picocolors.createColors(hasColor);
}

/** A path that a terminal can open. */
export function at(place: Place | undefined, style: Style): string {
  return place ? colorsOf(style).cyan(`${place.file}:${place.line}:${place.column}`) : "The project";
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
  { isVerbose }: Style,
  describe: (item: Item) => string,
): string[] {
  if (isVerbose || items.length <= limit) return items.map(describe);
  return [...items.slice(0, limit).map(describe), `... and ${items.length - limit} more. --verbose lists them all.`];
}

export function indented(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function commandLine(purpose: string, { folder, command }: Command): string {
  return `${purpose}${folder === "." ? "" : `, in ${folder}`}: ${command}`;
}
