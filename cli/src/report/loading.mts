// What `--init` has done to load the entry points, or what the user must still install and add.
import path from "node:path";
import type { Result } from "../fixes/pipeline.mts";
import { referenceTo } from "../fixes/load-types/reference-file.mts";
import type { LoadingStep } from "../fixes/load-types/loading.mts";
import { canResolve, installCommandFor } from "../projects/install-command.mts";
import { specifierOf } from "../types-package/package.mts";
import type { RunState } from "../check/run-state.mts";
import { firstOf } from "./places.mts";
import type { Style } from "./style.mts";

const MAX_STEPS = 20;

/** A line for each command that installs the types for the packages of some files. */
export async function howToInstall(state: RunState, files: string[]): Promise<string[]> {
  const lines = (await Promise.all(files.map(installCommandFor))).map(({ folder, command }) => {
    const where = folder === state.base ? "" : `, in ${state.nameOf(folder)}`;
    return `Install the types${where}: ${command}`;
  });
  return [...new Set(lines)];
}

export function loadingDone({ projectSet: { state }, loading }: Result, { action, isVerbose }: Style): string[] {
  const describe = ({ project, file, joins }: LoadingStep): string => {
    const name = state.nameOf(project.config.configFile);
    if (file === project.config.configFile) return `  ${name}: in its types list`;
    const place = `${isNew(state, file) ? "the new file " : ""}${state.nameOf(file)}`;
    return `  ${name}: by a reference in ${place}${joins ? `, which joins its ${joins} list` : ""}`;
  };
  const specifiers = [...new Set(loading.steps.flatMap(({ entries }) => entries))].map(specifierOf).join(", ");
  const title = `${action === "fix" ? "Loaded" : "The patch loads"} ${specifiers}:`;
  const served = loading.served.map(({ config }) => `  ${state.nameOf(config.configFile)}: through an edit above`);
  const lines = [...loading.steps.map(describe), ...served];
  return lines.length > 0 ? [title, ...firstOf(lines, MAX_STEPS, isVerbose, String)] : [];
}

export function notLoaded({ projectSet: { state }, loading }: Result, { adopts }: Style): string[] {
  return [...loading.obstacles].map(([{ config }, obstacle]) => {
    const name = state.nameOf(config.configFile);
    return adopts
      ? `Not loaded in ${name}, as ${obstacle}. It was checked as it is.`
      : `--init cannot load the types in ${name}, as ${obstacle}.`;
  });
}

export async function loadingByHand({ projectSet: { state }, loading, plan }: Result): Promise<string[]> {
  const { steps } = loading;
  const isNeeded = ({ project }: LoadingStep): boolean => plan.draft.editedFiles.some((file) => project.seen.has(file));
  const list = (some: LoadingStep[], title: string): string[] =>
    some.length > 0 ? [title, ...some.flatMap((step) => howToLoad(state, step))] : [];
  const lacking = steps.filter(({ file, entries }) => !canResolve(file, entries));
  return [
    ...(await howToInstall(
      state,
      lacking.map(({ file }) => file),
    )),
    ...list(
      steps.filter(isNeeded),
      "These entry points are not loaded yet, and the edits need them. --init loads them. By hand:",
    ),
    ...list(
      steps.filter((step) => !isNeeded(step)),
      "These configs hold no edited file. To give them the exact types:",
    ),
  ];
}

function howToLoad(state: RunState, { project: { config }, entries, file, joins }: LoadingStep): string[] {
  const name = state.nameOf(config.configFile);
  if (file === config.configFile)
    return [`Add to compilerOptions.types in ${name}: ${entries.map((entry) => `"${specifierOf(entry)}"`).join(", ")}`];
  const listed = path.relative(path.dirname(config.configFile), file).replaceAll(path.sep, "/");
  return [
    `For ${name}, ${isNew(state, file) ? `create ${state.nameOf(file)} with` : `add to the top of ${state.nameOf(file)}`}:`,
    ...entries.map(referenceTo),
    ...(joins ? [`Add to ${joins} in ${name}: "${listed}"`] : []),
  ];
}

function isNew(state: RunState, file: string): boolean {
  return state.source(file).bytes === undefined;
}
