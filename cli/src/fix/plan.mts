// Works out every edit in memory, and checks the result as a whole.
import type { Draft } from "../project/draft.mts";
import type { Member } from "../project/member.mts";
import { beyond, isAtSamePlace, isUnusedDirective, type Problem } from "../project/problems.mts";
import type { View } from "../project/view.mts";
import type { Workspace } from "../project/workspace.mts";
import type { Call } from "../survey/calls.mts";
import type { Comparison } from "../survey/compare.mts";
import { fileOfCall, type Fault, type Suspects } from "../survey/suspects.mts";
import type { Outsider } from "../survey/unchecked/outsider.mts";
import { removeDirectives } from "./search/directives.mts";
import { removeLintComments } from "./search/lint-comments.mts";
import { Locks } from "./guard/locks.mts";
import { loosen, type Loosening } from "./search/loosen.mts";
import { removeCasts, type NeedlessCast } from "./search/remove-casts.mts";
import { Trials } from "./try/trials.mts";

export interface Findings {
  comparison: Comparison;
  suspects: Suspects;
  /** The code that will not be checked. */
  unchecked: Outsider[];
  /** Why each project that cannot get the package cannot. */
  obstacles: ReadonlyMap<Member, string>;
}

export interface Plan {
  draft: Draft;
  loosened: Loosened[];
  directives: Problem[];
  casts: NeedlessCast[];
  /** The errors that the project has after the edits and lacked before. */
  left: Leftover[];
}

export interface Loosened extends Loosening {
  /** The errors that it mends. */
  errors: Problem[];
}

export interface Leftover {
  error: Problem;
  reason: string;
  /** The call that is likely to cause it. */
  call?: Call;
}

/** Edits that the trials have passed, and that the whole has yet to. */
export interface Proposal {
  draft: Draft;
  loosenings: Loosening[];
  directives: Problem[];
  casts: NeedlessCast[];
  /** The new errors that no loosened call mends. */
  remaining: Problem[];
}

export class Planner {
  private readonly locks: Locks;
  private readonly trials: Trials;

  constructor(
    private readonly workspace: Workspace,
    private readonly findings: Findings,
    private readonly keepsErrors: boolean,
  ) {
    this.locks = new Locks(workspace, findings.unchecked);
    this.trials = new Trials(workspace, findings.suspects.tracer);
  }

  propose(): Proposal {
    const { workspace, trials, locks } = this;
    const { comparison, suspects, unchecked, obstacles } = this.findings;
    const { ownErrors, newErrors, reached } = comparison;
    // Calls are loosened first, since a cast or directive that rests on one of them is still needed.
    trials.announce("Searching for the calls to loosen");
    trials.known = [...ownErrors, ...newErrors];
    const loosenings = this.keepsErrors ? [] : loosen(trials, suspects, locks, ownErrors);
    const mended = workspace.unedited.with(loosenings.flatMap(({ edits }) => edits));
    trials.announce("Searching for needless casts and directives");
    const remaining = loosenings.length > 0 ? errorsStillIn(workspace.view("with", mended), comparison) : newErrors;
    trials.known = [...ownErrors, ...remaining];
    const unused = remaining.filter((error) => isUnusedDirective(error) && !this.lockOnDirective(error));
    const { draft: withoutDirectives, directives } = removeDirectives(trials, mended, unused);
    const { draft, casts } = removeCasts({ trials, locks, unchecked, obstacles }, withoutDirectives, reached);
    return { draft: removeLintComments(trials, draft), loosenings, directives, casts, remaining };
  }

  /** Checks every project in full. If that shows a new error, there is no plan, and the next proposal avoids it. */
  verify({ draft, loosenings, directives, casts, remaining }: Proposal): Plan | undefined {
    const { workspace, trials } = this;
    const { comparison, suspects } = this.findings;
    const { ownErrors, newErrors } = comparison;
    const left = draft === workspace.unedited ? newErrors : beyond(ownErrors, workspace.check("with", draft));
    const broken = beyond(remaining, left).filter(({ file }) => file !== "");
    if (broken.length === 0) {
      const mendedFaults = suspects.faults.filter(({ error }) => !left.some((other) => isAtSamePlace(error, other)));
      return { draft, casts, directives, loosened: withErrors(loosenings, mendedFaults), left: this.explained(left) };
    }
    const unwatched = broken.filter((error) => workspace.watch(error) || !trials.watched.has(error.file));
    for (const { file } of broken) trials.watched.add(file);
    // If the trials had an eye on all that broke, no edit can be trusted.
    return unwatched.length > 0
      ? undefined
      : { draft: workspace.unedited, casts: [], directives: [], loosened: [], left: this.explained(newErrors) };
  }

  private lockOnDirective({ file }: Problem): string | undefined {
    return this.locks.on(file) ?? this.locks.onRemoval(file);
  }

  private explained(errors: Problem[]): Leftover[] {
    return errors.map((error) => {
      const call = this.findings.suspects.faults.find((fault) => isAtSamePlace(fault.error, error))?.suspects[0];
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
function errorsStillIn(view: View, { ownErrors, newErrors }: Comparison): Problem[] {
  const present = beyond(ownErrors, view.errorsIn([...new Set(newErrors.map(({ file }) => file))]));
  const added = new Set(beyond(newErrors, present));
  return present.filter((error) => !added.has(error));
}

function withErrors(loosenings: Loosening[], mended: Fault[]): Loosened[] {
  const byCall = new Map(loosenings.map((loosening) => [loosening.call, { ...loosening, errors: [] as Problem[] }]));
  for (const { error, suspects } of mended) {
    const culprit = suspects.find((call) => byCall.has(call)) ?? loosenings[0]?.call;
    if (culprit) byCall.get(culprit)!.errors.push(error);
  }
  return [...byCall.values()];
}
