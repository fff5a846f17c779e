// One run on a user's projects, from their paths to the report and the edited bytes.
import path from "node:path";
import { Adopter, Refusal } from "./fixes/adopt.mts";
import { examine, type Result, type RunOptions } from "./fixes/pipeline.mts";
import type { FileChange } from "./text/encodings.mts";
import { resolveTarget } from "./projects/targets.mts";
import { realPathOf } from "./common/manifest.mts";
import { Configs } from "./projects/configs.mts";
import { RunState, type Progress } from "./check/run-state.mts";
import { hasFiles, select, type Selection } from "./projects/selection.mts";
import { UsageError } from "./common/usage-error.mts";
import { closingLines } from "./report/closing.mts";
import { listings } from "./report/listings.mts";
import { howToInstall } from "./report/loading.mts";
import { patchOf } from "./report/patch.mts";
import { adviceToUpgrade } from "./report/set-up.mts";
import type { Style } from "./report/style.mts";

export interface Settings extends Style, RunOptions {
  paths: string[];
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
  const { action, adopts } = settings;
  return withProjects(settings, progress, async (state, selection, configs) => {
    const advice = adviceToUpgrade(selection.configs);
    if (advice && action !== "report") return refusal([advice]);
    try {
      const result = adopts
        ? await new Adopter(state, configs, selection).adopt(settings)
        : examine(state, selection, settings);
      return await outcomeOf(result, settings);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return refusal([error.message, ...(await howToInstall(state, error.lacking))]);
    }
  });
}

/** Lends the projects at some paths for as long as `use` runs. */
export async function withProjects<Value>(
  { paths, base, adopts }: Pick<Settings, "paths" | "base" | "adopts">,
  progress: Progress,
  use: (state: RunState, selection: Selection, configs: Configs) => Value | Promise<Value>,
): Promise<Value> {
  const targets = (paths.length > 0 ? paths : ["."]).map((one) => resolveTarget(path.resolve(base, one)));
  const configs = new Configs();
  try {
    const selection = await select(configs, targets, adopts);
    if (selection.unusable.size > 0 && !selection.configs.some(hasFiles))
      throw new UsageError([...selection.unusable.values()].join("\n"));
    return await use(
      new RunState(
        targets.map(({ folder }) => folder),
        base,
        progress,
      ),
      selection,
      configs,
    );
  } finally {
    configs.close();
  }
}

function refusal(lines: string[]): Outcome {
  return { output: "", remarks: [...lines, "No file was changed."].join("\n"), changes: [], exitCode: 1 };
}

async function outcomeOf(result: Result, settings: Settings): Promise<Outcome> {
  const { action, adopts } = settings;
  const closing = await closingLines(result, settings);
  const changes = action === "report" ? [] : changesIn(result, adopts);
  if (action === "diff")
    return { output: patchOf(result.projectSet.state, changes), remarks: closing.join("\n"), changes: [], exitCode: 0 };
  const output = [...listings(result, settings), ...closing, ""].join("\n");
  return { output, changes, exitCode: action === "fix" && result.plan.left.length > 0 ? 1 : 0 };
}

function changesIn({ projectSet: { state }, plan, loading }: Result, adopts: boolean): FileChange[] {
  const texts = new Map([...plan.draft.texts, ...(adopts ? loading.draft.texts : [])]);
  return [...texts.keys()].sort().map((file) => {
    const { bytes, encode } = state.source(file);
    return { file: realPathOf(file), before: bytes, after: encode(texts.get(file)!) };
  });
}
