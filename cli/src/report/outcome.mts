// The report's last line: the counts, and whatever the reader must know before trusting them.
import { NOTHING_CHECKED } from "../common/usage-error.mts";
import type { Result } from "../pipeline/result.mts";
import type { Gap } from "./not-checked.mts";
import { count, counted, type Style } from "./style.mts";

export function outcome(result: Result, gaps: Gap[], style: Style): string[] {
  const { checkedFiles, changes, left, possibleBugs } = result;
  const { action, adopts } = style;
  if (checkedFiles === 0) return [NOTHING_CHECKED];
  const atRisk = [...new Set(gaps.flatMap((gap) => gap.atRisk ?? []))];
  const hidden = possibleBugs.filter(({ isHidden }) => isHidden).length;
  const last = [
    action === "fix" ? summaryOfEdits(result) : summary(result),
    hidden > 0 && `${count(hidden, "possible bug")} ${action === "fix" ? "" : "would be "}hidden by a loose type`,
    needToLoad(result, style),
    atRisk.length > 0 && `Not checked: ${atRisk.join(", ")}`,
  ];
  const offer = `Nothing was written. ${adopts ? "--init" : "--fix"} edits ${count(changes.length, "file")} and leaves ${count(left.length, "new error")}.`;
  const next = action === "fix" ? "Now run the project's own build and linter." : offer;
  return [...(changes.length > 0 ? [next] : []), last.filter(Boolean).join(". ")];
}

function summary({ calls, newErrors, goneErrors, casts, directives }: Result): string {
  const gaining = calls.filter(({ gains }) => gains).length;
  const needless = (amount: number, noun: string): string => `${counted(amount, noun, "becomes", "become")} needless`;
  return [
    `${gaining} of ${count(calls.length, "call")} ${gaining === 1 || calls.length === 1 ? "gains" : "gain"} a type`,
    needless(casts.filter(({ stays }) => !stays).length, "cast"),
    ...(directives.length > 0 ? [needless(directives.length, "directive")] : []),
    count(newErrors, "new error"),
    ...(goneErrors > 0 ? [`${count(goneErrors, "error")} gone`] : []),
  ].join(", ");
}

function summaryOfEdits({ changes, casts, directives, loosened, left }: Result): string {
  return [
    `${count(changes.length, "file")} edited: ${count(casts.filter(({ stays }) => !stays).length, "cast")} removed`,
    `${count(directives.length, "directive")} removed`,
    `${count(loosened.length, "call")} back on a loose type`,
    `${count(left.length, "new error")} left`,
  ].join(", ");
}

/** The counts are those of a project that has the package. */
function needToLoad({ loading: { lack } }: Result, { entries }: Style): string | undefined {
  const command = `--init${entries ? ` --entries ${entries.join()}` : ""}`;
  if (lack === "needed") return `The build needs the types loaded, which they are not yet: run ${command}`;
  if (lack === "version") return "The build may need the version that was checked, which is not installed yet";
  return lack && `The types are not loaded yet: run ${command}`;
}
