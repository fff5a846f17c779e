// Shows whether each file of a config does with some `types` list. A runner such as ts-node checks a file alone,
// so it must not pass by a package that only another file imports.
import type { ConfigIndex } from "../../analysis/config-index.mts";
import type { Variant } from "../../check/programs.mts";
import type { Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import { groupBy, memoize } from "../../common/collections.mts";
import type { CompilerError, Overrides } from "../../compilers/compiler.mts";
import type { Config } from "../../projects/configs.mts";

interface FileGroup {
  roots: string[];
  files: string[];
  /** Those of the packages in doubt that the files do not bring by themselves. */
  lacking: string[];
}

interface FileChecks extends FileGroup {
  /** True if a file has no error with a list that it lacks with none. */
  passesWith: (file: string, types: string[]) => boolean;
}

/** `entries` are the first files of the packages that are in doubt. The files that the config leaves out count too. */
export function* fileChecksOf(
  config: Config,
  entries: string[],
  index: ConfigIndex,
  state: RunState,
): Iterable<FileChecks> {
  for (const listed of [config, index.unlistedConfigOf(config) ?? []].flat().map((one) => index.projectOf(one))) {
    state.progress(`Finding the @types packages needed by ${listed.name}`);
    const project = { ...listed, texts: index.textsInBuildOf(listed) };
    for (const group of groupsOf(project, entries, state)) {
      // With `skipLibCheck`, a name that a dependency's declarations lose turns to `any` in silence.
      const overrides = {
        ...project.overrides,
        roots: group.roots,
        options: { ...project.overrides.options, skipLibCheck: false },
      };
      const variantWith = oneAtATime(project, overrides, state);
      const automatic = state.programs.variantOf(project.config, overrides, project.texts);
      yield { ...group, passesWith: (file, types) => !addsError(variantWith(types), automatic, file) };
    }
    state.programs.drop(project.config);
  }
}

/** Files that bring the same packages by themselves can share a program, with all the files that bring no more. */
function groupsOf(project: Project, entries: string[], state: RunState): FileGroup[] {
  const importers = state.programs.variantOf(project.config, project.overrides, project.texts).program().importers();
  const bringersOf = memoize((entry: string): Set<string> => {
    const reached = new Set([entry]);
    // A set also visits what is added while it is iterated.
    for (const file of reached) for (const importer of importers.get(file) ?? []) reached.add(importer);
    return reached;
  });
  const lackedBy = (files: string[]): string[] =>
    entries.filter((entry) => !files.some((file) => bringersOf(entry).has(file)));
  const groups = [...groupBy(project.sourceFiles, (file) => String(lackedBy([file]))).values()].map((files) => {
    const lacking = lackedBy(files);
    const bringsNoMore = (root: string): boolean => !lacking.some((entry) => bringersOf(entry).has(root));
    return { roots: [...new Set([...project.overrides.roots.filter(bringsNoMore), ...files])], files, lacking };
  });
  // Declarations, those of dependencies too, are only ever read with the whole program.
  const { roots } = project.overrides;
  const declarations = [...project.programFiles].filter((file) => !state.isSource(file) && !file.endsWith(".json"));
  return [...groups, { roots, files: declarations, lacking: lackedBy(roots) }];
}

/** Keeps only the program of the latest list in memory. */
function oneAtATime(project: Project, automatic: Overrides, { programs }: RunState): (types: string[]) => Variant {
  let latest: { types: string[]; variant: Variant } | undefined;
  return (types) => {
    if (!latest || String(latest.types) !== String(types)) {
      programs.drop(project.config);
      const overrides = { ...automatic, options: { ...automatic.options, types } };
      latest = { types, variant: programs.variantOf(project.config, overrides, project.texts) };
    }
    return latest.variant;
  };
}

function addsError(listed: Variant, automatic: Variant, file: string): boolean {
  const errors = listed.fileNames().has(file) ? listed.errorsIn([file]) : [];
  const isKnown = ({ start }: CompilerError): boolean => automatic.errorsIn([file]).some((one) => one.start === start);
  return !errors.every(isKnown);
}
