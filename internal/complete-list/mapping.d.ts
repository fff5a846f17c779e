import type { Box, Fits, FitsBothWays } from "../common/fits.js";
import type { KeepsKeys } from "../common/options.js";
import type { Pair } from "../common/pair.js";

/** What an item gives once it is awaited. Only `keep-keys` follows a promise. */
export type Eventual<Item> = KeepsKeys extends true ? Awaited<Item> : Item;

/**
 * True if a `map` to `Result` passes on each key of `Item`: it gives pairs, with just those keys.
 * It is unresolved while `Wait` is a type parameter.
 */
export type PassesKeysOn<Item, Result, Wait = Result> = HasKeysOf<Item, Eventual<Result>, Once<Wait>>;

/** What a `CompleteList` waits for. Without `keep-keys` that is a generic key too: the test is unresolved for one. */
export type Deciding<Result> = KeepsKeys extends true
  ? Result
  : readonly Result[] extends readonly (readonly [null, ...unknown[]])[]
    ? unknown
    : unknown;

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
  Fits<Eventual<Item>, Pair, AtCall> extends true ? Eventual<Item>[0 & keyof Eventual<Item>] : Item;

/** The `this` type of a `map` that declines a result which is a type parameter, since that leaves it unresolved. */
export type UnlessGeneric<Result> = [Result] extends [never] ? never : unknown;

/** `List`, hidden while `Wait` is a type parameter. Inferring from a declared array would walk every method of the list. */
export type Unwalked<List, Wait> = Box<List>[[Wait] extends [unknown] ? "content" : never];
