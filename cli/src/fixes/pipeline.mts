// From the projects of a run to the edits that it would make, with the package injected into each.
import { injecting } from "../check/adoption.mts";
import { readProject } from "../check/project.mts";
import type { RunState } from "../check/run-state.mts";
import { hasFiles, type Selection } from "../projects/selection.mts";
import { ProjectSet } from "../check/project-set.mts";
import { compare, type Comparison } from "../analysis/compare.mts";
import type { ChangedDeclarations } from "../analysis/declarations.mts";
import { Suspects } from "../analysis/suspects.mts";
import { findPossibleBugs, type PossibleBug } from "../analysis/possible-bugs.mts";
import { findUnchecked } from "../analysis/unchecked/find.mts";
import { OtherConfigs } from "../analysis/unchecked/other-configs.mts";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";
import { planLoading, type Loading } from "./load-types/loading.mts";
import { Planner, type Findings, type Plan } from "./plan.mts";

export type Action = "report" | "fix" | "diff";

export interface RunOptions {
  entries?: string[];
  keepsErrors: boolean;
  action: Action;
}

export interface Result {
  projectSet: ProjectSet;
  comparison: Comparison;
  unchecked: UncheckedCode[];
  possibleBugs: PossibleBug[];
  plan: Plan;
  /** How the projects load the entry points. Only `--init` makes these edits. */
  loading: Loading;
  changedDeclarations: ChangedDeclarations[];
}

export function examine(state: RunState, { configs, unusable }: Selection, options: RunOptions): Result {
  const projects = configs.filter(hasFiles).map((config) => readProject(config, state));
  const projectSet = new ProjectSet(state, projects, injecting(options.entries));
  const others = new OtherConfigs(state);
  const unchecked = findUnchecked(projectSet, others, others.besides(configs), unusable);
  const { planner, ...found } = survey(projectSet, { unchecked, obstacles: new Map() }, options);
  let plan: Plan | undefined;
  while (!plan) plan = planner.verify(planner.propose());
  const loading = planLoading(state, projects, projectSet.adoption.wantedBy);
  return { ...found, projectSet, unchecked, plan, loading, changedDeclarations: [] };
}

export function survey(
  projectSet: ProjectSet,
  given: Pick<Findings, "unchecked" | "obstacles">,
  { keepsErrors, action }: RunOptions,
): Pick<Result, "comparison" | "possibleBugs"> & { planner: Planner } {
  const comparison = compare(projectSet);
  // The summary of a preview counts them, and their programs are in memory now.
  if (action !== "fix") comparison.goneErrors();
  const suspects = new Suspects(projectSet, comparison);
  const possibleBugs = findPossibleBugs(projectSet.view("with"), suspects.blamed);
  return {
    comparison,
    possibleBugs,
    planner: new Planner(projectSet, { ...given, comparison, suspects }, keepsErrors),
  };
}
