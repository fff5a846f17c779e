// `--init`: loads the entry points, and takes in each further config that the edits affect, until none is left.
import type { Texts } from "../compilers/compiler.mts";
import { asOnDisk } from "../check/adoption.mts";
import { entriesAmong, entriesBeyond } from "../types-package/entries.mts";
import { canResolve } from "../projects/install-command.mts";
import { memoize } from "../common/collections.mts";
import { entriesLoadedBy, readProject, type Project } from "../check/project.mts";
import { NAME } from "../types-package/package.mts";
import { ConfigError, NOTHING_CHECKED, type Config, type Configs } from "../projects/configs.mts";
import type { RunState } from "../check/run-state.mts";
import { hasFiles, type Selection } from "../projects/selection.mts";
import { ProjectSet } from "../check/project-set.mts";
import { findChangedDeclarations } from "../analysis/declarations.mts";
import { findUnchecked } from "../analysis/unchecked/find.mts";
import { OtherConfigs } from "../analysis/unchecked/other-configs.mts";
import { survey, type Result, type RunOptions } from "./pipeline.mts";
import { IS_READ_ONLY, planLoading, type Loading } from "./load-types/loading.mts";

/** Ends a run before it writes anything. */
export class Refusal extends Error {
  constructor(
    message: string,
    /** The files whose packages must install the types first. */
    readonly lacking: string[] = [],
  ) {
    super(message);
  }
}

export class Adopter {
  private readonly projectOf = memoize((config: Config): Project => readProject(config, this.state));
  private readonly others: OtherConfigs;
  /** Those that the user's paths stand for. */
  private readonly named: Config[];
  /** Those that are to load the entry points. */
  private readonly adopting: Set<Config>;
  /** Also those that are only referred to, which are checked as they are. */
  private readonly checked: Set<Config>;
  private readonly unusable: Map<string, string>;

  constructor(
    private readonly state: RunState,
    private readonly configs: Configs,
    selection: Selection,
  ) {
    this.others = new OtherConfigs(state);
    this.named = selection.configs;
    this.adopting = new Set(this.named);
    this.checked = new Set(this.named);
    this.unusable = new Map(selection.unusable);
  }

  async adopt(options: RunOptions): Promise<Result> {
    const named = this.membersOf(this.named);
    if (!named.some(({ ownFiles }) => ownFiles.length > 0)) throw this.nothingToCheck();
    const loaded = entriesBeyond([], named.flatMap(entriesLoadedBy));
    const entries = options.entries ?? (loaded.length > 0 ? loaded : ["all"]);
    for (;;) {
      const result = await this.attempt(entries, options);
      if (result) return result;
    }
  }

  /** There is no result if more configs had to join. What the compilers have answered is kept for the next attempt. */
  private async attempt(entries: string[], options: RunOptions): Promise<Result | undefined> {
    const { state, others } = this;
    const projects = this.membersOf(this.checked);
    const adopting = projects.filter((project) => this.adopting.has(project.config) && this.hasCode(project));
    const loading = planLoading(state, adopting, () => entries);
    this.refuseIfBlocked(loading, adopting);
    if (await this.takeIn(loading.draft.texts)) return undefined;

    const { obstacles } = loading;
    const withoutTypes = new Set(projects.filter((project) => obstacles.has(project) || !adopting.includes(project)));
    const projectSet = new ProjectSet(state, projects, asOnDisk(entries, loading.draft, withoutTypes));
    this.refuseIfNotLoaded(projectSet, entries);
    const unchecked = findUnchecked(projectSet, others, others.besides([...this.checked]), this.unusable);
    // A sound config will be checked if an edit concerns it.
    const forGood = unchecked.filter(({ kind, cause }) => kind !== "config" || cause);
    const { planner, ...found } = survey(projectSet, { unchecked: forGood, obstacles }, options);
    for (;;) {
      const proposal = planner.propose();
      if (await this.takeIn(proposal.draft.texts)) return undefined;
      const plan = planner.verify(proposal);
      if (!plan) continue;
      const changedDeclarations = findChangedDeclarations(projectSet, found.comparison, plan.draft);
      const isAffected = (file: string): boolean => others.isAffectedBy(file, loading.draft.texts);
      const marked = unchecked.map((one) =>
        one.kind === "config" && one.cause ? { ...one, isInBuild: isAffected(one.files[0]!) } : one,
      );
      return { ...found, projectSet, unchecked: marked, plan, loading, changedDeclarations };
    }
  }

  /** Adds the configs that some edits affect, and tells whether there were any. */
  private async takeIn(edited: Texts): Promise<boolean> {
    const affected = this.others
      .besides([...this.adopting])
      .filter((file) => !this.unusable.has(file) && this.others.isAffectedBy(file, edited));
    for (const configFile of affected) {
      try {
        const opened = await this.configs.open(configFile, true);
        for (const config of opened) this.checked.add(config);
        this.adopting.add(opened.at(-1)!);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        this.unusable.set(configFile, error.message);
      }
    }
    return affected.length > 0;
  }

  private membersOf(configs: Iterable<Config>): Project[] {
    return [...configs].filter(hasFiles).map(this.projectOf);
  }

  /** A config that holds only declarations or generated files has nothing to gain. One with unchecked components has. */
  private hasCode({ ownFiles, config }: Project): boolean {
    return [...ownFiles, ...config.parsed().embedded].some((file) => !this.state.ignores(this.state.pathOf(file)));
  }

  private refuseIfBlocked({ steps, obstacles }: Loading, adopting: Project[]): void {
    const named = adopting.filter(({ config }) => this.named.includes(config));
    const blocked = named.filter((project) => obstacles.has(project));
    // A user who names a config wants it loaded, and can make it writable.
    const fatal =
      blocked.length === named.length ? blocked : blocked.filter((one) => obstacles.get(one) === IS_READ_ONLY);
    const explain = (project: Project): string =>
      `Cannot load the types in ${this.state.nameOf(project.config.configFile)}: ${obstacles.get(project)}.`;
    if (fatal.length > 0) throw new Refusal(fatal.map(explain).join("\n"));
    const lacking = steps.filter(({ file, entries }) => !canResolve(file, entries));
    if (lacking.length > 0) throw this.notInstalled(lacking.map(({ project }) => project));
  }

  /** Only the compiler can tell for certain, as when a config names the package and nothing has installed it. */
  private refuseIfNotLoaded(projectSet: ProjectSet, entries: string[]): void {
    const view = projectSet.view("with");
    const lacks = (project: Project): boolean => {
      const loaded = entriesAmong([...view.filesOf(project)]).map(({ entry }) => entry);
      return entriesBeyond(loaded, entries).length > 0;
    };
    const lacking = projectSet.projects.filter(
      (project) => !projectSet.adoption.withoutTypes.has(project) && lacks(project),
    );
    if (lacking.length > 0) throw this.notInstalled(lacking);
  }

  private nothingToCheck(): Refusal {
    const causes = [...new Set(this.state.components.causes.values())];
    const lines = causes.map((cause) => `A component cannot be checked, since ${cause}.`);
    return new Refusal([...lines, NOTHING_CHECKED].join("\n"));
  }

  private notInstalled(projects: Project[]): Refusal {
    const configs = projects.map(({ config }) => config.configFile);
    const names = configs.map((file) => this.state.nameOf(file)).join(", ");
    return new Refusal(`${names} cannot resolve the entry points of ${NAME}.`, configs);
  }
}
