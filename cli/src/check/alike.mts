// Two configs with the same options and the same globals find the same errors in a file that both have.
import type { Adoption } from "./adoption.mts";
import type { Project } from "./project.mts";
import type { RunState } from "./run-state.mts";

/** These say where the output goes, or which files there are, and the files are compared anyway. */
const NO_BEARING = new Set([
  ...["configFilePath", "outDir", "declarationDir", "rootDir", "tsBuildInfoFile", "incremental", "pretty"],
  ...["emitDeclarationOnly", "sourceMap", "inlineSourceMap", "inlineSources", "declarationMap", "removeComments"],
  ...["noEmit", "noEmitOnError", "newLine", "plugins", "typeRoots"],
]);

/** `filesOf` gives every file of a project's program. */
export function checksAlike(
  left: Project,
  right: Project,
  state: RunState,
  adoption: Adoption,
  filesOf: (project: Project) => Set<string> = ({ seen }) => seen,
): boolean {
  // A config answers for its own files, whatever further files borrow its options.
  if (left.config.configFile === right.config.configFile)
    return String(adoption.wantedBy(left)) === String(adoption.wantedBy(right));
  const settingsOf = (project: Project): string => {
    const { config, setUp } = project;
    const options = Object.entries({ ...config.facts.options, ...setUp.options }).filter(
      ([name, value]) => !NO_BEARING.has(name) && value !== undefined,
    );
    const references = config.isBorrowed ? [] : config.facts.references;
    return JSON.stringify([config.version, options.sort(), references, adoption.wantedBy(project)]);
  };
  const hasFurtherGlobals = (one: Project, other: Project): boolean =>
    [...filesOf(one)].some((file) => !filesOf(other).has(file) && state.declaresGlobals(file));
  return settingsOf(left) === settingsOf(right) && !hasFurtherGlobals(left, right) && !hasFurtherGlobals(right, left);
}
