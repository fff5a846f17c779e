// One run on a user's projects, from their paths to the report and the edited bytes.
import fs from "node:fs";
import path from "node:path";
import { planEdits } from "./fix/plan.mts";
import type { FileChange } from "./fix/write/write.mts";
import { resolveTarget } from "./project/configs.mts";
import { openProjects, type Project } from "./project/projects.mts";
import { Workspace, type Progress, type Scope } from "./project/workspace.mts";
import { closingLines } from "./report/closing.mts";
import { patchOf } from "./report/patch.mts";
import { listings } from "./report/listings.mts";
import type { Result, Style } from "./report/result.mts";
import { adviceToUpgrade } from "./report/set-up.mts";
import { compare } from "./survey/compare.mts";
import { Suspects } from "./survey/suspects.mts";
import { findPossibleBugs } from "./survey/typos.mts";
import { findUnchecked, isAnyUnchecked } from "./survey/unchecked.mts";

export interface Settings extends Style {
  paths: string[];
  entries?: string[];
  keepsErrors: boolean;
  /** The folder that the user's paths start from. */
  base: string;
}

export interface Outcome {
  /** For standard output. */
  output: string | Uint8Array;
  /** For standard error. */
  remarks?: string;
  /** What must be written before the output is true. */
  changes: FileChange[];
  exitCode: number;
}

export function run(settings: Settings, progress: Progress): Promise<Outcome> {
  const { paths, entries, base, action, keepsErrors } = settings;
  return withProjects(paths, { entries, base, progress }, (projects, scope) => {
    const advice = adviceToUpgrade(projects);
    if (advice && action !== "report")
      return { output: "", remarks: `${advice}\nNo file was changed.`, changes: [], exitCode: 1 };

    const workspace = new Workspace(projects, scope);
    const result = examine(workspace, keepsErrors);
    const closing = closingLines(result, settings);
    if (action === "diff")
      return { output: patchOf(workspace, changesIn(result)), remarks: closing.join("\n"), changes: [], exitCode: 0 };
    const output = [...listings(result, settings), ...closing, ""].join("\n");
    if (action === "report") return { output, changes: [], exitCode: 0 };
    return { output, changes: changesIn(result), exitCode: result.plan.left.length > 0 ? 1 : 0 };
  });
}

/** Lends the projects at some paths for as long as `use` runs. */
export async function withProjects<Value>(
  paths: string[],
  scope: Omit<Scope, "folders">,
  use: (projects: Project[], scope: Scope) => Value,
): Promise<Value> {
  const targets = (paths.length > 0 ? paths : ["."]).map((one) => resolveTarget(path.resolve(scope.base, one)));
  const projects = await openProjects(targets);
  try {
    return use(projects, { ...scope, folders: targets.map(({ folder }) => folder) });
  } finally {
    for (const project of projects) project.close();
  }
}

function examine(workspace: Workspace, keepsErrors: boolean): Result {
  const unchecked = findUnchecked(workspace);
  const comparison = compare(workspace);
  const suspects = new Suspects(workspace, comparison);
  const possibleBugs = findPossibleBugs(workspace.view("with"), suspects.faults);
  const plan = planEdits(workspace, { comparison, suspects, hasUncheckedCode: isAnyUnchecked(unchecked) }, keepsErrors);
  return { workspace, comparison, unchecked, possibleBugs, plan };
}

function changesIn({ workspace, plan: { draft } }: Result): FileChange[] {
  return draft.editedFiles.sort().map((file) => {
    const { bytes, encode } = workspace.source(file);
    return { file: fs.realpathSync(file), before: bytes, after: encode(draft.text(file)) };
  });
}
