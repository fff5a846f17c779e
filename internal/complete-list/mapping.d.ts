import type { Box, Fits, FitsBothWays } from "../common/fits.js";
import type { Pair } from "../common/pair.js";

/**
 * True if a `map` to `Result` passes on each key of `Item`: it gives pairs, with just those keys.
 * It is unresolved while `Result` is a type parameter.
 */
export type PassesKeysOn<Item, Result> = HasKeysOf<Item, Awaited<Result>, Once<Result>>;

/** Stands in for `AtCall`, since a `map` with a second type parameter could not be called on a union of lists. */
type Once<Result> = [Result] extends [unknown] ? unknown : never;

type HasKeysOf<Item, Result, AtCall> =
  Fits<Result, Pair, AtCall> extends true
    ? Fits<Result[0 & keyof Result], null, AtCall> extends true
      ? false // The key is `any` or `never`.
      : FitsBothWays<Result[0 & keyof Result], KeyIn<Item, AtCall>, AtCall>
    : false;

/** A key is not awaited, since that would leave a generic one unresolved. */
type KeyIn<Item, AtCall> =
  Fits<Awaited<Item>, Pair, AtCall> extends true ? Awaited<Item>[0 & keyof Awaited<Item>] : Item;

/** The `this` type of a `map` that declines a result which is a type parameter, since that leaves it unresolved. */
export type UnlessGeneric<Result> = [Result] extends [never] ? never : unknown;

/** `List`, hidden while `Wait` is a type parameter. Inferring from a declared array would walk every method of the list. */
export type Unwalked<List, Wait> = Box<List>[[Wait] extends [unknown] ? "content" : never];
