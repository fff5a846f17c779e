// `--init`: loads the entry points, and takes in each further config that the edits affect, until none is left.
import type { Texts } from "../compilers/compiler.mts";
import { asOnDisk } from "../project/adoption.mts";
import { entriesAmong, entriesBeyond } from "../project/entries.mts";
import { canResolve } from "../project/install-command.mts";
import { remembered } from "../project/lists.mts";
import { entriesLoadedBy, readMember, type Member } from "../project/member.mts";
import { NAME } from "../project/package.mts";
import { ConfigError, NOTHING_CHECKED, type Project, type Projects } from "../project/projects.mts";
import type { Scope } from "../project/scope.mts";
import { hasFiles, type Selection } from "../project/selection.mts";
import { Workspace } from "../project/workspace.mts";
import { findChangedDeclarations } from "../survey/declarations.mts";
import { findUnchecked } from "../survey/unchecked/find.mts";
import { OtherConfigs } from "../survey/unchecked/other-configs.mts";
import { survey, type Result, type Wishes } from "./examine.mts";
import { IS_READ_ONLY, planLoading, type Loading } from "./load/loading.mts";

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
  private readonly memberOf = remembered((project: Project): Member => readMember(project, this.scope));
  private readonly others: OtherConfigs;
  /** Those that the user's paths stand for. */
  private readonly named: Project[];
  /** Those that are to load the entry points. */
  private readonly adopting: Set<Project>;
  /** Also those that are only referred to, which are checked as they are. */
  private readonly checked: Set<Project>;
  private readonly unusable: Map<string, string>;

  constructor(
    private readonly scope: Scope,
    private readonly projects: Projects,
    selection: Selection,
  ) {
    this.others = new OtherConfigs(scope);
    this.named = selection.projects;
    this.adopting = new Set(this.named);
    this.checked = new Set(this.named);
    this.unusable = new Map(selection.unusable);
  }

  async adopt(wishes: Wishes): Promise<Result> {
    const named = this.membersOf(this.named);
    if (!named.some(({ ownFiles }) => ownFiles.length > 0)) throw this.nothingToCheck();
    const loaded = entriesBeyond([], named.flatMap(entriesLoadedBy));
    const entries = wishes.entries ?? (loaded.length > 0 ? loaded : ["all"]);
    for (;;) {
      const result = await this.attempt(entries, wishes);
      if (result) return result;
    }
  }

  /** There is no result if more configs had to join. What the compilers have answered is kept for the next attempt. */
  private async attempt(entries: string[], wishes: Wishes): Promise<Result | undefined> {
    const { scope, others } = this;
    const members = this.membersOf(this.checked);
    const adopting = members.filter((member) => this.adopting.has(member.project) && this.hasCode(member));
    const loading = planLoading(scope, adopting, () => entries);
    this.refuseIfBlocked(loading, adopting);
    if (await this.takeIn(loading.draft.texts)) return undefined;

    const { obstacles } = loading;
    const bystanders = new Set(members.filter((member) => obstacles.has(member) || !adopting.includes(member)));
    const workspace = new Workspace(scope, members, asOnDisk(entries, loading.draft, bystanders));
    this.refuseIfNotLoaded(workspace, entries);
    const unchecked = findUnchecked(workspace, others, others.besides([...this.checked]), this.unusable);
    // A sound config will be checked if an edit concerns it.
    const forGood = unchecked.filter(({ kind, cause }) => kind !== "config" || cause);
    const { planner, ...found } = survey(workspace, { unchecked: forGood, obstacles }, wishes);
    for (;;) {
      const proposal = planner.propose();
      if (await this.takeIn(proposal.draft.texts)) return undefined;
      const plan = planner.verify(proposal);
      if (!plan) continue;
      const changedDeclarations = findChangedDeclarations(workspace, found.comparison, plan.draft);
      const isAffected = (file: string): boolean => others.isAffectedBy(file, loading.draft.texts);
      const marked = unchecked.map((one) =>
        one.kind === "config" && one.cause ? { ...one, isInBuild: isAffected(one.files[0]!) } : one,
      );
      return { ...found, workspace, unchecked: marked, plan, loading, changedDeclarations };
    }
  }

  /** Adds the configs that some edits affect, and tells whether there were any. */
  private async takeIn(edited: Texts): Promise<boolean> {
    const affected = this.others
      .besides([...this.adopting])
      .filter((file) => !this.unusable.has(file) && this.others.isAffectedBy(file, edited));
    for (const configFile of affected) {
      try {
        const opened = await this.projects.open(configFile, true);
        for (const project of opened) this.checked.add(project);
        this.adopting.add(opened.at(-1)!);
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        this.unusable.set(configFile, error.message);
      }
    }
    return affected.length > 0;
  }

  private membersOf(projects: Iterable<Project>): Member[] {
    return [...projects].filter(hasFiles).map(this.memberOf);
  }

  /** A config that holds only declarations or generated files has nothing to gain. One with unchecked components has. */
  private hasCode({ ownFiles, project }: Member): boolean {
    return [...ownFiles, ...project.layout().embedded].some((file) => !this.scope.ignores(this.scope.pathOf(file)));
  }

  private refuseIfBlocked({ steps, obstacles }: Loading, adopting: Member[]): void {
    const named = adopting.filter(({ project }) => this.named.includes(project));
    const blocked = named.filter((member) => obstacles.has(member));
    // A user who names a config wants it loaded, and can make it writable.
    const fatal =
      blocked.length === named.length ? blocked : blocked.filter((one) => obstacles.get(one) === IS_READ_ONLY);
    const explain = (member: Member): string =>
      `Cannot load the types in ${this.scope.nameOf(member.project.configFile)}: ${obstacles.get(member)}.`;
    if (fatal.length > 0) throw new Refusal(fatal.map(explain).join("\n"));
    const lacking = steps.filter(({ file, entries }) => !canResolve(file, entries));
    if (lacking.length > 0) throw this.notInstalled(lacking.map(({ member }) => member));
  }

  /** Only the compiler can tell for certain, as when a config names the package and nothing has installed it. */
  private refuseIfNotLoaded(workspace: Workspace, entries: string[]): void {
    const view = workspace.view("with");
    const lacks = (member: Member): boolean => {
      const loaded = entriesAmong([...view.filesOf(member)]).map(({ entry }) => entry);
      return entriesBeyond(loaded, entries).length > 0;
    };
    const lacking = workspace.members.filter((member) => !workspace.adoption.bystanders.has(member) && lacks(member));
    if (lacking.length > 0) throw this.notInstalled(lacking);
  }

  private nothingToCheck(): Refusal {
    const causes = [...new Set(this.scope.components.causes.values())];
    const lines = causes.map((cause) => `A component cannot be checked, since ${cause}.`);
    return new Refusal([...lines, NOTHING_CHECKED].join("\n"));
  }

  private notInstalled(members: Member[]): Refusal {
    const configs = members.map(({ project }) => project.configFile);
    const names = configs.map((file) => this.scope.nameOf(file)).join(", ");
    return new Refusal(`${names} cannot resolve the entry points of ${NAME}.`, configs);
  }
}
