import type { HasOpenKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsSingle } from "../common/predicates.js";
import type { Indexes } from "../common/tuple-indexes.js";
import type { Latest } from "./positions.js";
import type { AliasedKeys } from "./spellings.js";

// The short path for the usual tuple, in which every slot exists and names one known key.
// It looks values up by index, which costs less than describing each write.

export type IsPlainTuple<Tuple extends readonly Pair[]> = number extends Tuple["length"]
  ? false
  : [IsSingle<Tuple["length"]>, HasOpenKey<Tuple[number][0]>, AliasedKeys<Tuple[number][0]>] extends [
        true,
        false,
        never,
      ]
    ? HasOneKey<Tuple, Indexes<Tuple>> extends true
      ? true
      : false
    : false;

type HasOneKey<Tuple extends Slots, Index extends `${number}`> = Index extends unknown
  ? IsSingle<Tuple[Index][0]>
  : never;

/** Remapping groups the indexes by key: in the value, `Index` is the union of those that share one. */
export type PlainValues<Tuple extends Slots> = {
  [Index in Indexes<Tuple> as Tuple[Index][0]]: Tuple[Latest<Index> & `${number}`][1];
};

interface Slots {
  readonly [index: `${number}`]: Pair;
}
