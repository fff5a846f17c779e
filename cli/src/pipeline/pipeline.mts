// One run, from the user's paths to plain data. The report, `--fix`, `--diff` and `--init` all take this way:
// find the configs, list their files, choose, find the calls, edit, and check in full.
import path from "node:path";
import { compare } from "../analysis/compare.mts";
import { ConfigIndex } from "../analysis/config-index.mts";
import { findOwnOverloads } from "../analysis/own-overloads.mts";
import { PublishedTypes } from "../analysis/published-types.mts";
import { findUnchecked } from "../analysis/unchecked/find.mts";
import { RunState, type Progress } from "../check/run-state.mts";
import { isInside } from "../common/paths.mts";
import { UsageError } from "../common/usage-error.mts";
import { Configs } from "../projects/configs.mts";
import { selectConfigs, usableAmong, type Selection } from "../projects/selection.mts";
import { resolveTarget } from "../projects/targets.mts";
import { describe, refusalOfEdits, refusalOver } from "./describe/describe.mts";
import { tooOldAmong } from "./describe/warnings.mts";
import { plan } from "./plan.mts";
import type { Refusal, Result, RunOptions } from "./result.mts";
import { callForOtherLists, lackingPackage, loadPackage, notInstalled, tryPackage } from "./give-package.mts";

export async function runPipeline(options: RunOptions, progress: Progress): Promise<Result | Refusal> {
  const { paths, base } = options;
  const targets = (paths.length > 0 ? paths : ["."]).map((one) => resolveTarget(path.resolve(base, one)));
  const state = new RunState(
    targets.map(({ folder }) => folder),
    base,
    progress,
  );
  const configs = new Configs();
  try {
    progress("Finding the configs");
    await state.shipments.read(state.files);
    const selection = await selectConfigs(configs, targets, state.files);
    throwIfBroken(selection, options);
    return await examine(state, new ConfigIndex(state, selection), options);
  } finally {
    configs.close();
  }
}

async function examine(state: RunState, index: ConfigIndex, options: RunOptions): Promise<Result | Refusal> {
  const { action, adopts, keepsErrors } = options;
  const tooOld = tooOldAmong(usableAmong(index.selection.requested, index.selection));
  if (tooOld && action !== "report") return tooOld;
  const run = adopts ? await loadPackage(state, index, options) : tryPackage(state, index, options);
  if ("kind" in run) return run;
  const { projectSet, loading } = run;

  const unchecked = findUnchecked(projectSet, index);
  const published = new PublishedTypes(projectSet, (folder) =>
    index.selection.all
      .filter(({ configFile }) => !isInside(folder, configFile))
      .flatMap((config) => [...index.projectOf(config).codeFiles]),
  );
  const comparison = compare(projectSet, published);
  // The summary of a preview counts them, and their programs are in memory now.
  if (action !== "fix") comparison.goneErrors();

  const findings = {
    projectSet,
    comparison,
    unchecked,
    published,
    loading,
    ownOverloads: findOwnOverloads(projectSet),
  };
  const edits = plan(findings, keepsErrors);
  const errors = "kind" in edits ? edits.broken : edits.left.map(({ error }) => error);
  if (await callForOtherLists(errors, run, index, options)) return examine(state, index, options);
  if ("kind" in edits) return refusalOfEdits(findings, edits);
  const lacking = lackingPackage(projectSet, edits.draft);
  if (lacking.length > 0) return notInstalled(state, lacking);
  const isStuck = findings.ownOverloads.length > 0 && edits.left.length > 0 && !keepsErrors && action !== "report";
  return isStuck ? refusalOver(findings, edits) : describe(findings, edits, options);
}

/** `--init` goes on past a broken package of a workspace, and names it. Any run goes on past one that lacks a generated file. */
function throwIfBroken(selection: Selection, { adopts }: RunOptions): void {
  const errors = selection.requested.flatMap((config) => selection.unusable.get(config) ?? []);
  const fatal = adopts ? undefined : errors.find(({ lacksFile }) => !lacksFile);
  if (fatal) throw fatal;
  if (errors.length > 0 && usableAmong(selection.requested, selection).length === 0)
    throw new UsageError(errors.map(({ message }) => message).join("\n"));
}
