import path from "node:path";
import type { ComparedCall, Comparison } from "./compare.mts";
import type { Place } from "./survey.mts";

const MAX_WIDTH = 240;

/** Paths are relative to `base` where they lie under it, so that a terminal can open them. */
export function describeCalls(calls: ComparedCall[], base: string): string[] {
  return calls.map(
    (call) => `${at(call, base)}  ${call.name}\n  without: ${oneLine(call.before)}\n  with:    ${oneLine(call.type)}`,
  );
}

export function describeComparison({ calls, needlessCasts, newErrors, fixedErrors }: Comparison, base: string): string {
  const gaining = calls.filter(({ gains }) => gains);
  const summary = [
    `${gaining.length} of ${count(calls.length, "call")} ${gaining.length === 1 ? "gains" : "gain"} a type`,
    `${count(needlessCasts.length, "cast")} ${needlessCasts.length === 1 ? "becomes" : "become"} needless`,
    count(newErrors.length, "new error"),
    ...(fixedErrors.length > 0 ? [`${count(fixedErrors.length, "error")} gone`] : []),
  ];
  return [
    ...section("Calls that gain a type", describeCalls(gaining, base)),
    ...section(
      "Casts that become needless",
      needlessCasts.map((cast) => `${at(cast, base)}  as ${oneLine(cast.target)}`),
    ),
    ...section(
      "New errors",
      newErrors.map((error) => `${at(error, base)}  ${error.message.split("\n").slice(0, 4).map(shorten).join("\n")}`),
    ),
    summary.join(", "),
  ].join("\n");
}

function section(title: string, items: string[]): string[] {
  return items.length > 0 ? [`${title}:`, ...items, ""] : [];
}

function at({ file, line, column }: Place, base: string): string {
  return `${file.startsWith(base + path.sep) ? path.relative(base, file) : file}:${line}:${column}`;
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

function oneLine(text: string): string {
  return shorten(text.replace(/\s+/g, " "));
}

function shorten(line: string): string {
  return line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH)}...` : line;
}
