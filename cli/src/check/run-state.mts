// The user's files, as every step of a run shares them.
import fs from "node:fs";
import path from "node:path";
import { Components, isComponent } from "../frameworks/components.mts";
import { Draft } from "../text/draft.mts";
import { VIRTUAL_FILES } from "../types-package/entries.mts";
import { ImportGraph } from "../projects/import-graph.mts";
import { memoize } from "../common/collections.mts";
import { isInNodeModules, isInside } from "../common/manifest.mts";
import { Programs } from "./programs.mts";
import { repositoryAround, type Repository } from "../projects/repository.mts";
import { NEW_SOURCE, readSource, type Source } from "../text/encodings.mts";
import { isSourceFile } from "../text/syntax.mts";

/** Tells what the run is busy with, and how far that step has come. */
export type Progress = (step: string, detail?: string) => void;

export class RunState {
  readonly repositories: Repository[] = [];
  /** Those of the repositories, in order. */
  readonly files: string[];
  readonly programs = new Programs();
  readonly imports = new ImportGraph();
  /** A file that does not exist is empty. */
  readonly source = memoize((file: string): Source => (fs.existsSync(file) ? readSource(file) : NEW_SOURCE));
  readonly components: Components;
  readonly unedited: Draft = Draft.unedited(
    (file) => VIRTUAL_FILES.get(file) ?? this.components.at(file) ?? this.source(file).text,
  );

  constructor(
    /** The folders in which files may be edited. */
    readonly folders: string[],
    /** The folder that the user's paths start from. */
    readonly base: string,
    readonly progress: Progress,
  ) {
    for (const folder of folders)
      if (!this.repositories.some(({ root }) => isInside(root, folder)))
        this.repositories.push(repositoryAround(folder));
    this.files = [...new Set(this.repositories.flatMap(({ files }) => files))].sort();
    this.components = new Components(this.files.filter(isComponent), this.imports, (file) => this.source(file).text);
  }

  /** The file on the disk that a file of a program stands for. */
  pathOf(file: string): string {
    return this.components.at(file)?.file ?? file;
  }

  /** A path as the user would write it. */
  nameOf(file: string): string {
    return isInside(this.base, file) ? path.relative(this.base, file) || "." : file;
  }

  /** True for the project's own code: no declaration file, and nothing from a dependency. */
  isOwn(file: string): boolean {
    const isDependencyOf = (folder: string): boolean => isInNodeModules(path.relative(folder, file));
    return isSourceFile(file) && !this.folders.every(isDependencyOf);
  }

  ignores(file: string): boolean {
    return this.repositories.some(({ root, ignores }) => isInside(root, file) && ignores(file));
  }
}
