// Works out every edit in memory, and checks the result as a whole.
import type { Draft } from "../text/draft.mts";
import type { Project } from "../check/project.mts";
import { subtract, isAtSamePlace, isUnusedDirective, type TracedError } from "../check/errors.mts";
import type { View } from "../check/view.mts";
import type { ProjectSet } from "../check/project-set.mts";
import type { Call } from "../analysis/calls.mts";
import type { Comparison } from "../analysis/compare.mts";
import { fileOfCall, type BlamedError, type Suspects } from "../analysis/suspects.mts";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";
import { removeDirectives } from "./comments/directives.mts";
import { removeLintComments } from "./comments/lint-comments.mts";
import { Locks } from "./locks.mts";
import { loosen, type Loosening } from "./loosen/loosen.mts";
import { removeCasts, type NeedlessCast } from "./casts/remove-casts.mts";
import { Trials } from "../trial/trials.mts";

export interface Findings {
  comparison: Comparison;
  suspects: Suspects;
  /** The code that will not be checked. */
  unchecked: UncheckedCode[];
  /** Why each project that cannot get the package cannot. */
  obstacles: ReadonlyMap<Project, string>;
}

export interface Plan {
  draft: Draft;
  loosened: Loosened[];
  directives: TracedError[];
  casts: NeedlessCast[];
  /** The errors that the project has after the edits and lacked before. */
  left: UnmendedError[];
}

export interface Loosened extends Loosening {
  /** The errors that it mends. */
  errors: TracedError[];
}

export interface UnmendedError {
  error: TracedError;
  reason: string;
  /** The call that is likely to cause it. */
  call?: Call;
}

/** Edits that the trials have passed, and that the whole has yet to. */
export interface Proposal {
  draft: Draft;
  loosenings: Loosening[];
  directives: TracedError[];
  casts: NeedlessCast[];
  /** The new errors that no loosened call mends. */
  remaining: TracedError[];
}

export class Planner {
  private readonly locks: Locks;
  private readonly trials: Trials;

  constructor(
    private readonly projectSet: ProjectSet,
    private readonly findings: Findings,
    private readonly keepsErrors: boolean,
  ) {
    this.locks = new Locks(projectSet, findings.unchecked);
    this.trials = new Trials(projectSet, findings.suspects.tracer);
  }

  propose(): Proposal {
    const { projectSet, trials, locks } = this;
    const { comparison, suspects, unchecked, obstacles } = this.findings;
    const { ownErrors, newErrors, reached } = comparison;
    // Calls are loosened first, since a cast or directive that rests on one of them is still needed.
    trials.announce("Searching for the calls to loosen");
    trials.known = [...ownErrors, ...newErrors];
    const loosenings = this.keepsErrors ? [] : loosen(trials, suspects, locks, ownErrors);
    const mended = projectSet.unedited.with(loosenings.flatMap(({ edits }) => edits));
    trials.announce("Searching for needless casts and directives");
    const remaining = loosenings.length > 0 ? errorsStillIn(projectSet.view("with", mended), comparison) : newErrors;
    trials.known = [...ownErrors, ...remaining];
    const unused = remaining.filter((error) => isUnusedDirective(error) && !this.lockOnDirective(error));
    const { draft: withoutDirectives, directives } = removeDirectives(trials, mended, unused);
    const { draft, casts } = removeCasts({ trials, locks, unchecked, obstacles }, withoutDirectives, reached);
    return { draft: removeLintComments(trials, draft), loosenings, directives, casts, remaining };
  }

  /** Checks every project in full. If that shows a new error, there is no plan, and the next proposal avoids it. */
  verify({ draft, loosenings, directives, casts, remaining }: Proposal): Plan | undefined {
    const { projectSet, trials } = this;
    const { comparison, suspects } = this.findings;
    const { ownErrors, newErrors } = comparison;
    const left = draft === projectSet.unedited ? newErrors : subtract(ownErrors, projectSet.check("with", draft));
    const broken = subtract(remaining, left).filter(({ file }) => file !== "");
    if (broken.length === 0) {
      const mendedFaults = suspects.blamed.filter(({ error }) => !left.some((other) => isAtSamePlace(error, other)));
      return { draft, casts, directives, loosened: withErrors(loosenings, mendedFaults), left: this.explained(left) };
    }
    const unwatched = broken.filter((error) => projectSet.watch(error) || !trials.watched.has(error.file));
    for (const { file } of broken) trials.watched.add(file);
    // If the trials had an eye on all that broke, no edit can be trusted.
    return unwatched.length > 0
      ? undefined
      : { draft: projectSet.unedited, casts: [], directives: [], loosened: [], left: this.explained(newErrors) };
  }

  private lockOnDirective({ file }: TracedError): string | undefined {
    return this.locks.on(file) ?? this.locks.onRemoval(file);
  }

  private explained(errors: TracedError[]): UnmendedError[] {
    return errors.map((error) => {
      const call = this.findings.suspects.blamed.find((fault) => isAtSamePlace(fault.error, error))?.suspects[0];
      const lock = call ? this.locks.onCode(fileOfCall(call)) : this.lockOnDirective(error);
      const reason = this.keepsErrors && call ? "--keep-errors loosens no call" : lock;
      const otherwise = isUnusedDirective(error)
        ? "the directive cannot go without another error or a change to the program"
        : "no edit to a call mends it without another error or a change to the declarations";
      return { error, call, reason: reason ?? otherwise };
    });
  }
}

/** The new errors that a draft has not mended. A call that went back to its loose type may need its directive again. */
function errorsStillIn(view: View, { ownErrors, newErrors }: Comparison): TracedError[] {
  const present = subtract(ownErrors, view.errorsIn([...new Set(newErrors.map(({ file }) => file))]));
  const added = new Set(subtract(newErrors, present));
  return present.filter((error) => !added.has(error));
}

function withErrors(loosenings: Loosening[], mended: BlamedError[]): Loosened[] {
  const byCall = new Map(
    loosenings.map((loosening) => [loosening.call, { ...loosening, errors: [] as TracedError[] }]),
  );
  for (const { error, suspects } of mended) {
    const culprit = suspects.find((call) => byCall.has(call)) ?? loosenings[0]?.call;
    if (culprit) byCall.get(culprit)!.errors.push(error);
  }
  return [...byCall.values()];
}
