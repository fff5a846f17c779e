// The report's closing lines: what may be a bug, what was not checked, what is left to do, and last the outcome.
import type { Result } from "../fixes/pipeline.mts";
import { groupBy } from "../common/collections.mts";
import { isAtSamePlace, isComponentImport, isUnresolvedImport } from "../check/errors.mts";
import { headlineOf } from "./listings.mts";
import { loadingByHand, loadingDone, notLoaded } from "./loading.mts";
import { gapsIn } from "./not-checked.mts";
import { outcome } from "./outcome.mts";
import { count, counted, firstOf, Places } from "./places.mts";
import { warningsOnSetUp } from "./set-up.mts";
import { shortenType } from "./shorten.mts";
import type { Style } from "./style.mts";

const MAX_CONFIGS = 5;

export async function closingLines(result: Result, style: Style): Promise<string[]> {
  const { action, adopts, hasColor } = style;
  const { state } = result.projectSet;
  const isWritten = action === "fix";
  const places = new Places(state, hasColor);
  const gaps = gapsIn(result, style);
  const paragraphs = [
    ownErrors(result, places, style),
    possibleBugs(result, isWritten ? new Places(state, hasColor, result.plan.draft) : places, isWritten),
    ...gaps.map(({ lines }) => lines),
    ...warningsOnSetUp(result.projectSet).map((warning) => [warning]),
    ...(action === "report"
      ? []
      : [adopts ? loadingDone(result, style) : await loadingByHand(result), notLoaded(result, style)]),
  ];
  return [
    ...paragraphs.flatMap(([first, ...rest]) => (first ? [places.colors.yellow(first), ...rest, ""] : [])),
    ...castsThatStay(result),
    ...outcome(result, gaps, style),
  ];
}

function ownErrors({ comparison, projectSet }: Result, places: Places, { isVerbose }: Style): string[] {
  // The project's own checker resolves these, and the lines on components say so.
  const errors = comparison.ownErrors.filter((error) => !isComponentImport(error));
  const unresolved = errors.filter(isUnresolvedImport);
  const first = unresolved[0] ?? errors[0];
  if (!first) return [];
  const among = unresolved.length > 0 ? `, with ${count(unresolved.length, "unresolved import")}` : "";
  const advice = unresolved.length > 0 ? " Are its dependencies installed, and its code generated?" : "";
  const warning = `The project has ${count(errors.length, "error")} of its own${among}. They can hide calls and casts.${advice}`;
  // They may all be in a config that the project's own build never checks.
  const byConfig =
    projectSet.projects.length > 1 ? [...groupBy(errors, ({ project }) => project.config.configFile)] : [];
  const shares = firstOf(
    byConfig.sort(([, left], [, right]) => right.length - left.length),
    MAX_CONFIGS,
    isVerbose,
    ([configFile, { length }]) => `${length} under ${projectSet.state.nameOf(configFile)}`,
  );
  return [warning, ...[headlineOf(first, places), ...shares].map((line) => `  ${line}`)];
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

function castsThatStay({ plan }: Result): string[] {
  const staying = plan.casts.filter(({ staysSince }) => staysSince);
  return [...groupBy(staying, ({ staysSince }) => staysSince)].map(
    ([reason, { length }]) => `${counted(length, "needless cast", "stays", "stay")}: ${reason}.`,
  );
}
