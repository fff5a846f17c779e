// Shows whether each file of a config does with some `types` list. A runner such as ts-node checks a file alone,
// so it must not pass by a package that only another file imports.
import type { ConfigIndex } from "../../analysis/config-index.mts";
import type { Variant } from "../../check/programs.mts";
import type { Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import { groupBy } from "../../common/collections.mts";
import type { CompilerError } from "../../compilers/compiler.mts";
import type { Config } from "../../projects/configs.mts";

interface FileCheck {
  file: string;
  /** True if it has no error with a list that it lacks with none. */
  passesWith: (types: string[]) => boolean;
}

/** `entries` are the first files of the packages that are in doubt. The files that the config leaves out count too. */
export function* fileChecksOf(
  config: Config,
  entries: string[],
  index: ConfigIndex,
  state: RunState,
): Iterable<FileCheck> {
  for (const listed of [config, index.unlistedConfigOf(config) ?? []].flat().map((one) => index.projectOf(one))) {
    state.progress(`Finding the @types packages needed by ${listed.name}`);
    const project = { ...listed, texts: index.textsInBuildOf(listed) };
    for (const { roots, files } of groupsOf(project, entries, state)) {
      const variantWith = oneAtATime(project, roots, state);
      const automatic = state.programs.variantOf(project.config, { ...project.setUp, roots }, project.texts);
      for (const file of files) yield { file, passesWith: (types) => !addsError(variantWith(types), automatic, file) };
    }
    state.programs.drop(project.config);
  }
}

/** Files that bring the same packages by themselves can share a program, with all the files that bring no more. */
function groupsOf(project: Project, entries: string[], state: RunState): { roots: string[]; files: string[] }[] {
  const importers = state.programs.variantOf(project.config, project.setUp, project.texts).program().importers();
  const bringers = entries.map((entry) => {
    const reached = new Set([entry]);
    // A set also visits what is added while it is iterated.
    for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
    return reached;
  });
  const broughtBy = (file: string): string => bringers.map((reached) => Number(reached.has(file))).join("");
  const groups = [...groupBy(project.sourceFiles, broughtBy).values()].map((files) => {
    const bringsNoMore = (root: string): boolean => bringers.every((one) => !one.has(root) || one.has(files[0]!));
    return { roots: [...new Set([...project.setUp.roots.filter(bringsNoMore), ...files])], files };
  });
  // A declaration file is only ever checked with the whole program.
  const declarations = [...project.checkedFiles].filter((file) => !state.isSource(file));
  return [...groups, { roots: project.setUp.roots, files: declarations }];
}

/** Keeps only the program of the latest list in memory. */
function oneAtATime(project: Project, roots: string[], { programs }: RunState): (types: string[]) => Variant {
  let latest: { types: string[]; variant: Variant } | undefined;
  return (types) => {
    if (!latest || String(latest.types) !== String(types)) {
      programs.drop(project.config);
      const setUp = { ...project.setUp, roots, options: { ...project.setUp.options, types } };
      latest = { types, variant: programs.variantOf(project.config, setUp, project.texts) };
    }
    return latest.variant;
  };
}

function addsError(listed: Variant, automatic: Variant, file: string): boolean {
  const errors = listed.fileNames().has(file) ? listed.errorsIn([file]) : [];
  const isKnown = ({ start }: CompilerError): boolean => automatic.errorsIn([file]).some((one) => one.start === start);
  return !errors.every(isKnown);
}
