import type { HasOpenKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsIdentical, IsSingle } from "../common/predicates.js";
import type { Indexes } from "../common/tuple-indexes.js";
import type { Latest } from "./positions.js";
import type { AliasedKeys } from "./spellings.js";

// The short path for the usual tuple, in which every slot exists and names one known key.
// It looks values up by index, which costs less than describing each write.

export type IsPlainTuple<Tuple extends readonly Pair[]> = number extends Tuple["length"]
  ? false
  : [IsSingle<Tuple["length"]>, HasOpenKey<Tuple[number][0]>] extends [true, false]
    ? HasOneKey<Tuple, Indexes<Tuple>> extends true
      ? HasOneSpellingEach<Tuple[number][0]>
      : false
    : false;

/** Keys that are all plain strings are identical to their spellings, which one test shows. With one key a slot, they are few enough for it. */
type HasOneSpellingEach<Keys> =
  IsIdentical<Keys, `${Keys & string}`> extends true ? true : [AliasedKeys<Keys>] extends [never] ? true : false;

// These two run for each pair, so they spell out `IsSingle` and save its layers.

type HasOneKey<Tuple extends Slots, Index extends `${number}`> = Index extends unknown
  ? Tuple[Index][0] extends infer Key
    ? Key extends unknown
      ? Tuple[Index][0] extends Key
        ? true
        : false
      : never
    : never
  : never;

type LastOf<Index extends `${number}`, Group extends `${number}` = Index> = Index extends unknown
  ? `${Group}` extends Index
    ? Index
    : Latest<Group> & `${number}`
  : never;

/** Remapping groups the indexes by key: in the value, `Index` is the union of those that share one. */
export type PlainValues<Tuple extends Slots> = {
  [Index in Indexes<Tuple> as Tuple[Index][0]]: Tuple[LastOf<Index>][1];
};

interface Slots {
  readonly [index: `${number}`]: Pair;
}
