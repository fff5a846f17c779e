// One run on a user's projects, from their paths to the text to print and the bytes to write.
import type { Progress } from "./check/run-state.mts";
import { runPipeline } from "./pipeline/pipeline.mts";
import type { RunOptions } from "./pipeline/result.mts";
import { closingLines } from "./report/closing.mts";
import { listings } from "./report/listings.mts";
import { patchOf } from "./report/patch.mts";
import { describeRefusal } from "./report/refusals.mts";
import type { Style } from "./report/style.mts";
import type { FileChange } from "./text/source.mts";

export type Settings = Style & RunOptions;

export interface Outcome {
  /** For standard output. */
  output: string;
  /** For standard error. */
  remarks?: string;
  /** What must be written before the output is true. */
  changes: FileChange[];
  exitCode: number;
}

export async function run(settings: Settings, progress: Progress): Promise<Outcome> {
  const { action } = settings;
  const result = await runPipeline(settings, progress);
  if (result.kind !== "result") {
    const remarks = [...describeRefusal(result, settings), "No file was changed."].join("\n");
    // New errors never make a report or a diff fail.
    const isOverErrors = result.kind === "own-overloads" || result.kind === "untrusted";
    return { output: "", remarks, changes: [], exitCode: isOverErrors && action !== "fix" ? 0 : 1 };
  }
  const closing = closingLines(result, settings);
  if (action === "diff") return { output: patchOf(result), remarks: closing.join("\n"), changes: [], exitCode: 0 };
  const output = [...listings(result, settings), ...closing, ""].join("\n");
  if (action === "report") return { output, changes: [], exitCode: 0 };
  const { lack } = result.loading;
  const mayFailToBuild = result.left.length > 0 || lack === "needed" || lack === "version";
  return { output, changes: result.changes, exitCode: mayFailToBuild ? 1 : 0 };
}
