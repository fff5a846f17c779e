// Finds the changes that can be made. A trial costs a new program, so it tries them all at once, and drops those it can blame.
import type { FileSpan } from "../compilers/compiler.mts";
import type { Objection } from "./objection.mts";

export interface Change {
  /** Where it is in the unedited text. */
  place: FileSpan;
  /** The ways to make it, the best first. A change without them has one way. */
  forms?: unknown[];
}

/** Each change with the index of its form. */
export type Choices<One> = Map<One, number>;

export interface Bisected<One> {
  accepted: Choices<One>;
  refused: Map<One, Objection>;
}

export function bisect<One extends Change>(
  changes: One[],
  tryOut: (choices: Choices<One>) => Objection[],
): Bisected<One> {
  const outcome: Bisected<One> = { accepted: new Map(), refused: new Map() };
  const batches: Choices<One>[] = [new Map(changes.map((change) => [change, 0]))];
  for (let batch = batches.pop(); batch; batch = batches.pop()) {
    if (batch.size === 0) continue;
    const together = new Map([...outcome.accepted, ...batch]);
    const objections = tryOut(together);
    if (objections.length === 0) outcome.accepted = together;
    else batches.push(answer(objections, batch, outcome.refused), batch);
  }
  return outcome;
}

/** Moves a sole suspect on to its next form, or refuses it. Of several, it takes half out of the batch, and returns those. */
function answer<One extends Change>(
  objections: Objection[],
  batch: Choices<One>,
  refused: Map<One, Objection>,
): Choices<One> {
  const all = [...batch.keys()];
  const cases = objections
    .map((objection) => ({
      objection,
      traced: all.filter(({ place }) => objection.behind.some((one) => overlap(one, place))),
    }))
    .sort((left, right) => (left.traced.length || all.length) - (right.traced.length || all.length));

  const answered = new Set<One>();
  const postponed: Choices<One> = new Map();
  for (const { objection, traced } of cases) {
    const near = traced.length > 0 ? traced : all.filter(({ place }) => place.file === objection.file);
    const suspects = near.length > 0 ? near : all;
    // The answer to another objection may meet this one too.
    if (suspects.some((suspect) => answered.has(suspect))) continue;
    for (const suspect of suspects) answered.add(suspect);
    if (suspects.length > 1) {
      for (const suspect of suspects.slice(Math.ceil(suspects.length / 2))) {
        postponed.set(suspect, batch.get(suspect)!);
        batch.delete(suspect);
      }
      continue;
    }
    const culprit = suspects[0]!;
    const nextForm = batch.get(culprit)! + 1;
    if (nextForm < (culprit.forms?.length ?? 1)) batch.set(culprit, nextForm);
    else if (batch.delete(culprit)) refused.set(culprit, objection);
  }
  return postponed;
}

export function overlap(left: FileSpan, right: FileSpan): boolean {
  return left.start < right.end && right.start < left.end && left.file === right.file;
}
