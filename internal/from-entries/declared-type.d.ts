import type { Fits, IsResolved } from "../common/fits.js";
import type { TypesGenerics } from "../common/options.js";
import type { ItemOf } from "./list-items.js";
import type { Dictionary, ObjectFrom } from "./result.js";
import type { KeepingUndefined } from "./undefined-values.js";

/**
 * The exact result, unless it misses the caller's declared type and TypeScript's own dictionary fits it.
 * Such code compiles without the package, so nothing new is guaranteed. A dictionary has no required key.
 */
export type ResultFor<Pairs, Declared, AtCall> =
  Fits<unknown, Declared, AtCall> extends true
    ? ExactFor<Pairs, Declared, AtCall> // Nothing is declared.
    : FirstToFit<ExactFor<Pairs, Declared, AtCall>, Pairs, Declared, AtCall>;

type ExactFor<Pairs, Declared, AtCall> = KeepingUndefined<ObjectFrom<Pairs>, ItemOf<Pairs>, Declared, AtCall>;

type FirstToFit<Exact, Pairs, Declared, AtCall> =
  Fits<Exact, Declared, AtCall> extends true
    ? Exact
    : Fits<Dictionary<ItemOf<Pairs>>, Declared, AtCall> extends true
      ? Dictionary<ItemOf<Pairs>>
      : IsGenericTarget<Declared, AtCall> extends true
        ? Dictionary<ItemOf<Pairs>>
        : Exact;

/** An exact object can miss a cast to a generic mapped type or dictionary, which the dictionary overlaps. */
type IsGenericTarget<Declared, AtCall> = TypesGenerics extends true
  ? IsResolved<keyof Declared, AtCall> extends true
    ? false
    : Fits<Declared, { [key: string]: unknown } | undefined, AtCall>
  : false;
