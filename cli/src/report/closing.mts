// The report's closing lines: what may be a bug, what was not checked, what is left to do, and last the outcome.
import path from "node:path";
import { CHECKERS } from "../project/components.mts";
import { groupBy } from "../project/lists.mts";
import { isAtSamePlace, isComponentImport, isUnresolvedImport, isUnusedDirective } from "../project/problems.mts";
import { headlineOf } from "./listings.mts";
import { count, firstOf, Places } from "./places.mts";
import type { Result, Style } from "./result.mts";
import { nextSteps, warningsOnSetUp } from "./set-up.mts";
import { shortenType } from "./shorten.mts";

const MAX_NAMED = 10;

export function closingLines(result: Result, { action, hasColor }: Style): string[] {
  const isWritten = action === "fix";
  const places = new Places(result.workspace, hasColor);
  const paragraphs = [
    ownErrors(result, places),
    possibleBugs(result, isWritten ? new Places(result.workspace, hasColor, result.plan.draft) : places, isWritten),
    ...notChecked(result),
    ...warningsOnSetUp(result.workspace).map((warning) => [warning]),
    action === "report" ? [] : nextSteps(result.workspace, result.plan.draft.editedFiles),
  ];
  return [
    ...paragraphs.flatMap(([first, ...rest]) => (first ? [places.colors.yellow(first), ...rest, ""] : [])),
    ...castsThatStay(result),
    ...(isWritten ? [summaryOfEdits(result)] : [...offer(result), summary(result)]),
  ];
}

function ownErrors({ comparison }: Result, places: Places): string[] {
  // The project's own checker resolves these, and the lines on components say so.
  const errors = comparison.ownErrors.filter((error) => !isComponentImport(error));
  const unresolved = errors.filter(isUnresolvedImport);
  const first = unresolved[0] ?? errors[0];
  if (!first) return [];
  const among = unresolved.length > 0 ? `, with ${count(unresolved.length, "unresolved import")}` : "";
  const advice = unresolved.length > 0 ? " Are its dependencies installed, and its code generated?" : "";
  const warning = `The project has ${count(errors.length, "error")} of its own${among}. They can hide calls and casts.${advice}`;
  return [warning, `  ${headlineOf(first, places)}`];
}

function possibleBugs({ possibleBugs: bugs, plan }: Result, places: Places, isWritten: boolean): string[] {
  if (bugs.length === 0) return [];
  const isHidden = bugs.some(({ error }) => !plan.left.some((leftover) => isAtSamePlace(leftover.error, error)));
  const hiding = isHidden ? ` A loosened call ${isWritten ? "now hides" : "would hide"} the error:` : "";
  return [
    `${count(bugs.length, "possible bug")}, where the types say that no key can match.${hiding}`,
    ...bugs.map(({ error, code, nearestKey }) => {
      const hint = nearestKey === undefined ? "" : `  Did you mean ${JSON.stringify(nearestKey)}?`;
      return `  ${places.at(error.file, error.origin.end)}  ${shortenType(code, 80)}${hint}`;
    }),
  ];
}

function notChecked({ workspace, unchecked: { components, configs, importers } }: Result): string[][] {
  const named = (files: string[], text: string): string[] =>
    files.length > 0
      ? [text, ...firstOf(files, MAX_NAMED, (file) => workspace.nameOf(file)).map((line) => `  ${line}`)]
      : [];
  return [
    ...[...groupBy(components, (file) => path.extname(file))].map(([extension, files]) => [
      `Not checked: ${count(files.length, `${extension} file`)}. The package changes their types too, so run ${CHECKERS[extension]}.`,
    ]),
    named(
      configs,
      `Not checked: ${count(configs.length, "other config")} of the repository. Each must load the entry points if it reaches an edited file. To check one, add its path to the command.`,
    ),
    named(
      importers,
      `Not checked: ${count(importers.length, "file")} outside the config, with imports from inside it.`,
    ),
  ];
}

function castsThatStay({ plan }: Result): string[] {
  const staying = plan.casts.filter(({ staysSince }) => staysSince);
  return [...groupBy(staying, ({ staysSince }) => staysSince)].map(
    ([reason, { length }]) => `${count(length, "needless cast")} ${length === 1 ? "stays" : "stay"}: ${reason}.`,
  );
}

function offer({ plan: { draft, left } }: Result): string[] {
  const { length } = draft.editedFiles;
  return length > 0
    ? [`Nothing was written. --fix edits ${count(length, "file")} and leaves ${count(left.length, "new error")}.`]
    : [];
}

function summary({ comparison: { calls, newErrors, goneErrors }, plan: { casts, directives } }: Result): string {
  const gaining = calls.filter(({ gains }) => gains).length;
  const needless = (amount: number, noun: string): string =>
    `${count(amount, noun)} ${amount === 1 ? "becomes" : "become"} needless`;
  return [
    `${gaining} of ${count(calls.length, "call")} ${gaining === 1 ? "gains" : "gain"} a type`,
    needless(casts.filter(({ staysSince }) => !staysSince).length, "cast"),
    ...(directives.length > 0 ? [needless(directives.length, "directive")] : []),
    count(newErrors.filter((error) => !isUnusedDirective(error)).length, "new error"),
    ...(goneErrors.length > 0 ? [`${count(goneErrors.length, "error")} gone`] : []),
  ].join(", ");
}

function summaryOfEdits({ plan: { draft, casts, directives, loosened, left } }: Result): string {
  const removed = casts.filter(({ staysSince }) => !staysSince);
  return [
    `${count(draft.editedFiles.length, "file")} edited: ${count(removed.length, "cast")} removed`,
    `${count(directives.length, "directive")} removed`,
    `${count(loosened.length, "call")} back on a loose type`,
    `${count(left.length, "new error")} left`,
  ].join(", ");
}
