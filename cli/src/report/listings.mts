// The report's lists. What needs a decision comes first: errors, then casts and directives, then the types gained.
import type { Result } from "../fixes/pipeline.mts";
import type { UnmendedError, Loosened } from "../fixes/plan.mts";
import type { NeedlessCast } from "../fixes/casts/remove-casts.mts";
import type { Draft } from "../text/draft.mts";
import type { TracedError } from "../check/errors.mts";
import { isJavaScript, spanOf } from "../text/syntax.mts";
import type { Call } from "../analysis/calls.mts";
import { fileOfCall } from "../analysis/suspects.mts";
import { firstOf, Places } from "./places.mts";
import type { Style } from "./style.mts";
import { shortenMessage, shortenType } from "./shorten.mts";

const MESSAGE_LINES = 4;

/** How many items a list shows, if each takes a line, and if each takes several. */
const SHORT_ITEMS = 20;
const LONG_ITEMS = 10;

export function listings({ projectSet, comparison, plan }: Result, style: Style): string[] {
  const { action, isVerbose, hasColor } = style;
  const isWritten = action === "fix";
  const places = new Places(projectSet.state, hasColor);
  const list = <Item,>(items: Item[], limit: number, describe: (item: Item) => string): string[] =>
    firstOf(items, limit, isVerbose, describe);
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [places.colors.bold(`${title}:`), ...lines, ""] : [];

  // These are for the user to mend, so each is listed, and where it now stands.
  const placesNow = isWritten ? new Places(projectSet.state, hasColor, plan.draft) : places;
  const inFull = isVerbose ? plan.left : plan.left.slice(0, LONG_ITEMS);
  const errors = [
    ...inFull.map((leftover) => describeUnmended(leftover, placesNow, isWritten)),
    plan.left
      .slice(inFull.length)
      .map(({ error }) => headlineOf(error, placesNow))
      .join("\n"),
    ...list(
      inOrder(plan.loosened, ({ call }) => spanOf(call.node)),
      LONG_ITEMS,
      (one) => describeLoosened(one, projectSet.unedited, places, style),
    ),
  ].filter(Boolean);
  const casts = (stay: boolean): string[] => {
    const some = plan.casts.filter(({ staysSince }) => (staysSince !== undefined) === stay);
    return list(
      inOrder(some, (cast) => cast),
      SHORT_ITEMS,
      (cast) => describeCast(cast, places),
    );
  };
  const directives = list(
    inOrder(plan.directives, (one) => one),
    SHORT_ITEMS,
    ({ file, origin }) => `${places.at(file, origin.end)}  @ts-expect-error`,
  );
  const gaining = isWritten ? [] : comparison.calls.filter(({ gains }) => gains);
  return [
    ...section("New errors", errors.length > 0 ? [errors.join("\n\n")] : []),
    ...section("Needless casts that stay", casts(true)),
    ...section(isWritten ? "Needless casts removed" : "Casts that become needless", casts(false)),
    ...section(isWritten ? "Needless directives removed" : "Directives that become needless", directives),
    ...section(
      "Calls that gain a type",
      list(gaining, LONG_ITEMS, (call) => describeCall(call, places)),
    ),
  ];
}

export function describeCall(call: Call, places: Places): string {
  return `${placeOf(call, places)}  ${nameOf(call)}\n  without: ${shortenType(call.before)}\n  with:    ${shortenType(call.after)}`;
}

/** An error in one line. */
export function headlineOf({ file, origin, code, message }: TracedError, places: Places): string {
  return `${places.at(file, origin.end)}  TS${code}: ${shortenMessage(message.split("\n")[0]!)}`;
}

function describeError(error: TracedError, places: Places): string {
  const { file, start, end, origin, message } = error;
  const details = shortenMessage(message).split("\n").slice(1);
  // The last line of a long explanation names the cause.
  const kept =
    details.length < MESSAGE_LINES
      ? details
      : [...details.slice(0, MESSAGE_LINES - 2), `      ${details.at(-1)!.trim()}`];
  const excerpt = places.excerpt(file, origin.end, end - start).map((line) => `    ${line}`);
  return [headlineOf(error, places), ...kept, ...excerpt].join("\n");
}

function describeLoosened(
  { call, edits, errors }: Loosened,
  sources: Draft,
  places: Places,
  { action, isVerbose }: Style,
): string {
  const { file, start, end } = spanOf(call.node);
  const [before, after] = [sources.written({ file, start, end }), sources.with(edits).written({ file, start, end })];
  const edited = shortenType(after.text.slice(before.start, before.end + after.text.length - before.text.length), 80);
  const edit = `${action === "fix" ? "Put" : "--fix puts"} ${placeOf(call, places)} back on its loose type: ${edited}`;
  return [
    ...firstOf(errors, LONG_ITEMS, isVerbose, (error) => describeError(error, places)),
    `  ${places.colors.green(edit)}`,
  ].join("\n");
}

function describeUnmended({ error, reason, call }: UnmendedError, places: Places, isWritten: boolean): string {
  const lines = [`${isWritten ? "Left" : "--fix leaves this"}, since ${reason}.`];
  if (call) lines.push(`The likely cause is ${nameOf(call)} at ${placeOf(call, places)}.`);
  if (call && isJavaScript(fileOfCall(call)))
    lines.push(`To loosen it, write /** @type {${shortenType(call.before)}} */ before it, and put it in parentheses.`);
  return [describeError(error, places), ...lines.map((line) => `  ${places.colors.yellow(line)}`)].join("\n");
}

function describeCast({ file, start, target, staysSince }: NeedlessCast, places: Places): string {
  const reason = staysSince ? places.colors.yellow(`  (left, since ${staysSince})`) : "";
  return `${places.at(file, start)}  as ${shortenType(target)}${reason}`;
}

function inOrder<Item>(items: Item[], placeOf: (item: Item) => { file: string; start: number }): Item[] {
  return items.toSorted(
    (a, b) => placeOf(a).file.localeCompare(placeOf(b).file) || placeOf(a).start - placeOf(b).start,
  );
}

function placeOf({ node }: Call, places: Places): string {
  const { file, start } = spanOf(node);
  return places.at(file, start);
}

function nameOf({ method }: Call): string {
  return method === "map" ? method : `Object.${method}`;
}
