import type { Hidden } from "../common/deferral.js";
import type { IsSureKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsAnyOrNever, IsSame } from "../common/predicates.js";
import type { Indexes, IsTooLong, OptionalIndexes } from "../common/tuple-indexes.js";
import type { CompleteList } from "./mark.js";

// No test here relates `List` to an array type: that would compare their `map`, and so come back here without end.

/** The `this` type of an exact `map` over a tuple of `Item`. */
export type MapGate<List extends readonly unknown[], Item, Result> = "0" extends keyof List
  ? [List[0], IsTooLong<List>] extends [Item, false]
    ? IfResolved<KeepsSomeKey<List, Awaited<Result>>>
    : never
  : never;

export type MappedTuple<List extends readonly unknown[], Result> = "0" extends keyof List
  ? KeepsSomeKey<List, Awaited<Result>> extends true
    ? Hidden<CompleteList<Result, KeptKeys<List, Awaited<Result>>>, Result, never>
    : Result[]
  : Result[];

/** Either answer passes, since the compiler first tries an overload without its callback. A generic gives neither. */
type IfResolved<Answer> = [Answer] extends [true] ? object : [Answer] extends [false] ? object : never;

type KeepsSomeKey<List extends readonly unknown[], Result> = [KeptKeys<List, Result>] extends [never] ? false : true;

/** The keys that must be among the mapped pairs. */
type KeptKeys<List extends readonly unknown[], Result> = [Result] extends [Pair]
  ? IsAnyOrNever<Result[0]> extends true
    ? never
    : KeysFrom<List, List[number] & {}, Result[0]>
  : never;

/** The callback is taken to pass a key on if its pairs have just the keys of the items, or of one of their properties. */
type KeysFrom<List extends readonly unknown[], Item, Key> = [Item] extends [PropertyKey]
  ? HoldsJust<Item, Key> extends true
    ? SureKeys<List, SureIndexes<List>>
    : never
  : SureInEach<List, Key, PropertiesHolding<Item, keyof Item, Key>>;

type HoldsJust<Source, Key> = IsAnyOrNever<Source> extends true ? false : IsSame<Source, Key>;

type PropertiesHolding<Item, Property extends keyof Item, Key> = Property extends unknown
  ? HoldsJust<Item[Property], Key> extends true
    ? Property
    : never
  : never;

/** If several properties could be the source, a key must be sure in each. */
type SureInEach<List extends readonly unknown[], Key, Property> = [Property] extends [never]
  ? never
  : Exclude<Key, UnsureKeys<List, Key, Property>>;

type UnsureKeys<List extends readonly unknown[], Key, Property> = Property extends unknown
  ? Exclude<Key, SureKeysAt<List, SureIndexes<List>, Property>>
  : never;

type SureIndexes<List extends readonly unknown[]> = Exclude<Indexes<List>, OptionalIndexes<List>>;

type SureKeys<List, Index extends keyof List> = Index extends unknown ? IfSure<List[Index]> : never;

type SureKeysAt<List, Index extends keyof List, Property> = Index extends unknown
  ? Property extends keyof List[Index]
    ? IfSure<List[Index][Property]>
    : never
  : never;

type IfSure<Key> = IsSureKey<Key> extends true ? Key : never;
