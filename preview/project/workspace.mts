// A project and those that it refers to, as one set of files that can be checked without the package and with it.
import path from "node:path";
import type { Program } from "../compilers/compiler.mts";
import { progressOf } from "../report/progress.mts";
import { Draft } from "./draft.mts";
import { entriesAmong, hasEffect, rootFor, type LoadedEntry } from "./entries.mts";
import type { Problem } from "./problems.mts";
import type { Project } from "./projects.mts";
import { readSource, withoutStrays, type Source } from "./sources.mts";
import { View } from "./view.mts";

export type Mode = "with" | "without";

export interface Member {
  project: Project;
  /** The files that it checks. Those of a referenced project are checked under that project's own settings. */
  files: Set<string>;
  /** The entry points that it loads by itself. They are blanked, so that only the wanted ones count. */
  loaded: LoadedEntry[];
  wanted: string[];
}

const MAX_PROJECTS_KEPT = 3;

export class Workspace {
  readonly members: Member[] = [];
  /** The folder of the config that the user named. */
  readonly folder: string;
  /** The project's own code: no declaration file, and nothing from a dependency. */
  readonly ownFiles: Set<string>;
  readonly unedited: Draft = Draft.unedited((file) => this.source(file).text);
  private readonly sources = new Map<string, Source>();
  private readonly filesWithStrayBytes: string[];

  /** Without a list of entry points, each project gets the main one and those that it loads already. */
  constructor(projects: Project[], entries?: string[]) {
    this.folder = path.dirname(projects.at(-1)!.configFile);
    const rootsSoFar = new Set<string>();
    for (const project of projects.filter(({ config }) => config.fileNames.length > 0)) {
      const names = project.program([], new Map()).fileNames();
      const roots = new Set(project.config.fileNames);
      const isReferenced = (file: string): boolean =>
        project.config.references.length > 0 && rootsSoFar.has(file) && !roots.has(file);
      const loaded = entriesAmong(names);
      const wanted = entries ?? [".", ...loaded.filter(hasEffect).map(({ entry }) => entry)];
      this.members.push({ project, files: new Set(names.filter((file) => !isReferenced(file))), loaded, wanted });
      for (const root of roots) rootsSoFar.add(root);
    }
    this.ownFiles = new Set(this.members.flatMap(({ files }) => [...files].filter((file) => this.isOwn(file))));
    this.filesWithStrayBytes = [...this.ownFiles].filter((file) => this.source(file).hasStrayBytes);
  }

  source(file: string): Source {
    return this.sources.get(file) ?? this.sources.set(file, readSource(file)).get(file)!;
  }

  /** The first project that checks a file answers for its types. */
  memberFor(file: string): Member {
    return this.members.find(({ files }) => files.has(file))!;
  }

  view(mode: Mode, draft: Draft = this.unedited): View {
    return new View(this, draft, (member) => this.programOf(member, mode, draft));
  }

  /** The errors of every project, with progress on standard error: in all of their files, or only in some. */
  check(mode: Mode, draft: Draft, only?: Set<string>): Problem[] {
    const pass = draft === this.unedited ? `${mode} the package` : "after the edits";
    const found = this.members.flatMap((member) => {
      const errors = this.view(mode, draft).errorsOf(member, progressOf(member.project, pass), only);
      // A full check holds much memory, and a monorepo may have many.
      if (this.members.length > MAX_PROJECTS_KEPT) member.project.forget();
      return errors;
    });
    return View.distinct(found);
  }

  private programOf({ project, loaded, wanted }: Member, mode: Mode, draft: Draft): Program {
    const differing = [...this.filesWithStrayBytes, ...draft.editedFiles];
    const texts = new Map(differing.map((file) => [file, withoutStrays(draft.text(file))]));
    for (const { file } of loaded.filter(hasEffect)) texts.set(file, "export {};");
    return project.program(mode === "with" ? wanted.map(rootFor) : [], texts);
  }

  private isOwn(file: string): boolean {
    const isDependency = path.relative(this.folder, file).split(path.sep).includes("node_modules");
    return !isDependency && /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
  }
}
