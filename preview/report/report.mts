// The report. What needs a decision comes first: errors, then casts and directives, then the types gained.
import type { Loosened } from "../fix/loosen.mts";
import type { Leftover, Plan } from "../fix/plan.mts";
import type { NeedlessCast } from "../fix/remove-casts.mts";
import type { Draft } from "../project/draft.mts";
import { isUnresolvedImport, isUnusedDirective, type Problem } from "../project/problems.mts";
import { isJavaScript, spanOf } from "../project/syntax.mts";
import type { Call } from "../survey/calls.mts";
import type { Comparison } from "../survey/compare.mts";
import { colors, count, Places } from "./places.mts";
import { shortenMessage, shortenType } from "./shorten.mts";

const MESSAGE_LINES = 4;

export function describeCalls(calls: Call[], places: Places): string[] {
  return calls.map(
    (call) =>
      `${placeOf(call, places)}  ${nameOf(call)}\n  without: ${shortenType(call.before)}\n  with:    ${shortenType(call.after)}`,
  );
}

/** `isWritten` tells whether the edits have been made, or are only listed. */
export function describePlan(
  comparison: Comparison,
  plan: Plan,
  sources: Draft,
  base: string,
  isWritten: boolean,
): string {
  const places = new Places(sources, base);
  const errors = [
    // These are for the user to mend, so they are shown where they now stand.
    ...plan.left.map((leftover) =>
      describeLeftover(leftover, isWritten ? new Places(plan.draft, base) : places, isWritten),
    ),
    ...plan.loosened.map((loosened) => describeLoosened(loosened, sources, places, isWritten)),
  ];
  const casts = inOrder(plan.casts).map((cast) => describeCast(cast, places));
  const directives = inOrder(plan.directives).map(
    ({ file, origin }) => `${places.at(file, origin.end)}  @ts-expect-error`,
  );
  const gaining = isWritten ? [] : comparison.calls.filter(({ gains }) => gains);
  return [
    ...section("New errors", errors.length > 0 ? [errors.join("\n\n")] : []),
    ...section(isWritten ? "Needless casts removed" : "Casts that become needless", casts),
    ...section(isWritten ? "Needless directives removed" : "Directives that become needless", directives),
    ...section("Calls that gain a type", describeCalls(gaining, places)),
    ...warnOfOwnErrors(comparison.ownErrors, places),
    ...(isWritten ? [summaryOfEdits(plan)] : [...offerOf(plan), summaryOf(comparison, plan)]),
  ].join("\n");
}

function describeError({ file, start, end, origin, code, message }: Problem, places: Places): string {
  const lines = shortenMessage(message).split("\n");
  // The last line of a long explanation names the cause.
  const kept =
    lines.length > MESSAGE_LINES ? [...lines.slice(0, MESSAGE_LINES - 1), `      ${lines.at(-1)!.trim()}`] : lines;
  const excerpt = places.excerpt(file, origin.end, end - start).map((line) => `    ${line}`);
  return [`${places.at(file, origin.end)}  TS${code}: ${kept.join("\n")}`, ...excerpt].join("\n");
}

function describeLoosened(
  { call, edits, errors }: Loosened,
  sources: Draft,
  places: Places,
  isWritten: boolean,
): string {
  const { file, start, end } = spanOf(call.node);
  const growth = edits.reduce((sum, { text }) => sum + text.length, 0);
  const edited = shortenType(
    sources
      .with(edits)
      .text(file)
      .slice(start, end + growth),
    80,
  );
  const edit = `${isWritten ? "Put" : "--fix puts"} ${placeOf(call, places)} back on its loose type: ${edited}`;
  return [...errors.map((error) => describeError(error, places)), `  ${colors.green(edit)}`].join("\n");
}

function describeLeftover({ error, reason, call }: Leftover, places: Places, isWritten: boolean): string {
  const lines = [`${isWritten ? "Left" : "--fix leaves this"}, since ${reason}.`];
  if (call) lines.push(`The likely cause is ${nameOf(call)} at ${placeOf(call, places)}.`);
  if (call && isJavaScript(spanOf(call.node).file))
    lines.push(`To loosen it, write /** @type {${shortenType(call.before)}} */ before it, and put it in parentheses.`);
  return [describeError(error, places), ...lines.map((line) => `  ${colors.yellow(line)}`)].join("\n");
}

function describeCast({ file, start, target, lock }: NeedlessCast, places: Places): string {
  return `${places.at(file, start)}  as ${shortenType(target)}${lock ? colors.yellow(`  (left, since ${lock})`) : ""}`;
}

function warnOfOwnErrors(errors: Problem[], places: Places): string[] {
  const unresolved = errors.filter(isUnresolvedImport);
  const first = unresolved[0] ?? errors[0];
  if (!first) return [];
  const among = unresolved.length > 0 ? `, with ${count(unresolved.length, "unresolved import")}` : "";
  const advice = unresolved.length > 0 ? " Are its dependencies installed, and its code generated?" : "";
  const warning = `The project has ${count(errors.length, "error")} of its own${among}. They can hide calls and casts.${advice}`;
  const example = `${places.at(first.file, first.origin.end)}  TS${first.code}: ${shortenMessage(first.message.split("\n")[0]!)}`;
  return [colors.yellow(warning), `  ${example}`, ""];
}

function offerOf({ draft: { editedFiles }, left }: Plan): string[] {
  if (editedFiles.length === 0) return [];
  return [
    `Nothing was written. --fix edits ${count(editedFiles.length, "file")} and leaves ${count(left.length, "new error")}.`,
  ];
}

function summaryOf({ calls, newErrors, goneErrors }: Comparison, { casts, directives }: Plan): string {
  const gaining = calls.filter(({ gains }) => gains).length;
  const needless = (amount: number, noun: string): string =>
    `${count(amount, noun)} ${amount === 1 ? "becomes" : "become"} needless`;
  return [
    `${gaining} of ${count(calls.length, "call")} ${gaining === 1 ? "gains" : "gain"} a type`,
    needless(casts.length, "cast"),
    ...(directives.length > 0 ? [needless(directives.length, "directive")] : []),
    count(newErrors.filter((error) => !isUnusedDirective(error)).length, "new error"),
    ...(goneErrors.length > 0 ? [`${count(goneErrors.length, "error")} gone`] : []),
  ].join(", ");
}

function summaryOfEdits({ draft, casts, directives, loosened, left }: Plan): string {
  return [
    `${count(draft.editedFiles.length, "file")} edited: ${count(casts.filter(({ lock }) => !lock).length, "cast")} removed`,
    `${count(directives.length, "directive")} removed`,
    `${count(loosened.length, "call")} back on a loose type`,
    `${count(left.length, "new error")} left`,
  ].join(", ");
}

function section(title: string, items: string[]): string[] {
  return items.length > 0 ? [colors.bold(`${title}:`), ...items, ""] : [];
}

function inOrder<Item extends { file: string; start: number }>(items: Item[]): Item[] {
  return items.toSorted((left, right) => left.file.localeCompare(right.file) || left.start - right.start);
}

function placeOf({ node }: Call, places: Places): string {
  const { file, start } = spanOf(node);
  return places.at(file, start);
}

function nameOf({ method }: Call): string {
  return method === "map" ? method : `Object.${method}`;
}
