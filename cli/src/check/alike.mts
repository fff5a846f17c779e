// Two configs with the same options and the same globals give a file the same types, and find the same errors in it.
import { memoize } from "../common/collections.mts";
import type { Adoption } from "./adoption.mts";
import type { Project } from "./project.mts";
import type { RunState } from "./run-state.mts";

/** These say where the output goes, or which files there are, and the files are compared anyway. */
const NO_BEARING = new Set([
  ...["configFilePath", "outDir", "declarationDir", "rootDir", "tsBuildInfoFile", "incremental", "pretty"],
  ...["emitDeclarationOnly", "sourceMap", "inlineSourceMap", "inlineSources", "declarationMap", "removeComments"],
  ...["noEmit", "noEmitOnError", "newLine", "plugins", "typeRoots"],
]);

export class Likeness {
  private readonly answers = memoize((left: Project) => memoize((right: Project) => this.compare(left, right)));

  constructor(
    private readonly state: RunState,
    private readonly adoption: Adoption,
    /** Gives every file of a project's program. */
    private readonly filesOf: (project: Project) => Set<string>,
  ) {}

  /** True if one can check a file for the other. */
  checkAlike(left: Project, right: Project): boolean {
    return this.answers(left)(right);
  }

  private compare(left: Project, right: Project): boolean {
    // A config answers for its own files, whatever unlisted files take its options.
    if (left.config.configFile === right.config.configFile)
      return String(this.adoption.wantedBy(left)) === String(this.adoption.wantedBy(right));
    const referencesOf = ({ config }: Project): string =>
      String(config.isForUnlistedFiles ? [] : config.facts.references);
    return (
      referencesOf(left) === referencesOf(right) &&
      this.settingsOf(left) === this.settingsOf(right) &&
      !this.hasFurtherGlobals(left, right) &&
      !this.hasFurtherGlobals(right, left)
    );
  }

  private settingsOf(project: Project): string {
    const { config, overrides } = project;
    const options = Object.entries({ ...config.facts.options, ...overrides.options }).filter(
      ([name, value]) => !NO_BEARING.has(name) && value !== undefined,
    );
    return JSON.stringify([config.version, options.sort(), this.adoption.wantedBy(project)]);
  }

  private hasFurtherGlobals(one: Project, other: Project): boolean {
    const shared = this.filesOf(other);
    return [...this.filesOf(one)].some((file) => !shared.has(file) && this.state.declaresGlobals(file));
  }
}
