// What every step of a run shares: the user's files, the programs in memory, and the progress line.
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../common/collections.mts";
import { isInNodeModules, isInside } from "../common/paths.mts";
import { Components, isComponent } from "../frameworks/components.mts";
import { Shipments } from "../projects/shipments.mts";
import { repositoryAround, type Repository } from "../projects/repository.mts";
import { Draft } from "../text/draft.mts";
import { readSource } from "../text/source.mts";
import { globalsDeclaredIn } from "../text/globals.mts";
import { hasCall } from "../text/mentions.mts";
import { isSourceFile } from "../text/syntax.mts";
import { VIRTUAL_FILES } from "../types-package/entries.mts";
import { Programs } from "./programs.mts";

/** Tells what the run is busy with, and how far that step has come. */
export type Progress = (step: string, detail?: string) => void;

export class RunState {
  readonly repositories: Repository[] = [];
  /** Those of the repositories, in order. */
  readonly files: string[];
  readonly hasComponents: boolean;
  readonly shipments = new Shipments();
  readonly programs = new Programs();
  readonly source = memoize(readSource);
  readonly components = new Components(
    (file) => this.source(file).text,
    (config, { roots, texts }) =>
      this.programs.variantOf(config, { roots, options: {} }, texts).errorsIn(roots.slice(0, 1)),
  );
  readonly unedited: Draft = Draft.unedited(
    (file) =>
      VIRTUAL_FILES.get(file) ?? this.components.at(file) ?? this.components.supportAt(file) ?? this.source(file).text,
  );
  readonly hasCall = memoize((file: string): boolean =>
    hasCall(this.unedited.text(file), () => this.unedited.syntax(file)),
  );
  /** It is asked of dependencies too, whose texts are not worth keeping. */
  readonly globalsIn = memoize((file: string): string[] =>
    globalsDeclaredIn(
      file,
      isInNodeModules(file) && fs.existsSync(file) ? readSource(file).text : this.unedited.text(file),
    ),
  );
  /** Those in which a full check has found an error that no edit mends. */
  readonly filesThatFailed = new Set<string>();

  constructor(
    /** The folders in which files may be edited. */
    readonly folders: string[],
    /** The folder that the user's paths start from. */
    readonly base: string,
    readonly progress: Progress,
  ) {
    for (const folder of folders) if (!this.isInRepository(folder)) this.repositories.push(repositoryAround(folder));
    this.files = [...new Set(this.repositories.flatMap(({ files }) => files))].sort();
    this.hasComponents = this.files.some(isComponent);
  }

  /** The file on the disk that a file of a program stands for. */
  pathOf(file: string): string {
    return this.components.at(file)?.file ?? file;
  }

  /** A path as the user would write it. */
  nameOf(file: string): string {
    return isInside(this.base, file) ? path.relative(this.base, file) || "." : file;
  }

  declaresGlobals(file: string): boolean {
    return this.globalsIn(file).length > 0;
  }

  isInNamedFolder(file: string): boolean {
    return this.folders.some((folder) => isInside(folder, file));
  }

  isInRepository(file: string): boolean {
    return this.repositories.some(({ root }) => isInside(root, file));
  }

  isDependency(file: string): boolean {
    return isInNodeModules(file) && this.folders.every((folder) => isInNodeModules(path.relative(folder, file)));
  }

  /** True for the project's own code: no declaration file, and nothing from a dependency. */
  isSource(file: string): boolean {
    return isSourceFile(file) && !this.isDependency(file);
  }

  ignores(file: string): boolean {
    return this.repositories.some(({ root, ignores }) => isInside(root, file) && ignores(file));
  }
}
