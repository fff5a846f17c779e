// From the projects of a run to the edits that it would make, with the package injected into each.
import { injecting } from "../project/adoption.mts";
import { readMember } from "../project/member.mts";
import type { Scope } from "../project/scope.mts";
import { hasFiles, type Selection } from "../project/selection.mts";
import { Workspace } from "../project/workspace.mts";
import { compare, type Comparison } from "../survey/compare.mts";
import type { ChangedDeclarations } from "../survey/declarations.mts";
import { Suspects } from "../survey/suspects.mts";
import { findPossibleBugs, type PossibleBug } from "../survey/typos.mts";
import { findUnchecked } from "../survey/unchecked/find.mts";
import { OtherConfigs } from "../survey/unchecked/other-configs.mts";
import type { Outsider } from "../survey/unchecked/outsider.mts";
import { planLoading, type Loading } from "./load/loading.mts";
import { Planner, type Findings, type Plan } from "./plan.mts";

export type Action = "report" | "fix" | "diff";

export interface Wishes {
  entries?: string[];
  keepsErrors: boolean;
  action: Action;
}

export interface Result {
  workspace: Workspace;
  comparison: Comparison;
  unchecked: Outsider[];
  possibleBugs: PossibleBug[];
  plan: Plan;
  /** How the projects load the entry points. Only `--init` makes these edits. */
  loading: Loading;
  changedDeclarations: ChangedDeclarations[];
}

export function examine(scope: Scope, { projects, unusable }: Selection, wishes: Wishes): Result {
  const members = projects.filter(hasFiles).map((project) => readMember(project, scope));
  const workspace = new Workspace(scope, members, injecting(wishes.entries));
  const others = new OtherConfigs(scope);
  const unchecked = findUnchecked(workspace, others, others.besides(projects), unusable);
  const { planner, ...found } = survey(workspace, { unchecked, obstacles: new Map() }, wishes);
  let plan: Plan | undefined;
  while (!plan) plan = planner.verify(planner.propose());
  const loading = planLoading(scope, members, workspace.adoption.wantedBy);
  return { ...found, workspace, unchecked, plan, loading, changedDeclarations: [] };
}

export function survey(
  workspace: Workspace,
  given: Pick<Findings, "unchecked" | "obstacles">,
  { keepsErrors, action }: Wishes,
): Pick<Result, "comparison" | "possibleBugs"> & { planner: Planner } {
  const comparison = compare(workspace);
  // The summary of a preview counts them, and their programs are in memory now.
  if (action !== "fix") comparison.goneErrors();
  const suspects = new Suspects(workspace, comparison);
  const possibleBugs = findPossibleBugs(workspace.view("with"), suspects.faults);
  return { comparison, possibleBugs, planner: new Planner(workspace, { ...given, comparison, suspects }, keepsErrors) };
}
