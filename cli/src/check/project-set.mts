// The projects of a run, as one set of files that can be checked without the package and with it.
import { groupBy, memoize } from "../common/collections.mts";
import type { Draft } from "../text/draft.mts";
import type { Adoption } from "./adoption.mts";
import { Likeness } from "./alike.mts";
import { subtract, type TracedError } from "./errors.mts";
import type { Variant } from "./programs.mts";
import type { Project } from "./project.mts";
import { declarationsFor, refersTo } from "./references.mts";
import type { RunState } from "./run-state.mts";
import { View, type Owners } from "./view.mts";

export type Mode = "with" | "without";

export class ProjectSet implements Owners {
  readonly sourceFiles: Set<string>;
  readonly unedited: Draft;
  /** The projects that get the package, and answer for some file. */
  readonly owners: Project[];
  /** The projects that check a file: its owner first, and then each that may see it in another way. */
  readonly checkersOf = memoize((file: string): Project[] => {
    const having = this.projects.filter(({ checkedFiles }) => checkedFiles.has(file));
    const rankOf = (project: Project): number =>
      4 * Number(this.adoption.withoutTypes.has(project)) +
      2 * Number(project.config.isForUnlistedFiles) +
      Number(!project.listedFiles.has(file));
    const checkers: Project[] = [];
    for (const project of having.sort((left, right) => rankOf(left) - rankOf(right)))
      if (!checkers.some((other) => this.likeness.checkAlike(other, project))) checkers.push(project);
    return checkers;
  });
  /** The files that a project is among the checkers of. */
  readonly filesCheckedBy = memoize((project: Project): string[] =>
    [...project.checkedFiles].filter((file) => this.checkersOf(file).includes(project)),
  );
  readonly filesOwnedBy = memoize((project: Project): string[] =>
    this.filesCheckedBy(project).filter((file) => this.ownerOf(file) === project),
  );
  private readonly referencedBy = memoize((project: Project): Project[] =>
    this.projects.filter((other) => refersTo(project, other)),
  );
  private readonly likeness: Likeness;
  private readonly askedToo = new Map<string, Set<Project>>();

  constructor(
    readonly state: RunState,
    readonly projects: Project[],
    readonly adoption: Adoption,
  ) {
    this.sourceFiles = new Set(projects.flatMap(({ sourceFiles }) => sourceFiles));
    this.unedited = state.unedited;
    this.likeness = new Likeness(state, adoption, ({ programFiles }) => programFiles);
    this.owners = projects.filter((one) => !adoption.withoutTypes.has(one) && this.filesOwnedBy(one).length > 0);
  }

  /** The project that answers for a file's types: one that gets the package, and lists the file if any does. */
  ownerOf(file: string): Project {
    return this.checkersOf(file)[0]!;
  }

  /**
   * A trial asks a file's owner, the projects that lack the package, and those that have had a new error there.
   * The last check asks the rest.
   */
  askedAbout(file: string): Project[] {
    const asked = this.checkersOf(file).filter(
      (project, index) => index === 0 || this.adoption.withoutTypes.has(project),
    );
    return [...new Set([...asked, ...(this.askedToo.get(file) ?? [])])];
  }

  /** Has the trials ask the project that has an error. It is false if they did so already. */
  askInTrials({ file, project }: TracedError): boolean {
    const projects = this.askedToo.get(file) ?? new Set();
    this.askedToo.set(file, projects);
    return !projects.has(project) && Boolean(projects.add(project));
  }

  view(mode: Mode, draft: Draft = this.unedited): View {
    const variantOf: (project: Project) => Variant = memoize((project: Project) => {
      const declared = this.referencedBy(project).flatMap((other) => declarationsFor(project, other, variantOf(other)));
      return this.variantOf(project, mode, draft, declared);
    });
    return new View(this, draft, variantOf);
  }

  /** Leaves out the errors that a project has before any edit, with the package and without it. */
  withoutOwnErrors(errors: TracedError[]): TracedError[] {
    const own = [...groupBy(errors, ({ project }) => project)].flatMap(([project, some]) => {
      const present = this.view("with").errorsOf(project, filesOf(some));
      return subtract(present, subtract(present, this.view("without").errorsOf(project, filesOf(present))));
    });
    return subtract(errors, own);
  }

  private variantOf(project: Project, mode: Mode, draft: Draft, declared: [string, string][]): Variant {
    // A file of another project would cost this one a new program for nothing.
    const edited = draft.editedFiles
      .filter((file) => project.programFiles.has(file))
      .map((file) => [file, draft.text(file)] as const);
    const standIns = this.adoption.withoutTypes.has(project) ? [] : project.standIns;
    const { overrides, texts } =
      mode === "with" ? this.adoption.give(project) : { overrides: project.overrides, texts: standIns };
    const all = new Map([...project.texts, ...texts, ...edited, ...declared]);
    return this.state.programs.variantOf(project.config, overrides, all);
  }
}

export function filesOf(places: { file: string }[]): string[] {
  return [...new Set(places.map(({ file }) => file))];
}
