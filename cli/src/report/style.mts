import type { Action } from "../fixes/pipeline.mts";

export interface Style {
  /** With `fix`, the edits have been made by the time that the report is read. */
  action: Action;
  /** True if the edits also load the entry points. */
  adopts: boolean;
  /** Those that the user chose. */
  entries?: string[];
  isVerbose: boolean;
  hasColor: boolean;
}
