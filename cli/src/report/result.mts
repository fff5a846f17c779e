// What a report is made from.
import type { Plan } from "../fix/plan.mts";
import type { Workspace } from "../project/workspace.mts";
import type { Comparison } from "../survey/compare.mts";
import type { PossibleBug } from "../survey/typos.mts";
import type { Unchecked } from "../survey/unchecked.mts";

export interface Result {
  workspace: Workspace;
  comparison: Comparison;
  unchecked: Unchecked;
  possibleBugs: PossibleBug[];
  plan: Plan;
}

export interface Style {
  /** With `fix`, the edits have been made by the time that the report is read. */
  action: "report" | "fix" | "diff";
  isVerbose: boolean;
  hasColor: boolean;
}
