import type { FileSpan } from "../../compilers/compiler.mts";
import type { Member } from "../../project/member.mts";

/** What speaks against some edits. */
export interface Objection {
  /** What the edits would change. */
  to: "errors" | "JavaScript" | "exports";
  file: string;
  /** The project that would have the error. */
  member?: Member;
  /** The code that may be at fault, as spans of the unedited text. */
  behind: FileSpan[];
}
