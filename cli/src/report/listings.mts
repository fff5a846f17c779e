// The report's lists. What needs a decision comes first: errors, then casts and directives, then the types gained.
import cliTruncate from "cli-truncate";
import type {
  CallEntry,
  CastEntry,
  ErrorEntry,
  LoosenedEntry,
  Place,
  Result,
  UnmendedEntry,
} from "../pipeline/result.mts";
import { NAME } from "../types-package/names.mts";
import { whyItIsLeft, whyItStays } from "./reasons.mts";
import { shortenMessage, shortenType } from "./shorten.mts";
import { at, colorsOf, firstOf, indented, type Style } from "./style.mts";

const MESSAGE_LINES = 4;
const LINE_WIDTH = 120;
const LEAD = 60;

/** How many items a list shows, if each takes a line, and if each takes several. */
const SHORT_ITEMS = 20;
const LONG_ITEMS = 10;

export function listings({ left, loosened, casts, directives, calls }: Result, style: Style): string[] {
  const isWritten = style.action === "fix";
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [colorsOf(style).bold(`${title}:`), ...lines, ""] : [];
  const listed = <Item,>(
    items: Item[],
    placeOf: (item: Item) => Place,
    limit: number,
    describe: (item: Item) => string,
  ): string[] =>
    firstOf(
      items.toSorted((a, b) => inOrder(placeOf(a), placeOf(b))),
      limit,
      style,
      describe,
    );
  const castLines = (some: CastEntry[]): string[] =>
    listed(
      some,
      ({ place }) => place,
      SHORT_ITEMS,
      (cast) => describeCast(cast, style),
    );
  // Each error is listed, since it is for the user to mend or a loosened call hides it. The first are given in full.
  const limit = style.isVerbose ? Infinity : LONG_ITEMS;
  const isForExports = ({ errors, exports }: LoosenedEntry): boolean => errors.length === 0 && exports.length > 0;
  const mending = loosened.filter((one) => !isForExports(one)).sort((a, b) => inOrder(a.call.place, b.call.place));
  const inBrief = (some: ErrorEntry[]): string => some.map((error) => headlineOf(error, style)).join("\n");
  const errors = [
    ...left.slice(0, limit).map((one) => describeUnmended(one, style)),
    inBrief(left.slice(limit).map(({ error }) => error)),
    ...mending.slice(0, limit).map((one) => describeLoosened(one, style)),
    ...(mending.length > limit ? ["Further calls on a loose type hide these:"] : []),
    inBrief(mending.slice(limit).flatMap((one) => one.errors)),
  ].filter(Boolean);
  return [
    ...section("New errors", errors.length > 0 ? [errors.join("\n\n")] : []),
    ...section(
      "Published types",
      listed(
        loosened.filter(isForExports),
        ({ call }) => call.place,
        LONG_ITEMS,
        (one) => describeLoosened(one, style),
      ),
    ),
    ...section("Casts that stay", style.isVerbose ? castLines(casts.filter(({ stays }) => stays)) : []),
    ...section(
      isWritten ? "Needless casts removed" : "Casts that become needless",
      castLines(casts.filter(({ stays }) => !stays)),
    ),
    ...section(
      isWritten ? "Needless directives removed" : "Directives that become needless",
      listed(
        directives,
        ({ place }) => place,
        SHORT_ITEMS,
        ({ place, name }) => `${at(place, style)}  ${name}`,
      ),
    ),
    ...section(
      "Calls that gain a type",
      firstOf(isWritten ? [] : calls.filter(({ gains }) => gains), LONG_ITEMS, style, (call) =>
        describeCall(call, style),
      ),
    ),
  ];
}

export function describeCall({ place, name, before, after }: CallEntry, style: Style): string {
  return `${at(place, style)}  ${name}\n  without: ${shortenType(before)}\n  with:    ${shortenType(after)}`;
}

export function describeCast({ place, target, stays }: CastEntry, style: Style): string {
  const reason = stays ? colorsOf(style).yellow(`  (stays: it ${whyItStays(stays)})`) : "";
  return `${at(place, style)}  ${target === "!" ? target : `as ${shortenType(target)}`}${reason}`;
}

/** An error in one line. */
export function headlineOf({ place, code, message }: ErrorEntry, style: Style): string {
  return `${at(place, style)}  TS${code}: ${shortenMessage(message.split("\n")[0]!)}`;
}

function describeError(error: ErrorEntry, style: Style): string {
  const details = shortenMessage(error.message).split("\n").slice(1);
  // The last line of a long explanation names the cause.
  const kept =
    details.length < MESSAGE_LINES
      ? details
      : [...details.slice(0, MESSAGE_LINES - 2), `      ${details.at(-1)!.trim()}`];
  return [headlineOf(error, style), ...kept, ...indented(indented(excerptOf(error, style)))].join("\n");
}

/** The line of an error, and one that underlines it. */
function excerptOf({ place, excerpt }: ErrorEntry, style: Style): string[] {
  if (!place || !excerpt) return [];
  const before = cliTruncate(excerpt.line.slice(0, place.column - 1).trimStart(), LEAD, { position: "start" });
  const from = cliTruncate(excerpt.line.slice(place.column - 1), LINE_WIDTH - before.length);
  const underline = "~".repeat(Math.max(1, Math.min(excerpt.length, from.length)));
  return [(before + from).replaceAll("\t", " "), " ".repeat(before.length) + colorsOf(style).red(underline)];
}

function describeLoosened({ call, text, errors, exports }: LoosenedEntry, style: Style): string {
  const verb = style.action === "fix" ? "Put" : `${style.adopts ? "--init" : "--fix"} puts`;
  const wrongs = {
    "names-package": `would name ${NAME}, which the package's users lack`,
    "read-as-built": "would change, and another package reads it from the built declarations",
  };
  return [
    ...errors.map((error, index) => (index < LONG_ITEMS || style.isVerbose ? describeError : headlineOf)(error, style)),
    ...exports.map(({ name, wrong }) => `The published type of ${name} ${wrongs[wrong]}.`),
    `  ${colorsOf(style).green(`${verb} ${at(call.place, style)} back on its loose type: ${shortenType(text, 80)}`)}`,
  ].join("\n");
}

function describeUnmended(unmended: UnmendedEntry, style: Style): string {
  const { error, call } = unmended;
  const lines = [`${style.action === "fix" ? "Left" : "--fix leaves this"}, since ${whyItIsLeft(unmended)}.`];
  if (call) lines.push(`The likely cause is ${call.name} at ${at(call.place, style)}.`);
  if (call?.isInJavaScript)
    lines.push(`To loosen it, write /** @type {${shortenType(call.before)}} */ before it, and put it in parentheses.`);
  return [describeError(error, style), ...indented(lines.map(colorsOf(style).yellow))].join("\n");
}

function inOrder(left: Place, right: Place): number {
  return left.file.localeCompare(right.file, "en") || left.line - right.line || left.column - right.column;
}
