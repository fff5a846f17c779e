// Mends new errors by putting the calls that cause them back on a loose type, as few of them as it can.
import type { Draft, Edit } from "../../project/draft.mts";
import { beyond, isUnusedDirective, type Problem } from "../../project/problems.mts";
import { spanOf } from "../../project/syntax.mts";
import type { Call } from "../../survey/calls.mts";
import { fileOfCall, type Suspects } from "../../survey/suspects.mts";
import type { Locks } from "../guard/locks.mts";
import type { Objection } from "../guard/objection.mts";
import { looseFormsOf, withBuiltInForms } from "../propose/loose-forms.mts";
import { changedExports, exportsOf, hasDeclarationsEmitted } from "../guard/same-exports.mts";
import { sift, type Choices } from "../try/sift.mts";
import { editsOf, type Rewrite, type Trials } from "../try/trials.mts";

export interface Loosening {
  call: Call;
  edits: Edit[];
}

interface Suspect extends Rewrite {
  call: Call;
}

/** How many suspects of each remaining error go back to their built-in types, in each round. */
const ROUNDS = [1, 2, 4, 8, 16, 16];

export function loosen(trials: Trials, suspects: Suspects, locks: Locks, ownErrors: Problem[]): Loosening[] {
  // An inner call comes first, since its edit and that of an outer one can meet at one position.
  const calls = callsThatMend(trials, suspects, locks, ownErrors).sort((a, b) => a.node.getWidth() - b.node.getWidth());
  if (calls.length === 0) return [];
  const files = filesAtStake(trials, suspects, calls);
  const chosen = [...bestForms(trials, calls, files)]
    .map(([suspect, index]) => ({ ...suspect, forms: [suspect.forms[index]!] }))
    .filter(({ forms }) => forms[0]!.length > 0);
  // Code that needs the exact type has an error under every form, which the search took as given.
  const harmless = trials.harmless(trials.workspace.unedited, chosen, { files, tolerates: isUnusedDirective });
  return chosen.filter((suspect) => harmless.has(suspect)).map(({ call, forms }) => ({ call, edits: forms[0]! }));
}

function filesAtStake(trials: Trials, { faults }: Suspects, calls: Call[]): string[] {
  return trials.filesFor([...faults.map(({ error }) => error), ...calls.map(({ node }) => spanOf(node))]);
}

/** Enough calls to mend every error that can be mended. Some may be innocent. */
function callsThatMend(trials: Trials, suspects: Suspects, locks: Locks, ownErrors: Problem[]): Call[] {
  const { workspace } = trials;
  const calls = new Set<Call>();
  let remaining = suspects.faults.map((fault) => fault.suspects);
  for (const count of ROUNDS) {
    const { size } = calls;
    for (const ofError of remaining)
      for (const call of ofError.filter((one) => !locks.onCode(fileOfCall(one))).slice(0, count)) calls.add(call);
    if (calls.size === size) continue;
    const files = filesAtStake(trials, suspects, [...calls]);
    const view = workspace.view("with", withBuiltInForms(workspace.unedited, [...calls]));
    const errors = beyond(ownErrors, view.errorsIn(files)).filter((error) => !isUnusedDirective(error));
    remaining = errors.map((error) => suspects.behind(view, error));
  }
  return [...calls];
}

/** Takes each call from its built-in types to the best form that brings no error back. The first is no edit at all. */
function bestForms(trials: Trials, calls: Call[], files: string[]): Choices<Suspect> {
  const { workspace } = trials;
  const [without, withPackage] = [workspace.view("without"), workspace.view("with")];
  const all = calls.map((call) => ({
    call,
    place: spanOf(call.node),
    forms: [[], ...looseFormsOf(call, without, withPackage)],
  }));
  const declaring = new Set(calls.map(fileOfCall).filter((file) => hasDeclarationsEmitted(workspace, file)));
  const exports = [exportsOf(withPackage, declaring), exportsOf(without, declaring)];

  const draftOf = (choices: Choices<Suspect>): Draft =>
    withBuiltInForms(
      workspace.unedited.with(all.flatMap((one) => (choices.has(one) ? one.forms[choices.get(one)!]! : []))),
      all.filter((one) => !choices.has(one)).map(({ call }) => call),
    );
  const known = workspace.view("with", draftOf(new Map())).errorsIn(files);
  const further = (choices: Choices<Suspect>): Objection[] => {
    const written = workspace.unedited.with(editsOf(choices));
    const objections = trials.changedJavaScript(written);
    return objections.length > 0 ? objections : changedExports(workspace, workspace.view("with", written), exports);
  };
  const tryOut = (choices: Choices<Suspect>): Objection[] =>
    trials.objections("with", draftOf(choices), {
      files,
      known,
      tolerates: isUnusedDirective,
      further: () => further(choices),
    });
  return sift<Suspect>(all, tryOut).accepted;
}
