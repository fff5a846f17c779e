// Works out every edit in memory, and checks the result as a whole.
import type { Draft } from "../project/draft.mts";
import { beyond, isAtSamePlace, isUnusedDirective, type Problem } from "../project/problems.mts";
import type { View } from "../project/view.mts";
import type { Workspace } from "../project/workspace.mts";
import type { Call } from "../survey/calls.mts";
import type { Comparison } from "../survey/compare.mts";
import { fileOfCall, type Fault, type Suspects } from "../survey/suspects.mts";
import { removeDirectives } from "./search/directives.mts";
import { removeLintComments } from "./search/lint-comments.mts";
import { Locks } from "./guard/locks.mts";
import { loosen, type Loosening } from "./search/loosen.mts";
import { removeCasts, type NeedlessCast } from "./search/remove-casts.mts";
import { Trials } from "./try/trials.mts";

export interface Findings {
  comparison: Comparison;
  suspects: Suspects;
  hasUncheckedCode: boolean;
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

export function planEdits(workspace: Workspace, findings: Findings, keepsErrors: boolean): Plan {
  const { comparison, suspects, hasUncheckedCode } = findings;
  const { ownErrors, newErrors, reached } = comparison;
  const locks = new Locks(workspace);
  const trials = new Trials(workspace, suspects.tracer);
  const explained = (error: Problem): Leftover => {
    const call = suspects.faults.find((fault) => isAtSamePlace(fault.error, error))?.suspects[0];
    const lock = call ? locks.onCode(fileOfCall(call)) : locks.on(error.file);
    const reason = keepsErrors && call ? "--keep-errors loosens no call" : lock;
    return {
      error,
      call,
      reason: reason ?? "no edit to a call mends it without another error or a change to the declarations",
    };
  };

  for (;;) {
    // Calls are loosened first, since a cast or directive that rests on one of them is still needed.
    trials.announce("Searching for the calls to loosen");
    trials.known = [...ownErrors, ...newErrors];
    const loosenings = keepsErrors ? [] : loosen(trials, suspects, locks, ownErrors);
    const mended = workspace.unedited.with(loosenings.flatMap(({ edits }) => edits));
    trials.announce("Searching for needless casts and directives");
    const remaining = loosenings.length > 0 ? errorsStillIn(workspace.view("with", mended), comparison) : newErrors;
    trials.known = [...ownErrors, ...remaining];
    const unused = remaining.filter((error) => isUnusedDirective(error) && !locks.on(error.file));
    const { draft: withoutDirectives, directives } = removeDirectives(trials, mended, unused);
    const { draft: withoutCasts, casts } = removeCasts({ trials, locks, hasUncheckedCode }, withoutDirectives, reached);
    const draft = removeLintComments(trials, withoutCasts);

    const left = draft === workspace.unedited ? newErrors : beyond(ownErrors, workspace.check("with", draft));
    const broken = beyond(remaining, left).filter(({ file }) => file !== "");
    if (broken.length === 0) {
      const mendedFaults = suspects.faults.filter(({ error }) => !left.some((other) => isAtSamePlace(error, other)));
      return { draft, casts, directives, loosened: withErrors(loosenings, mendedFaults), left: left.map(explained) };
    }
    // The search starts again with an eye on the files that broke. If it had one already, no edit can be trusted.
    if (broken.every(({ file }) => trials.watched.has(file))) {
      return { draft: workspace.unedited, casts: [], directives: [], loosened: [], left: newErrors.map(explained) };
    }
    for (const { file } of broken) trials.watched.add(file);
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
