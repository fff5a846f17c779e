import type { FileSpan } from "../../compilers/compiler.mts";

/** What speaks against some edits. */
export interface Objection {
  /** What the edits would change. */
  to: "errors" | "JavaScript" | "exports";
  file: string;
  /** The code that may be at fault, as spans of the unedited text. */
  behind: FileSpan[];
}
