import type { Once } from "../common/deferral.js";
import type { Fits, FitsBothWays } from "../common/fits.js";
import type { Pair } from "../common/pair.js";

/**
 * True if a `map` to `Result` passes on each key of `Item`: it gives pairs, with just those keys.
 * It is unresolved while `Result` is a type parameter.
 */
export type PassesKeysOn<Item, Result> = HasKeysOf<Item, Awaited<Result>, Once<Result>>;

type HasKeysOf<Item, Result, AtCall> =
  Fits<Result, Pair, AtCall> extends true
    ? Fits<Result[0 & keyof Result], null, AtCall> extends true
      ? false // The key is `any` or `never`.
      : FitsBothWays<Result[0 & keyof Result], KeyIn<Item, AtCall>, AtCall>
    : false;

/** A key is not awaited, since that would leave a generic one unresolved. */
type KeyIn<Item, AtCall> =
  Fits<Awaited<Item>, Pair, AtCall> extends true ? Awaited<Item>[0 & keyof Awaited<Item>] : Item;
