// One run on a user's project, from its path to the report.
import { planEdits } from "./fix/plan.mts";
import { writeDraft } from "./fix/write.mts";
import { openProjects } from "./project/projects.mts";
import { Workspace } from "./project/workspace.mts";
import { nextSteps } from "./report/next-steps.mts";
import { describePlan } from "./report/report.mts";
import { compare } from "./survey/compare.mts";

export interface Settings {
  entries?: string[];
  fix?: boolean;
  /** The folder that the paths in the report are relative to. */
  base: string;
}

export interface Outcome {
  report: string;
  exitCode: number;
}

/** Lends the workspace at a path for as long as `use` runs. */
export async function inWorkspace<Result>(
  target: string,
  entries: string[] | undefined,
  use: (workspace: Workspace) => Result,
): Promise<Result> {
  const projects = await openProjects(target);
  try {
    for (const note of new Set(projects.map((project) => project.note))) if (note) console.error(note);
    return use(new Workspace(projects, entries));
  } finally {
    for (const project of projects) project.close();
  }
}

export function run(target: string, { entries, fix = false, base }: Settings): Promise<Outcome> {
  return inWorkspace(target, entries, (workspace) => {
    const comparison = compare(workspace);
    const plan = planEdits(workspace, comparison);
    const report = describePlan(comparison, plan, workspace.unedited, base, fix);
    if (!fix) return { report, exitCode: 0 };
    writeDraft(workspace, plan.draft);
    return { report: [report, ...nextSteps(workspace, base)].join("\n"), exitCode: plan.left.length > 0 ? 1 : 0 };
  });
}
