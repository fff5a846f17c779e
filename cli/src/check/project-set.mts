// The projects of a run, as one set of files that can be checked without the package and with it.
import type { CompilerError } from "../compilers/compiler.mts";
import type { Adoption } from "./adoption.mts";
import type { Draft } from "../text/draft.mts";
import { BUILT_IN } from "../types-package/entries.mts";
import { groupBy, memoize } from "../common/collections.mts";
import type { Project } from "./project.mts";
import type { TracedError } from "./errors.mts";
import type { Variant } from "./programs.mts";
import type { RunState } from "./run-state.mts";
import { withoutStrays } from "../text/encodings.mts";
import { isJavaScript, mayCallBuiltIns } from "../text/syntax.mts";
import { View, type Owners } from "./view.mts";

export type Mode = "with" | "without";

export class ProjectSet implements Owners {
  readonly ownFiles: Set<string>;
  readonly unedited: Draft;
  /** The project that answers for a file's types: one that gets the package, and lists the file if any does. */
  readonly ownerOf = memoize((file: string): Project => {
    const checking = this.projects.filter(({ files }) => files.has(file));
    const adopting = checking.filter((project) => !this.adoption.withoutTypes.has(project));
    return adopting.find(({ roots }) => roots.has(file)) ?? adopting[0] ?? checking[0]!;
  });
  private readonly watchers = new Map<string, Set<Project>>();

  constructor(
    readonly state: RunState,
    readonly projects: Project[],
    readonly adoption: Adoption,
  ) {
    this.ownFiles = new Set(projects.flatMap(({ ownFiles }) => ownFiles));
    this.unedited = state.unedited;
  }

  /**
   * A trial asks one project about a file, those that lack the package, and those that have had a new error there.
   * The last check asks them all.
   */
  askedAbout(file: string): Project[] {
    const first: Project | undefined = this.ownerOf(file);
    const lacking = [...this.adoption.withoutTypes].filter(({ files }) => files.has(file));
    return [...new Set([...(first ? [first] : []), ...lacking, ...(this.watchers.get(file) ?? [])])];
  }

  /** Has the trials ask the project that has an error. It is false if they did so already. */
  watch({ file, project }: TracedError): boolean {
    const watchers = this.watchers.get(file) ?? new Set();
    this.watchers.set(file, watchers);
    return !watchers.has(project) && Boolean(watchers.add(project));
  }

  view(mode: Mode, draft: Draft = this.unedited): View {
    const loading = mode === "with" ? this.adoption.loading : undefined;
    const loadingFiles = new Set(loading?.editedFiles);
    const traced = (errors: CompilerError[], project: Project): TracedError[] =>
      [...groupBy(errors, ({ file }) => file)].flatMap(([file, inFile]) => {
        const edited = loadingFiles.has(file) ? loading! : draft;
        const shown = this.state.components.at(file) ? draft.shown(file, inFile) : inFile;
        return shown.map((error) => ({ ...error, origin: edited.originOf(file, error.start), project }));
      });
    return new View(
      this,
      draft,
      memoize((project: Project) => this.variantOf(project, mode, draft)),
      traced,
    );
  }

  /** The errors of every project: in all of their files, or only in some. */
  check(mode: Mode, draft: Draft, only?: Set<string>): TracedError[] {
    const pass = draft === this.unedited ? `${mode} the package` : "after the edits";
    const view = this.view(mode, draft);
    // What a project loads by itself is part of its build, and the tool's own copy is not.
    const checksNewFiles = this.adoption.loading !== undefined;
    const found = this.projects.flatMap((project) => {
      const { configFile, version } = project.config;
      const step = `Checking ${this.state.nameOf(configFile)} ${pass} (TypeScript ${version})`;
      this.state.progress(step);
      const onProgress = (done: number, total: number): void => this.state.progress(step, `${done}/${total} files`);
      const isWanted = (file: string): boolean =>
        (only?.has(file) ?? true) &&
        (project.files.has(file) || (checksNewFiles && !project.seen.has(file) && !project.texts.has(file)));
      const isAsked = !only || [...only].some((file) => !this.ownerOf(file) || project.files.has(file));
      if (!isAsked) return [];
      if (!only) this.state.programs.trimBefore(project.config);
      return view.errorsOf(project, isWanted, onProgress);
    });
    return view.distinct(found);
  }

  private variantOf(project: Project, mode: Mode, draft: Draft): Variant {
    // A file of another project would cost this one a new program for nothing.
    const edited = draft.editedFiles
      .filter((file) => project.seen.has(file))
      .map((file) => [file, withoutStrays(draft.text(file))] as const);
    const needsBuiltIn = edited.some(([, text]) => text.includes(BUILT_IN));
    const { setUp, texts } =
      mode === "with" ? this.adoption.give(project, needsBuiltIn) : { setUp: project.setUp, texts: project.standIns };
    const all = new Map([...project.texts, ...texts, ...edited, ...this.declaredWithoutTypes(project)]);
    return this.state.programs.variantOf(project.config, setUp, all);
  }

  /**
   * A referenced project is read from its sources, but the build reads its declarations. If it does not get the
   * package, then those of its files that the package would change must be read as it declares them.
   */
  private readonly declaredWithoutTypes = memoize(({ config, seen }: Project): [string, string][] =>
    [...this.adoption.withoutTypes]
      .filter((other) => config.referenced.has(other.config))
      .flatMap((other) =>
        other.ownFiles
          .filter((file) => seen.has(file) && other.roots.has(file) && mayCallBuiltIns(this.unedited.text(file)))
          .flatMap((file): [string, string][] => {
            const declared = this.variantOf(other, "with", this.unedited).declarationText(file);
            return declared === undefined || isJavaScript(file) ? [] : [[file, declared]];
          }),
      ),
  );
}
