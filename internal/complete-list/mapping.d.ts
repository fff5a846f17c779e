import type { Once } from "../common/deferral.js";
import type { Both, Fits, FitsBothWays } from "../common/fits.js";

/**
 * True if a `map` to `Result` passes on each key of `Item`: it gives pairs, with just those keys.
 * It is unresolved while `Result` is a type parameter.
 */
export type PassesKeysOn<Item, Result> = Once<Result> extends infer AtCall ? HasKeysOf<Item, Result, AtCall> : never;

/** Awaiting is dear, so the usual `map`, from pairs to pairs, is tried first. */
type HasKeysOf<Item, Result, AtCall> =
  Fits<Both<Item, Result>, Both<Keyed, Keyed>, AtCall> extends true
    ? IsSameKey<FirstOf<Item>, FirstOf<Result>, AtCall>
    : Fits<Awaited<Result>, Keyed, AtCall> extends true
      ? IsSameKey<KeyIn<Item, AtCall>, FirstOf<Awaited<Result>>, AtCall>
      : false;

/** A key is not awaited, since that would leave a generic one unresolved. */
type KeyIn<Item, AtCall> = Fits<Awaited<Item>, Keyed, AtCall> extends true ? FirstOf<Awaited<Item>> : Item;

type IsSameKey<Given, Made, AtCall> =
  Fits<true, Made, AtCall> extends true
    ? false // It is `any`.
    : FitsBothWays<Given, Made, AtCall>;

type FirstOf<Item> = Item[0 & keyof Item];

/** A pair. It is no tuple, since one with a rest element is slower to compare. */
interface Keyed {
  readonly 0: unknown;
  readonly 1: unknown;
}
