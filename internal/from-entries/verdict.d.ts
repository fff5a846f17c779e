import type { HasUnusableKey, IsWideKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsAnyOrNever } from "../common/predicates.js";
import type { Indexes } from "../common/tuple-indexes.js";
import type { IsTuple, ItemOf } from "./list-items.js";

/**
 * True if `Object.fromEntries` gains from an exact type: each list of the union has usable keys or is empty,
 * and not all are empty. It stays unresolved while a key is generic.
 */
export type ListsExactly<Lists> = [[string, never][]] extends [Lists]
  ? false // Most calls in real code end here: the list takes any string key, or is `any`.
  : [Exclude<Verdict<Lists>, "empty">, "exact"] extends ["exact", Verdict<Lists>]
    ? true
    : false;

type Verdict<List> = List extends unknown ? VerdictOnItems<List, ItemOf<List>> : never;

type VerdictOnItems<List, Item> = [Item] extends [never]
  ? "empty"
  : [Item] extends [Pair]
    ? VerdictOnPairs<List, Item>
    : // Optional slots add `undefined` to the items. Anywhere else, it would throw at run time.
      IsTuple<List> | SlotsArePairs<List> extends true
      ? VerdictOnPairs<List, Extract<Item, Pair>>
      : "built-in";

type VerdictOnPairs<List, Item extends Pair> =
  IsAnyOrNever<Item[0]> extends true
    ? "built-in"
    : IsWideKey<Item[0]> extends true
      ? VerdictBesideWideKey<List, Item>
      : VerdictOnKeys<Item[0]>;

type VerdictOnKeys<Keys> = HasUnusableKey<Keys> extends true ? "built-in" : "exact";

/** Only a tuple can guarantee a key beside a wide one. That swallows the others in a union, so each pair is asked. */
type VerdictBesideWideKey<List, Item extends Pair> =
  IsTuple<List> extends true
    ? [NarrowKeys<Item>] extends [never]
      ? "built-in"
      : VerdictOnKeys<NarrowKeys<Item>>
    : "built-in";

type NarrowKeys<Item extends Pair> = Item extends unknown ? (IsWideKey<Item[0]> extends true ? never : Item[0]) : never;

/** `Required` works on a plain copy: on a tuple it would also drop an `undefined` that is really there. */
type SlotsArePairs<List> = List extends readonly unknown[]
  ? EachIsPair<List, Required<Pick<List, Indexes<List>>>>
  : false;

type EachIsPair<List extends readonly unknown[], Filled> = {
  [Index in keyof List]-?: IsPair<Index extends keyof Filled ? Filled[Index] : List[Index]>;
}[number];

type IsPair<Item> = [Item] extends [Pair] ? true : false;
