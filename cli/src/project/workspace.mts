// The projects of a run, as one set of files that can be checked without the package and with it.
import path from "node:path";
import type { Program } from "../compilers/compiler.mts";
import { Draft } from "./draft.mts";
import { entriesAmong, entriesBeyond, rootsFor, standInFor, VIRTUAL_FILES } from "./entries.mts";
import { isInside } from "./manifest.mts";
import type { Member, Members } from "./member.mts";
import type { Problem } from "./problems.mts";
import type { Project } from "./projects.mts";
import { repositoryAround, type Repository } from "./repository.mts";
import { readSource, withoutStrays, type Source } from "./sources.mts";
import { View } from "./view.mts";

export type Mode = "with" | "without";

/** Tells what the run is busy with, and how far that step has come. */
export type Progress = (step: string, detail?: string) => void;

export interface Scope {
  /** The folders in which files may be edited. */
  folders: string[];
  /** Without a list of entry points, each project gets the main one and those that it loads already. */
  entries?: string[];
  /** The folder that the user's paths start from. */
  base: string;
  progress: Progress;
}

/** A program holds much memory, and a monorepo may have many. */
const MAX_PROJECTS_KEPT = 3;

export class Workspace implements Members {
  readonly members: Member[];
  readonly repositories: Repository[] = [];
  /** The project's own code: no declaration file, and nothing from a dependency. */
  readonly ownFiles: Set<string>;
  readonly unedited: Draft = Draft.unedited((file) => VIRTUAL_FILES.get(file) ?? this.source(file).text);
  private readonly sources = new Map<string, Source>();
  private readonly filesWithStrayBytes: string[];
  private readonly keepsPrograms: boolean;

  constructor(
    readonly projects: Project[],
    readonly scope: Scope,
  ) {
    const withFiles = projects.filter(({ config }) => config.fileNames.length > 0);
    this.keepsPrograms = withFiles.length <= MAX_PROJECTS_KEPT;
    this.members = withFiles.map((one) => this.memberOf(one));
    this.ownFiles = new Set(this.members.flatMap(({ files }) => [...files].filter((file) => this.isOwn(file))));
    this.filesWithStrayBytes = [...this.ownFiles].filter((file) => this.source(file).hasStrayBytes);
    for (const folder of scope.folders)
      if (!this.repositories.some(({ root }) => isInside(root, folder)))
        this.repositories.push(repositoryAround(folder));
  }

  source(file: string): Source {
    return this.sources.get(file) ?? this.sources.set(file, readSource(file)).get(file)!;
  }

  /** The first project that checks a file answers for its types. */
  memberFor(file: string): Member {
    return this.members.find(({ files }) => files.has(file))!;
  }

  /** A path as the user would write it. */
  nameOf(file: string): string {
    return isInside(this.scope.base, file) ? path.relative(this.scope.base, file) : file;
  }

  view(mode: Mode, draft: Draft = this.unedited): View {
    return new View(this, draft, (member) => this.programOf(member, mode, draft));
  }

  /** The errors of every project: in all of their files, or only in some. */
  check(mode: Mode, draft: Draft, only?: Set<string>): Problem[] {
    const pass = draft === this.unedited ? `${mode} the package` : "after the edits";
    const found = this.members.flatMap((member) => {
      const { configFile, version } = member.project;
      const step = `Checking ${this.nameOf(configFile)} ${pass} (TypeScript ${version})`;
      this.scope.progress(step);
      const onProgress = (done: number, total: number): void => this.scope.progress(step, `${done}/${total} files`);
      const errors = this.view(mode, draft).errorsOf(member, onProgress, only);
      this.release(member.project);
      return errors;
    });
    return View.distinct(found);
  }

  private memberOf(project: Project): Member {
    this.scope.progress(`Reading ${this.nameOf(project.configFile)}`);
    const names = project.program([], new Map()).fileNames();
    this.release(project);
    const roots = new Set(project.config.fileNames);
    const referenced = new Set([...project.referenced].flatMap(({ config }) => config.fileNames));
    const files = new Set(names.filter((file) => roots.has(file) || !referenced.has(file)));
    const loaded = entriesAmong(names);
    const wanted = this.scope.entries ?? entriesBeyond([], [".", ...loaded.map(({ entry }) => entry)]);
    return { project, roots, files, loaded, wanted };
  }

  private release(project: Project): void {
    if (!this.keepsPrograms) project.forget();
  }

  private programOf({ project, files, loaded, wanted }: Member, mode: Mode, draft: Draft): Program {
    // A file of another project would cost this one a new program for nothing.
    const isSeen = (file: string): boolean => files.has(file) || project.referenced.size > 0;
    const differing = [...this.filesWithStrayBytes, ...draft.editedFiles].filter(isSeen);
    const texts = new Map(differing.map((file) => [file, withoutStrays(draft.text(file))]));
    for (const entry of loaded) texts.set(entry.file, standInFor(entry));
    return project.program(mode === "with" ? rootsFor(wanted) : [], texts);
  }

  private isOwn(file: string): boolean {
    const isDependencyOf = (folder: string): boolean =>
      path.relative(folder, file).split(path.sep).includes("node_modules");
    return !this.scope.folders.every(isDependencyOf) && isSourceFile(file);
  }
}

export function isSourceFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
}
