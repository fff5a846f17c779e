// The report's closing lines: what may be a bug, what was not checked, what is left to do, and last the outcome.
import { groupBy } from "../common/collections.mts";
import type { BugEntry, Result } from "../pipeline/result.mts";
import { describeCast, headlineOf } from "./listings.mts";
import {
  listsByHand,
  stillToLoad,
  loadingDone,
  notLoaded,
  productionNeeds,
  unseenReferences,
} from "./loading-lines.mts";
import { gapsIn } from "./not-checked.mts";
import { outcome } from "./outcome.mts";
import { whyItStays } from "./reasons.mts";
import { describeOverloads, describeWarning } from "./refusals.mts";
import { shortenMessage } from "./shorten.mts";
import { at, colorsOf, commandLine, count, counted, firstOf, indented, type Style } from "./style.mts";

const MAX_CONFIGS = 5;

export function closingLines(result: Result, style: Style): string[] {
  const { loading, ownOverloads, warnings, format } = result;
  const gaps = gapsIn(result, style);
  const paragraphs = [
    ownErrors(result, style),
    possibleBugs(result, style),
    keptPublished(result, style),
    ...gaps.map(({ lines }) => lines),
    ownOverloads.length > 0
      ? [
          ...describeOverloads(ownOverloads),
          "Those that load last are tried first. Delete yours if the package's serve you.",
        ]
      : [],
    ...warnings.map((warning) => [describeWarning(warning)]),
    ...(style.action === "report"
      ? []
      : [
          style.adopts ? loadingDone(loading, style) : stillToLoad(loading),
          notLoaded(loading, style),
          unseenReferences(loading),
          listsByHand(loading),
          productionNeeds(loading),
        ]),
    format.map((command) =>
      commandLine(style.action === "fix" ? "Format the edited files" : "Format the patched files", command),
    ),
  ];
  return [
    ...paragraphs.flatMap(([first, ...rest]) => (first ? [colorsOf(style).yellow(first), ...rest, ""] : [])),
    ...castsThatStay(result, style),
    ...outcome(result, gaps, style),
  ];
}

function ownErrors({ ownErrors: errors }: Result, style: Style): string[] {
  if (!errors) return [];
  const { unresolvedImports: unresolved, all, byProject } = errors;
  const among = unresolved > 0 ? `, with ${count(unresolved, "unresolved import")}` : "";
  const advice = unresolved > 0 ? " Are its dependencies installed, and its code generated?" : "";
  const shares = firstOf(byProject, MAX_CONFIGS, style, (share) => `${share.count} under ${share.project}`);
  return [
    `The project has ${count(all.length, "error")} of its own${among}. They can hide calls and casts.${advice}`,
    ...indented([...(style.isVerbose ? all : all.slice(0, 1)).map((error) => headlineOf(error, style)), ...shares]),
  ];
}

function possibleBugs({ possibleBugs: bugs }: Result, style: Style): string[] {
  if (bugs.length === 0) return [];
  const describe = ({ place, message, isHidden, hasComment }: BugEntry): string =>
    `${at(place, style)}  ${shortenMessage(message)}${isHidden && !hasComment ? "  (no comment is safe there)" : ""}`;
  const [hides, marks] = style.action === "fix" ? ["now hides", "marks"] : ["would hide", "would mark"];
  const comment = bugs.some(({ hasComment }) => hasComment) ? `, and a comment ${marks} the call` : "";
  const hiding = bugs.some(({ isHidden }) => isHidden) ? `. A loosened call ${hides} the error${comment}` : "";
  const undoing = `Once a bug is fixed, undo ${comment ? "both the loose type and the comment" : "the loose type"} by hand.`;
  return [
    `${count(bugs.length, "possible bug")}${hiding}:`,
    ...indented(bugs.map(describe)),
    ...(hiding ? [undoing] : []),
  ];
}

function keptPublished({ loosened }: Result, style: Style): string[] {
  const kept = loosened.filter(({ exports }) => exports.length > 0);
  if (kept.length === 0) return [];
  const [singular, plural] = style.action === "fix" ? ["is", "are"] : ["goes", "go"];
  return [
    `${counted(kept.length, "call", singular, plural)} back on a loose type to keep the published declarations as they were. For an exact type, annotate the export.`,
  ];
}

function castsThatStay({ casts }: Result, style: Style): string[] {
  const staying = casts.filter(({ stays }) => stays);
  const groups = [...groupBy(staying, ({ stays }) => whyItStays(stays!))].sort(
    ([left, some], [right, others]) => others.length - some.length || left.localeCompare(right, "en"),
  );
  // A patch comes with no lists of its own.
  const listed = style.isVerbose && style.action === "diff" ? staying.map((cast) => describeCast(cast, style)) : [];
  return staying.length === 0
    ? []
    : [
        ...listed,
        `${counted(staying.length, "cast", "stays", "stay")}${style.isVerbose ? "" : ", which --verbose lists"}:`,
        ...indented(groups.map(([reason, { length }]) => `${length}, since ${length === 1 ? "it" : "each"} ${reason}`)),
        "",
      ];
}
