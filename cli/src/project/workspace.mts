// The projects of a run, as one set of files that can be checked without the package and with it.
import type { Diagnostic } from "../compilers/compiler.mts";
import type { Adoption } from "./adoption.mts";
import type { Draft } from "./draft.mts";
import { BUILT_IN } from "./entries.mts";
import { groupBy, remembered } from "./lists.mts";
import type { Member } from "./member.mts";
import type { Problem } from "./problems.mts";
import type { Variant } from "./programs.mts";
import type { Scope } from "./scope.mts";
import { withoutStrays } from "./sources.mts";
import { isJavaScript, mayCallBuiltIns } from "./syntax.mts";
import { View, type Members } from "./view.mts";

export type Mode = "with" | "without";

export class Workspace implements Members {
  readonly ownFiles: Set<string>;
  readonly unedited: Draft;
  /** The project that answers for a file's types: one that gets the package, and lists the file if any does. */
  readonly memberFor = remembered((file: string): Member => {
    const checking = this.members.filter(({ files }) => files.has(file));
    const adopting = checking.filter((member) => !this.adoption.bystanders.has(member));
    return adopting.find(({ roots }) => roots.has(file)) ?? adopting[0] ?? checking[0]!;
  });
  private readonly watchers = new Map<string, Set<Member>>();

  constructor(
    readonly scope: Scope,
    readonly members: Member[],
    readonly adoption: Adoption,
  ) {
    this.ownFiles = new Set(members.flatMap(({ ownFiles }) => ownFiles));
    this.unedited = scope.unedited;
  }

  /**
   * A trial asks one project about a file, those that lack the package, and those that have had a new error there.
   * The last check asks them all.
   */
  askedAbout(file: string): Member[] {
    const first: Member | undefined = this.memberFor(file);
    const lacking = [...this.adoption.bystanders].filter(({ files }) => files.has(file));
    return [...new Set([...(first ? [first] : []), ...lacking, ...(this.watchers.get(file) ?? [])])];
  }

  /** Has the trials ask the project that has an error. It is false if they did so already. */
  watch({ file, member }: Problem): boolean {
    const watchers = this.watchers.get(file) ?? new Set();
    this.watchers.set(file, watchers);
    return !watchers.has(member) && Boolean(watchers.add(member));
  }

  view(mode: Mode, draft: Draft = this.unedited): View {
    const loading = mode === "with" ? this.adoption.loading : undefined;
    const loadingFiles = new Set(loading?.editedFiles);
    const traced = (errors: Diagnostic[], member: Member): Problem[] =>
      [...groupBy(errors, ({ file }) => file)].flatMap(([file, inFile]) => {
        const edited = loadingFiles.has(file) ? loading! : draft;
        const shown = this.scope.components.at(file) ? draft.shown(file, inFile) : inFile;
        return shown.map((error) => ({ ...error, origin: edited.originOf(file, error.start), member }));
      });
    return new View(
      this,
      draft,
      remembered((member: Member) => this.variantOf(member, mode, draft)),
      traced,
    );
  }

  /** The errors of every project: in all of their files, or only in some. */
  check(mode: Mode, draft: Draft, only?: Set<string>): Problem[] {
    const pass = draft === this.unedited ? `${mode} the package` : "after the edits";
    const view = this.view(mode, draft);
    // What a project loads by itself is part of its build, and the tool's own copy is not.
    const checksNewFiles = this.adoption.loading !== undefined;
    const found = this.members.flatMap((member) => {
      const { configFile, version } = member.project;
      const step = `Checking ${this.scope.nameOf(configFile)} ${pass} (TypeScript ${version})`;
      this.scope.progress(step);
      const onProgress = (done: number, total: number): void => this.scope.progress(step, `${done}/${total} files`);
      const isWanted = (file: string): boolean =>
        (only?.has(file) ?? true) &&
        (member.files.has(file) || (checksNewFiles && !member.seen.has(file) && !member.texts.has(file)));
      const isAsked = !only || [...only].some((file) => !this.memberFor(file) || member.files.has(file));
      if (!isAsked) return [];
      if (!only) this.scope.programs.trimBefore(member.project);
      return view.errorsOf(member, isWanted, onProgress);
    });
    return view.distinct(found);
  }

  private variantOf(member: Member, mode: Mode, draft: Draft): Variant {
    // A file of another project would cost this one a new program for nothing.
    const edited = draft.editedFiles
      .filter((file) => member.seen.has(file))
      .map((file) => [file, withoutStrays(draft.text(file))] as const);
    const needsBuiltIn = edited.some(([, text]) => text.includes(BUILT_IN));
    const { setUp, texts } =
      mode === "with" ? this.adoption.give(member, needsBuiltIn) : { setUp: member.setUp, texts: member.standIns };
    const all = new Map([...member.texts, ...texts, ...edited, ...this.declaredByBystanders(member)]);
    return this.scope.programs.variantOf(member.project, setUp, all);
  }

  /**
   * A referenced project is read from its sources, but the build reads its declarations. If it does not get the
   * package, then those of its files that the package would change must be read as it declares them.
   */
  private readonly declaredByBystanders = remembered(({ project, seen }: Member): [string, string][] =>
    [...this.adoption.bystanders]
      .filter((other) => project.referenced.has(other.project))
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
