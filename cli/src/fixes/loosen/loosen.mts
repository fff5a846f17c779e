// Mends new errors by putting the calls that cause them back on a loose type, as few of them as it can.
import { fileOfCall, type Call } from "../../analysis/calls.mts";
import type { BlamedError, Suspects } from "../../analysis/suspects.mts";
import { distinct, type TracedError } from "../../check/errors.mts";
import { memoize } from "../../common/collections.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import { spanOf } from "../../text/syntax.mts";
import { bisect, type Choices } from "../../trial/bisect.mts";
import type { Objection } from "../../trial/objection.mts";
import { changedExports, exportsOf, hasDeclarationsEmitted } from "../../trial/same-exports.mts";
import { editsOf, type Rewrite, type Trials } from "../../trial/trials.mts";
import type { Locks } from "../locks.mts";
import { looseFormsOf, withBuiltInForms } from "./loose-forms.mts";

export interface Loosening {
  call: Call;
  edits: Edit[];
}

export interface Loosened extends Loosening {
  /** The errors that it mends. */
  errors: TracedError[];
}

interface Suspect extends Rewrite {
  call: Call;
}

/** How many suspects of each remaining error go back to their built-in types, in each round. */
const ROUNDS = [1, 2, 4, 8, 16, 16];

export function loosen(trials: Trials, suspects: Suspects, locks: Locks): Loosening[] {
  const { projectSet } = trials;
  const formsOf = memoize((call: Call) =>
    looseFormsOf(
      call,
      projectSet.view("without"),
      projectSet.view("with"),
      projectSet.ownerOf(fileOfCall(call)).config,
    ),
  );
  // The first trial ends the program that knows these types already.
  for (const blamed of suspects.blamed)
    editableAmong(blamed.suspects, locks)
      .slice(0, ROUNDS[0])
      .forEach((call) => formsOf(call));
  // An inner call comes first, since its edit and that of an outer one can meet at one position.
  const calls = callsThatMend(trials, suspects, locks).sort((a, b) => a.node.getWidth() - b.node.getWidth());
  if (calls.length === 0) return [];
  const files = filesAtStake(trials, suspects, calls);
  const chosen = [...bestForms(trials, locks, calls, formsOf, files)]
    .map(([suspect, index]) => ({ ...suspect, forms: [suspect.forms[index]!] }))
    .filter(({ forms }) => forms[0]!.length > 0);
  // Code that needs the exact type has an error under every form, which the search took as given.
  const harmless = trials.harmless((edits) => projectSet.unedited.with(edits), chosen, {
    files,
    tolerates: locks.goesWithDirective,
  });
  return chosen.filter((suspect) => harmless.has(suspect)).map(({ call, forms }) => ({ call, edits: forms[0]! }));
}

function editableAmong(calls: Call[], locks: Locks): Call[] {
  return calls.filter((call) => !locks.onCode(fileOfCall(call)));
}

function filesAtStake(trials: Trials, { blamed }: Suspects, calls: Call[]): string[] {
  return trials.filesFor([...blamed.map(({ error }) => error), ...calls.map(({ node }) => spanOf(node))]);
}

/** Enough calls to mend every error that can be mended. Some may be innocent. */
function callsThatMend(trials: Trials, suspects: Suspects, locks: Locks): Call[] {
  const { projectSet } = trials;
  const calls = new Set<Call>();
  let remaining = suspects.blamed.map((fault) => fault.suspects);
  for (const count of ROUNDS) {
    const { size } = calls;
    for (const ofError of remaining) for (const call of editableAmong(ofError, locks).slice(0, count)) calls.add(call);
    if (calls.size === size) continue;
    const files = filesAtStake(trials, suspects, [...calls]);
    const view = projectSet.view("with", withBuiltInForms(projectSet.unedited, [...calls]));
    const errors = distinct(trials.addedErrors(view, files)).filter((error) => !locks.goesWithDirective(error));
    remaining = errors.map((error) => suspects.behind(view, error));
  }
  return [...calls];
}

/** Takes each call from its built-in types to the best form that brings no error back. The first is no edit at all. */
function bestForms(
  trials: Trials,
  locks: Locks,
  calls: Call[],
  formsOf: (call: Call) => Edit[][],
  files: string[],
): Choices<Suspect> {
  const { projectSet } = trials;
  const [without, withPackage] = [projectSet.view("without"), projectSet.view("with")];
  const all = calls.map((call) => ({
    call,
    place: spanOf(call.node),
    forms: [[], ...formsOf(call)],
  }));
  const declaring = new Set(
    calls
      .map(fileOfCall)
      .filter((file) => hasDeclarationsEmitted(projectSet, file) || trials.memory.published.isShipped(file)),
  );
  const exports = [exportsOf(withPackage, declaring), exportsOf(without, declaring)];

  const draftOf = (choices: Choices<Suspect>): Draft =>
    withBuiltInForms(
      projectSet.unedited.with(all.flatMap((one) => (choices.has(one) ? one.forms[choices.get(one)!]! : []))),
      all.filter((one) => !choices.has(one)).map(({ call }) => call),
    );
  const known = trials.addedErrors(projectSet.view("with", draftOf(new Map())), files);
  const further = (choices: Choices<Suspect>): Objection[] => {
    const written = projectSet.unedited.with(editsOf(choices));
    const objections = trials.changedJavaScript(written);
    const view = projectSet.view("with", written);
    if (objections.length > 0 || changedExports(projectSet, view, exports).length === 0) return objections;
    // An export may rest on several calls, of which only some go back.
    const loosened = [...choices].flatMap(([{ call }, form]) => (form > 0 ? [call] : []));
    const partly = exportsOf(projectSet.view("with", withBuiltInForms(projectSet.unedited, loosened)), declaring);
    return changedExports(projectSet, view, [...exports, partly]);
  };
  const tryOut = (choices: Choices<Suspect>): Objection[] =>
    trials.objections(draftOf(choices), {
      files,
      known,
      tolerates: locks.goesWithDirective,
      further: () => further(choices),
    });
  return bisect<Suspect>(all, tryOut).accepted;
}

/** Gives each mended error to the likeliest of the loosened calls. */
export function withErrors(loosenings: Loosening[], mended: BlamedError[]): Loosened[] {
  const byCall = new Map(
    loosenings.map((loosening) => [loosening.call, { ...loosening, errors: [] as TracedError[] }]),
  );
  for (const { error, suspects } of mended) {
    const culprit = suspects.find((call) => byCall.has(call)) ?? loosenings[0]?.call;
    if (culprit) byCall.get(culprit)!.errors.push(error);
  }
  return [...byCall.values()];
}
