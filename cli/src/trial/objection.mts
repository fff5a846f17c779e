import type { FileSpan } from "../compilers/compiler.mts";
import type { Project } from "../check/project.mts";

/** What speaks against some edits. */
export interface Objection {
  /** What the edits would change. */
  to: "errors" | "JavaScript" | "exports" | "keys" | "names";
  file: string;
  /** The project that would have the error. */
  project?: Project;
  /** The code that may be at fault, as spans of the unedited text. */
  behind: FileSpan[];
}
