// What `--init` has done to load the entry points, or what the user must still install and add.
import path from "node:path";
import type { Result } from "../fix/examine.mts";
import { referenceTo } from "../fix/load/ambient-files.mts";
import type { Step } from "../fix/load/loading.mts";
import { canResolve, installCommandFor } from "../project/install-command.mts";
import { specifierOf } from "../project/package.mts";
import type { Scope } from "../project/scope.mts";
import { firstOf } from "./places.mts";
import type { Style } from "./style.mts";

const MAX_STEPS = 20;

/** A line for each command that installs the types for the packages of some files. */
export async function howToInstall(scope: Scope, files: string[]): Promise<string[]> {
  const lines = (await Promise.all(files.map(installCommandFor))).map(({ folder, command }) => {
    const where = folder === scope.base ? "" : `, in ${scope.nameOf(folder)}`;
    return `Install the types${where}: ${command}`;
  });
  return [...new Set(lines)];
}

export function loadingDone({ workspace: { scope }, loading }: Result, { action, isVerbose }: Style): string[] {
  const describe = ({ member, file, joins }: Step): string => {
    const config = scope.nameOf(member.project.configFile);
    if (file === member.project.configFile) return `  ${config}: in its types list`;
    const place = `${isNew(scope, file) ? "the new file " : ""}${scope.nameOf(file)}`;
    return `  ${config}: by a reference in ${place}${joins ? `, which joins its ${joins} list` : ""}`;
  };
  const specifiers = [...new Set(loading.steps.flatMap(({ entries }) => entries))].map(specifierOf).join(", ");
  const title = `${action === "fix" ? "Loaded" : "The patch loads"} ${specifiers}:`;
  const served = loading.served.map(({ project }) => `  ${scope.nameOf(project.configFile)}: through an edit above`);
  const lines = [...loading.steps.map(describe), ...served];
  return lines.length > 0 ? [title, ...firstOf(lines, MAX_STEPS, isVerbose, String)] : [];
}

export function notLoaded({ workspace: { scope }, loading }: Result, { adopts }: Style): string[] {
  return [...loading.obstacles].map(([{ project }, obstacle]) => {
    const config = scope.nameOf(project.configFile);
    return adopts
      ? `Not loaded in ${config}, as ${obstacle}. It was checked as it is.`
      : `--init cannot load the types in ${config}, as ${obstacle}.`;
  });
}

export async function loadingByHand({ workspace: { scope }, loading, plan }: Result): Promise<string[]> {
  const { steps } = loading;
  const isNeeded = ({ member }: Step): boolean => plan.draft.editedFiles.some((file) => member.seen.has(file));
  const list = (some: Step[], title: string): string[] =>
    some.length > 0 ? [title, ...some.flatMap((step) => howToLoad(scope, step))] : [];
  const lacking = steps.filter(({ file, entries }) => !canResolve(file, entries));
  return [
    ...(await howToInstall(
      scope,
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

function howToLoad(scope: Scope, { member: { project }, entries, file, joins }: Step): string[] {
  const config = scope.nameOf(project.configFile);
  if (file === project.configFile)
    return [
      `Add to compilerOptions.types in ${config}: ${entries.map((entry) => `"${specifierOf(entry)}"`).join(", ")}`,
    ];
  const listed = path.relative(path.dirname(project.configFile), file).replaceAll(path.sep, "/");
  return [
    `For ${config}, ${isNew(scope, file) ? `create ${scope.nameOf(file)} with` : `add to the top of ${scope.nameOf(file)}`}:`,
    ...entries.map(referenceTo),
    ...(joins ? [`Add to ${joins} in ${config}: "${listed}"`] : []),
  ];
}

function isNew(scope: Scope, file: string): boolean {
  return scope.source(file).bytes === undefined;
}
