// What a run finds and would do, as plain data. Every path is one that the user would write.
import type { OwnOverloads } from "../analysis/own-overloads.mts";
import type { LoadingStep } from "../fixes/load-types/steps.mts";
import type { Lock, StayReason } from "../fixes/reasons.mts";
import type { Command } from "../projects/commands.mts";
import type { InstallSteps } from "../projects/install-steps.mts";
import type { OtherList } from "../projects/other-lists.mts";
import type { ProductionNeeds } from "../projects/production.mts";
import type { FileChange } from "../text/source.mts";

export type { Command, InstallSteps, LoadingStep, OwnOverloads, StayReason };

export type Action = "report" | "fix" | "diff";

export interface RunOptions {
  paths: string[];
  /** The folder that the paths start from. */
  base: string;
  /** With `fix`, the edits have been made by the time that the result is read. */
  action: Action;
  /** True if the edits also load the entry points. */
  adopts: boolean;
  /** Those that the user chose. */
  entries?: string[];
  keepsErrors: boolean;
}

/** Ends a run before it writes anything. */
export type Refusal =
  | { kind: "too-old"; version: string; oldest: string }
  | { kind: "nothing-to-check"; causes: string[] }
  | { kind: "cannot-load"; obstacles: Obstacle[] }
  | { kind: "not-installed"; configs: string[]; install: InstallSteps }
  | { kind: "untrusted"; errors: ErrorEntry[] }
  | { kind: "own-overloads"; overloads: OwnOverloads[]; errors: ErrorEntry[]; otherEntries: string[] };

export interface Result {
  kind: "result";
  checkedFiles: number;
  calls: CallEntry[];
  /** How many errors the package adds, and how many it takes away. A run that writes may leave the second at 0. */
  newErrors: number;
  goneErrors: number;
  ownErrors?: OwnErrors;
  loosened: LoosenedEntry[];
  /** The errors that the project has after the edits and lacked before. */
  left: UnmendedEntry[];
  possibleBugs: BugEntry[];
  casts: CastEntry[];
  directives: { place: Place; name: string }[];
  unchecked: UncheckedEntry[];
  /** The shipped files whose declarations change. */
  changedDeclarations: { file: string; namesPackage: boolean }[];
  ownOverloads: OwnOverloads[];
  warnings: Warning[];
  loading: LoadingEntry;
  format: Command[];
  /** With absolute paths. */
  changes: FileChange[];
  /** The folder that the paths of a patch start from. */
  patchRoot: string;
}

/** Both count from 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface ErrorEntry {
  /** An error of a whole project has none. */
  place?: Place;
  code: number;
  message: string;
  /** The line of the place, and how much of it is at fault. */
  excerpt?: { line: string; length: number };
}

export interface OwnErrors {
  /** Unresolved imports come first, since they cause others. */
  all: ErrorEntry[];
  unresolvedImports: number;
  /** Empty if the run has one project. */
  byProject: { project: string; count: number }[];
}

export interface CallEntry {
  place: Place;
  name: string;
  before: string;
  after: string;
  gains: boolean;
}

export interface LoosenedEntry {
  call: CallEntry;
  /** The call after the edit. */
  text: string;
  errors: ErrorEntry[];
  /** The published exports whose types it keeps, each with what would be wrong otherwise. */
  exports: { name: string; wrong: "names-package" | "read-as-built" }[];
}

export interface UnmendedEntry {
  error: ErrorEntry;
  /** The call that is likely to cause it. */
  call?: CallEntry & { isInJavaScript: boolean };
  reason: Lock | { kind: "keep-errors" | "no-edit" | "directive-needed" };
}

export interface BugEntry {
  place: Place;
  message: string;
  isHidden: boolean;
  hasComment: boolean;
}

export interface CastEntry {
  place: Place;
  target: string;
  /** Why it is not removed, if it is not. */
  stays?: StayReason;
}

export interface UncheckedEntry {
  kind: "config" | "importers" | "embedded" | "templates";
  files: string[];
  cause?: string;
  checker?: string;
  /** True if the run may have broken it. */
  isAtRisk: boolean;
}

export type Warning =
  | Extract<Refusal, { kind: "too-old" }>
  | { kind: "no-typescript"; config?: string; version: string }
  | { kind: "stand-in"; version: string; ownVersion: string }
  | { kind: "other-copy"; installed: string; version: string }
  | { kind: "entries-left-out"; entries: string[] };

export interface Obstacle {
  config: string;
  /** It reads on from "as". */
  cause: string;
}

export interface LoadingEntry {
  steps: LoadingStep[];
  /** The configs that a step for another serves as well. */
  served: string[];
  obstacles: Obstacle[];
  /** The configs that have edited files and load the types by a reference or an import, which some tools never read. */
  byReference: string[];
  install: InstallSteps;
  /** What a build lacks if it runs without the development dependencies. */
  production: ProductionNeeds;
  /** The lists that override a config's, each with the items that it must get by hand. */
  otherLists: (OtherList & { specifiers: string[] })[];
  /** Whether some project lacks the types as it stands on the disk, and if so whether its build needs them, or their version. */
  lack?: "needed" | "version" | "harmless";
}
