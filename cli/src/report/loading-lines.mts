// What `--init` has done to load the entry points, and what the user must still do.
import type { InstallSteps, LoadingEntry, LoadingStep, Obstacle } from "../pipeline/result.mts";
import { commandLine, firstOf, indented, type Style } from "./style.mts";

const MAX_STEPS = 20;
const MAX_HEIRS = 5;

const AUTOMATIC_TYPES_END =
  "A new @types package that declares globals must now join the types list, as TypeScript 6.0 requires anyway.";

export function loadingDone({ steps, served }: LoadingEntry, style: Style): string[] {
  const describe = ({ config, file, way, typeRoots }: LoadingStep): string =>
    ({
      item: `${file}: in its types list`,
      list: `${file}: in a new types list`,
      keeps: `${file}: gets a list of its own, to keep what it had`,
      "ts-node": `${file}: in its types list for ts-node`,
      reference: `${config}: by a reference in ${file}`,
    })[way] + (typeRoots && way !== "keeps" ? ", with node_modules among its typeRoots" : "");
  if (steps.length === 0) return [];
  const specifiers = [...new Set(steps.flatMap((step) => step.specifiers))].join(", ");
  const heirs = served.length > MAX_HEIRS && !style.isVerbose ? [`${served.length} further configs`] : served;
  const lines = [...steps.map(describe), ...heirs.map((config) => `${config}: through an edit above`)];
  return [
    `${style.action === "fix" ? "Loaded" : "The patch loads"} ${specifiers}:`,
    ...indented(firstOf(lines, MAX_STEPS, style, String)),
    ...(steps.some((step) => step.endsAutomaticTypes) ? [AUTOMATIC_TYPES_END] : []),
  ];
}

export function notLoaded({ obstacles }: LoadingEntry, style: Style): string[] {
  const describe = ({ config, cause }: Obstacle): string =>
    `Not loaded in ${config}, as ${cause}. It was checked as it is.`;
  return firstOf(obstacles, MAX_STEPS, style, describe);
}

export function unseenReferences({ byReference }: LoadingEntry): string[] {
  if (byReference.length === 0) return [];
  return [
    `In ${byReference.join(", ")}, the types load by a reference and not through compilerOptions.types.`,
    "A tool that reads only a config's options will not see them: ts-node, Jest's config loader, tsdown, svelte-package, dts-bundle-generator, tsc-files.",
  ];
}

export function listsByHand({ otherLists }: LoadingEntry): string[] {
  if (otherLists.length === 0) return [];
  return [
    "These take the place of a config's types list. Each needs an edit by hand, or its check can fail:",
    ...indented(otherLists.map(({ file, part, specifiers }) => `${file}: add ${quoted(specifiers)} to ${part}`)),
  ];
}

export function productionNeeds({ production: { items, commands } }: LoadingEntry): string[] {
  if (items.length === 0) return [];
  return [
    `typescript is a regular dependency. A build without the dev dependencies will fail, since it lacks ${quoted(items)}.`,
    ...commands.map((command) =>
      commandLine("Unless you publish the package, make them regular dependencies", command),
    ),
  ];
}

export function howToInstall({ pack, add }: InstallSteps): string[] {
  return [
    ...pack.map((command) => commandLine("Pack a clone of the types' repository", command)),
    ...add.map((command) => commandLine("Install the types", command)),
  ];
}

export function stillToLoad({ install, lack }: LoadingEntry): string[] {
  return [
    ...howToInstall(install),
    ...(lack && lack !== "version" ? ["To see the edits that load the types, run --init --diff."] : []),
  ];
}

function quoted(items: string[]): string {
  return items.map((item) => JSON.stringify(item)).join(", ");
}
