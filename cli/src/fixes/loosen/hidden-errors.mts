// Finds the errors that go only because a loosened call gives `any`. With loose keys and their true values, they stay.
import type { PossibleBug } from "../../analysis/possible-bugs.mts";
import { isAtSamePlace, isErrorInCode, type TracedError } from "../../check/errors.mts";
import { filesOf } from "../../check/project-set.mts";
import type { Trials } from "../../trial/trials.mts";
import { SPELLS_ANY, withBuiltInForms } from "./loose-forms.mts";
import type { Loosened } from "./loosen.mts";

/** A type that is circular, too deep or cannot be named is a limit of the compiler, and no fault of the code. */
const LIMITS = [2502, 2589, 2590, 2615, 2742, 2883, 7022, 7023, 7024, 7056];

function isAboutValue(error: TracedError): boolean {
  return isErrorInCode(error) && !LIMITS.includes(error.code) && Math.floor(error.code / 1000) !== 4;
}

export function errorsHiddenByAny(trials: Trials, loosened: Loosened[], known: PossibleBug[]): PossibleBug[] {
  const { projectSet } = trials;
  const hiding = loosened.filter(({ call, edits }) => {
    const { pos, end } = call.node.arguments[0]!;
    const isOnArgument = edits.some(({ start }) => pos < start && start <= end);
    const givesAny = isOnArgument || edits.some(({ text }) => SPELLS_ANY.test(text));
    return givesAny && call.method !== "keys" && call.method !== "map";
  });
  const errors = hiding
    .flatMap((one) => one.errors)
    .filter((error) => isAboutValue(error) && !known.some((bug) => bug.error === error));
  if (errors.length === 0) return [];
  const others = projectSet.unedited.with(loosened.flatMap((one) => (hiding.includes(one) ? [] : one.edits)));
  const view = projectSet.view(
    "with",
    withBuiltInForms(
      others,
      hiding.map(({ call }) => call),
      ".trueValues",
    ),
  );
  const staying = trials.addedErrors(view, filesOf(errors));
  return errors
    .filter((error) => staying.some((other) => isAtSamePlace(error, other)))
    .map((error) => ({ error, message: error.message.split("\n")[0]! }));
}
