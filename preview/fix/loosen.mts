// Mends new errors by putting the calls that cause them back on a loose type, as few of them as it can.
import type { Edit } from "../project/draft.mts";
import { beyond, isAtSamePlace, type Problem } from "../project/problems.mts";
import type { Workspace } from "../project/workspace.mts";
import type { Call } from "../survey/calls.mts";
import type { LooseForm } from "./loose-forms.mts";
import { emitsTheSame } from "./same-emit.mts";
import type { Search } from "./trials.mts";

export interface Suspect {
  call: Call;
  forms: LooseForm[];
}

export interface Fault {
  error: Problem;
  /** The likeliest first. */
  suspects: Suspect[];
  /** How many of them the error was traced to. The rest are only near it. */
  tracedCount: number;
}

export interface Loosened {
  call: Call;
  edits: Edit[];
  /** The errors that it mends. */
  errors: Problem[];
}

type Choices = ReadonlyMap<Suspect, LooseForm>;

/** `settled` are edits to other calls, which every trial includes. */
export function* loosen(workspace: Workspace, faults: Fault[], settled: Edit[]): Search<Loosened[]> {
  const editsOf = (choices: Choices): Edit[] => [...settled, ...[...choices.values()].flatMap(({ edits }) => edits)];
  let chosen: Choices = new Map();
  let errors = yield settled;
  const has = (problems: Problem[], error: Problem): boolean => problems.some((other) => isAtSamePlace(error, other));

  /** Adopts the choices if they add no error and leave `mended` gone. */
  function* attempt(choices: Choices, mended?: Problem): Search<boolean> {
    const found = yield editsOf(choices);
    if (beyond(errors, found).length > 0 || (mended && has(found, mended))) return false;
    if (!emitsTheSame(workspace, workspace.unedited, editsOf(choices))) return false;
    [chosen, errors] = [choices, found];
    return true;
  }

  let tookSeveral = false;
  for (const { error, suspects } of faults) {
    if (!has(errors, error)) continue;
    for (const option of optionsFor(suspects)) {
      if (option.every(([suspect, form]) => chosen.get(suspect) === form)) continue;
      if (!(yield* attempt(new Map([...chosen, ...option]), error))) continue;
      tookSeveral ||= option.length > 1;
      break;
    }
  }

  // A later edit can make an earlier one needless, and of several calls loosened at once some may be innocent.
  const blamed = new Map<Suspect, Problem[]>();
  for (const suspect of [...chosen.keys()].reverse()) {
    const rest = new Map([...chosen].filter(([other]) => other !== suspect));
    const returning = beyond(errors, yield editsOf(rest));
    if (returning.length === 0) chosen = rest;
    else blamed.set(suspect, returning);
  }
  for (const [suspect, form] of tookSeveral ? chosen : []) {
    for (const better of suspect.forms.slice(0, suspect.forms.indexOf(form)))
      if (yield* attempt(new Map([...chosen, [suspect, better]]))) break;
  }

  const mended = faults.filter(({ error }) => !has(errors, error));
  const culpritOf = ({ error, suspects }: Fault): Suspect | undefined =>
    [...chosen.keys()].find((suspect) => has(blamed.get(suspect)!, error)) ?? suspects.find((one) => chosen.has(one));
  return [...chosen].map(([suspect, { edits }]) => ({
    call: suspect.call,
    edits,
    errors: mended
      .filter((fault) => has(blamed.get(suspect)!, fault.error) || culpritOf(fault) === suspect)
      .map(({ error }) => error),
  }));
}

/** One call at a time, with any real value type before an `any`. Then all together, for an error with several causes. */
function optionsFor(suspects: Suspect[]): [Suspect, LooseForm][][] {
  const single = suspects
    .flatMap((suspect) => suspect.forms.map((form): [Suspect, LooseForm] => [suspect, form]))
    .sort(([, left], [, right]) => left.vagueness - right.vagueness);
  const together = (pick: (forms: LooseForm[]) => LooseForm): [Suspect, LooseForm][] =>
    suspects.map((suspect) => [suspect, pick(suspect.forms)]);
  const vague = (forms: LooseForm[]): LooseForm => forms.find(({ vagueness }) => vagueness === 2) ?? forms.at(-1)!;
  const several = [together((forms) => forms[0]!), together(vague), together((forms) => forms.at(-1)!)];
  return [...single.map((choice) => [choice]), ...(suspects.length > 1 ? several : [])];
}
