import type { Box, Fits, FitsBothWays, IsResolved } from "../common/fits.js";
import type { PassesKeysOn } from "./mapping.js";
import type { StringKey } from "./mark.js";

// Any string can be assigned to the `StringKey` of a dictionary, so an assignment cannot tell a new key from the old.

/** The `Keys` of each `StringKey<Keys>` or `Extract<Keys, string>` in a union, or `unknown`. The `null` splits the union. */
type KeysBehind<Key, AtCall> = AtCall & Box<Key> extends Box<StringKey<infer Keys> | null> | {} ? Keys : never;

/** Only a `StringKey` can be assigned to this form of itself. Without the `{}`, the compiler would simplify it away. */
type OnlyItself<Key> = Key extends string ? Key & {} : never;

/** A `StringKey` in a form that no other string passes for. Other keys stay as they are. */
export type Strict<Key, AtCall> = Fits<Key, OnlyItself<Key>, AtCall> extends true ? OnlyItself<Key> : Key;

/** True if a generic key says no more than `string`. A `StringKey` says more, unless `string` itself stands beside it. */
export type IsAnyString<Key, AtCall> =
  IsResolved<KeysBehind<Key, AtCall>, AtCall> extends true
    ? Fits<string, Key, AtCall>
    : Fits<string, OnlyItself<Key>, AtCall>;

/** True if a `map` to `Result` passes on each of an object's `Keys`. They are known to the caller of a helper. */
export type PassesSourceKeysOn<Item, Keys, Result, AtCall> =
  IsResolved<Keys, AtCall> extends true ? PassesKeysOn<Item, Result> : PassesGenericKeysOn<Keys, Result, AtCall>;

/** Awaiting is dear, so only a result that is no such pair is awaited. */
type PassesGenericKeysOn<Keys, Result, AtCall> =
  Fits<Result, Keyed<Extract<Keys, string>>, AtCall> extends true
    ? HasKeysFrom<Keys, Result, AtCall>
    : Fits<Awaited<Result>, Keyed<Extract<Keys, string>>, AtCall> extends true
      ? HasKeysFrom<Keys, Awaited<Result>, AtCall>
      : false;

type HasKeysFrom<Keys, Result, AtCall> = FitsBothWays<KeysBehind<Result[0 & keyof Result], AtCall>, Keys, AtCall>;

/** A pair. It is no tuple, since one with a rest element is slower to compare. */
interface Keyed<out Key> {
  readonly 0: Key;
  readonly 1: unknown;
}
