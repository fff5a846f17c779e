// Works out every edit in memory, and checks the result as a whole.
import { fileOfCall, type Call } from "../analysis/calls.mts";
import type { Comparison } from "../analysis/compare.mts";
import { checkInFull, errorsOfPackageIn, errorsOfPackageAt, type Verdict } from "../analysis/full-check.mts";
import type { OwnOverloads } from "../analysis/own-overloads.mts";
import { findPossibleBugs, type PossibleBug } from "../analysis/possible-bugs.mts";
import type { PublishedTypes } from "../analysis/published-types.mts";
import { Suspects } from "../analysis/suspects.mts";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";
import {
  distinct,
  isAtSamePlace,
  isErrorInCode,
  isUnusedDirective,
  subtract,
  type TracedError,
} from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { Draft } from "../text/draft.mts";
import { TrialMemory, Trials } from "../trial/trials.mts";
import { removeCasts, type JudgedCast } from "../fixes/casts/remove-casts.mts";
import { commentOnBugs } from "../fixes/comments/bug-comments.mts";
import { removeDirectives, type Directive } from "../fixes/comments/directives.mts";
import { removeLintComments } from "../fixes/comments/lint-comments.mts";
import type { Loading } from "../fixes/load-types/plan-loading.mts";
import { Locks } from "../fixes/locks.mts";
import { loosen, withErrors, type Loosened } from "../fixes/loosen/loosen.mts";
import type { UnmendedEntry } from "./result.mts";
import { tidy } from "../fixes/tidy.mts";

export interface Findings {
  projectSet: ProjectSet;
  comparison: Comparison;
  /** The code that will not be checked. */
  unchecked: UncheckedCode[];
  published: PublishedTypes;
  loading: Loading;
  ownOverloads: OwnOverloads[];
}

interface Edits {
  draft: Draft;
  loosened: Loosened[];
  directives: Directive[];
  casts: JudgedCast[];
  possibleBugs: PossibleBug[];
  /** The possible bugs that have a comment in the code. */
  commented: Set<PossibleBug>;
}

export interface Plan extends Edits {
  /** Those that the package adds, in all the projects. */
  newErrors: TracedError[];
  /** Those that they have with the package and without it. */
  ownErrors: TracedError[];
  /** The errors that the projects have after the edits and lacked before. */
  left: { error: TracedError; call?: Call; reason: UnmendedEntry["reason"] }[];
}

/** The edits pass every trial, and still the full check finds errors. */
export interface Untrusted {
  kind: "untrusted";
  broken: TracedError[];
}

export function plan(findings: Findings, keepsErrors: boolean): Plan | Untrusted {
  const { projectSet, comparison, unchecked, published } = findings;
  const locks = new Locks(projectSet, unchecked);
  const memory = new TrialMemory(projectSet, published);
  let { newErrors } = comparison;
  // The trials ask few projects about few files. What the last check finds beyond those, the next proposal minds.
  for (;;) {
    newErrors = withFartherErrors(projectSet, newErrors);
    for (const error of newErrors) projectSet.askInTrials(error);
    const toMend = newErrors.filter((error) => !locks.goesWithDirective(error));
    const suspects = new Suspects(projectSet, memory.tracer, comparison.calls, toMend);
    const possibleBugs = findPossibleBugs(projectSet.view("with"), suspects.blamed);
    const search = { findings, memory, locks, suspects, possibleBugs, newErrors, keepsErrors };
    const { remaining, ...edits } = propose(search);
    const verdict = checkInFull(projectSet, edits.draft);
    const broken = subtract(verdict.added, remaining);
    if (broken.length === 0) return finish(search, edits, verdict);

    const further = subtract(errorsOfPackageAt(projectSet, broken), newErrors);
    const unasked = broken.filter((error) => projectSet.askInTrials(error) || !memory.fragileFiles.has(error.file));
    for (const { file } of broken) memory.fragileFiles.add(file);
    newErrors = [...newErrors, ...further];
    // If the trials had an eye on all that broke, no edit can be trusted.
    if (further.length + unasked.length === 0) return { kind: "untrusted", broken };
  }
}

/** A loosened call hides every error that it causes. The report is to list those, so such a project is checked whole. */
function withFartherErrors(projectSet: ProjectSet, errors: TracedError[]): TracedError[] {
  const mendable = errors.filter(isErrorInCode);
  const all = errorsOfPackageIn(projectSet, [...new Set(mendable.map(({ project }) => project))]);
  return [...all, ...subtract(errors, all)];
}

interface Search {
  findings: Findings;
  memory: TrialMemory;
  locks: Locks;
  suspects: Suspects;
  possibleBugs: PossibleBug[];
  newErrors: TracedError[];
  keepsErrors: boolean;
}

/** Edits that the trials have passed. `remaining` are the new errors that no loosened call mends. */
function propose(search: Search): Edits & { remaining: TracedError[] } {
  const { findings, memory, locks, suspects, possibleBugs, newErrors, keepsErrors } = search;
  const { projectSet, comparison, unchecked } = findings;
  const { calls, reached } = comparison;
  // Calls are loosened first, since a cast or directive that rests on one of them is still needed.
  const mending = new Trials(memory, "Searching for the calls to loosen", newErrors);
  const loosenings = keepsErrors ? [] : loosen(mending, suspects, locks);
  const mended = projectSet.unedited.with(loosenings.flatMap(({ edits }) => edits));
  // A call that went back to its loose type may need its directive again.
  const present =
    loosenings.length > 0 ? mending.addedErrors(projectSet.view("with", mended), filesOf(newErrors)) : newErrors;
  const remaining = subtract(present, subtract(present, newErrors));
  const gone = suspects.blamed.filter(({ error }) => !remaining.some((one) => isAtSamePlace(error, one)));
  const loosened = withErrors(loosenings, gone);

  const trials = new Trials(memory, "Searching for needless casts and directives", remaining);
  const { draft: lessDirectives, directives } = removeDirectives(trials, locks, mended, reached);
  const { draft: lessCasts, casts } = removeCasts({ trials, locks, unchecked, calls }, lessDirectives, reached);
  const tidied = tidy(trials, removeLintComments(trials, locks, lessCasts, reached));
  const { draft, commented } = commentOnBugs(trials, tidied, loosened, possibleBugs);
  return { draft, loosened, directives, casts, possibleBugs, commented, remaining };
}

function finish({ locks, suspects, newErrors, keepsErrors }: Search, edits: Edits, { added, own }: Verdict): Plan {
  return {
    ...edits,
    newErrors,
    ownErrors: own,
    left: distinct(added).map((error) => {
      const call = suspects.blamed.find((one) => isAtSamePlace(one.error, error))?.suspects[0];
      const lock = call ? locks.onCode(fileOfCall(call)) : locks.onRemoval(error.file);
      const otherwise = { kind: isUnusedDirective(error) ? "directive-needed" : "no-edit" } as const;
      return { error, call, reason: keepsErrors && call ? { kind: "keep-errors" } : (lock ?? otherwise) };
    }),
  };
}
