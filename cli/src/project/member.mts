import type { LoadedEntry } from "./entries.mts";
import type { Project } from "./projects.mts";

/** A project as part of a run. */
export interface Member {
  project: Project;
  /** The files that its config lists. */
  roots: Set<string>;
  /** The files that it checks. Those of a referenced project are checked under that project's own settings. */
  files: Set<string>;
  /** The entry points that it loads by itself. They are blanked, so that only the wanted ones count. */
  loaded: LoadedEntry[];
  wanted: string[];
}

/** Who checks which file. */
export interface Members {
  readonly members: Member[];
  readonly ownFiles: Set<string>;
  memberFor(file: string): Member;
}
