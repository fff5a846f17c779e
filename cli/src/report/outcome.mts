// The report's last line: the counts, and whatever the reader must know before trusting them.
import type { Result } from "../fixes/pipeline.mts";
import { entriesBeyond } from "../types-package/entries.mts";
import { isUnusedDirective } from "../check/errors.mts";
import { NOTHING_CHECKED } from "../projects/configs.mts";
import type { Gap } from "./not-checked.mts";
import { count, counted } from "./places.mts";
import type { Style } from "./style.mts";

export function outcome(result: Result, gaps: Gap[], style: Style): string[] {
  if (result.projectSet.ownFiles.size === 0) return [NOTHING_CHECKED];
  const { plan, loading } = result;
  const edited = plan.draft.editedFiles.length + (style.adopts ? loading.draft.editedFiles.length : 0);
  const atRisk = gaps.flatMap((gap) => gap.atRisk ?? []);
  const last = [
    style.action === "fix" ? summaryOfEdits(result, edited) : summary(result),
    ...needToLoad(result, style),
    ...(atRisk.length > 0 ? [`Not checked: ${atRisk.join(", ")}`] : []),
    ...pointerToAll(result, style),
  ];
  const offer = `Nothing was written. ${style.adopts ? "--init" : "--fix"} edits ${count(edited, "file")} and leaves ${count(plan.left.length, "new error")}.`;
  return [...(style.action !== "fix" && edited > 0 ? [offer] : []), last.join(". ")];
}

function summary({ comparison: { calls, newErrors, goneErrors }, plan: { casts, directives } }: Result): string {
  const gaining = calls.filter(({ gains }) => gains).length;
  const needless = (amount: number, noun: string): string => `${counted(amount, noun, "becomes", "become")} needless`;
  return [
    `${gaining} of ${count(calls.length, "call")} ${gaining === 1 || calls.length === 1 ? "gains" : "gain"} a type`,
    needless(casts.filter(({ staysSince }) => !staysSince).length, "cast"),
    ...(directives.length > 0 ? [needless(directives.length, "directive")] : []),
    count(newErrors.filter((error) => !isUnusedDirective(error)).length, "new error"),
    ...(goneErrors().length > 0 ? [`${count(goneErrors().length, "error")} gone`] : []),
  ].join(", ");
}

function summaryOfEdits({ plan: { casts, directives, loosened, left } }: Result, edited: number): string {
  const removed = casts.filter(({ staysSince }) => !staysSince);
  return [
    `${count(edited, "file")} edited: ${count(removed.length, "cast")} removed`,
    `${count(directives.length, "directive")} removed`,
    `${count(loosened.length, "call")} back on a loose type`,
    `${count(left.length, "new error")} left`,
  ].join(", ");
}

/** The counts are those of a project that has the package. */
function needToLoad({ plan, loading, comparison }: Result, { action, adopts, entries }: Style): string[] {
  const lacking = [...loading.steps.map(({ project }) => project), ...loading.obstacles.keys()];
  if (adopts || action === "report" || lacking.length === 0) return [];
  const isInBuild = (file: string): boolean => lacking.some(({ seen }) => seen.has(file));
  const command = `--init${entries && entries.join() !== "all" ? ` --entries ${entries.join()}` : ""}`;
  // An error that goes with the package may be left from an earlier run.
  return plan.draft.editedFiles.some(isInBuild) || comparison.goneErrors().some(({ file }) => isInBuild(file))
    ? [`The build needs the types loaded, which they are not yet: run ${command}`]
    : [`The types are not loaded yet: run ${command}`];
}

function pointerToAll({ projectSet: { projects, adoption } }: Result, { entries, adopts }: Style): string[] {
  const lacksSome = projects.some((project) => entriesBeyond(adoption.wantedBy(project), ["all"]).length > 0);
  return !entries && !adopts && lacksSome ? ["For Object.keys, Object.values and more, add --entries all"] : [];
}
