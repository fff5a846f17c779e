import type { Both, Fits, FitsBothWays, IsResolved } from "../common/fits.js";
import type { Pair } from "../common/pair.js";
import type { HasSource, MappedObject, SourceOf, StringKey } from "../complete-list/mark.js";
import type { CastDictionary } from "./generic-cast.js";

// What `fromEntries` gives for a list whose keys are generic, once `generic` is loaded.

/** True for a list of pairs whose key is generic, and says more than `string`. */
export type IsGenericPairs<List, AtCall> =
  HasSource<List, AtCall> extends true
    ? IsResolved<keyof SourceOf<List>, AtCall> extends true
      ? false
      : true
    : IsResolved<PairIn<List, AtCall>[0], AtCall> extends true
      ? false
      : Fits<string, PairIn<List, AtCall>[0], AtCall> extends true
        ? false
        : Fits<List, Iterable<Pair>, AtCall>;

export type PairIn<List, AtCall> = AtCall & [List] extends [Iterable<infer Item extends Pair>] | {} ? Item : never;

export type GenericObject<List, Declared, AtCall> =
  HasSource<List, AtCall> extends true
    ? FromEveryKey<SourceOf<List>, ValueIn<List[number & keyof List]>, Declared, AtCall>
    : FromSomeKeys<List, PairIn<List, AtCall>, Declared, AtCall>;

type ValueIn<Item> = Item[1 & keyof Item];

type FromEveryKey<Source, Value, Declared, AtCall> = ObjectFor<
  EveryKey<Source, Value, AtCall>,
  keyof Source,
  Value,
  Declared,
  AtCall
>;

type FromSomeKeys<List, Item extends Pair, Declared, AtCall> =
  IsBareTuple<List, Declared, AtCall> extends true
    ? { [k: string]: Item[1] }
    : ObjectFor<SomeKeys<Item[0], Item[1], Declared, AtCall>, Item[0], Item[1], Declared, AtCall>;

/** A tuple may hold known keys too. They would turn optional, which is a gain only if a declared type asks. */
type IsBareTuple<List, Declared, AtCall> =
  Fits<unknown, Declared, AtCall> extends true ? Fits<"0", keyof List, AtCall> : false;

/** The exact result if it suits the caller's declared type or cast, and else the dictionary that the call always had. */
type ObjectFor<Exact, Key, Value, Declared, AtCall> =
  Fits<Exact, Declared, AtCall> extends true
    ? Exact
    : Fits<{ [k: string]: Value }, Declared, AtCall> extends true
      ? { [k: string]: Value }
      : Fits<Declared, Exact, AtCall> extends true
        ? Exact // As in a cast from `Partial<Shape>` to `Shape`.
        : CastDictionary<Value, Key, Declared, AtCall>;

type EveryKey<Source, Value, AtCall> =
  Fits<Source[StringKey<keyof Source>], Value, AtCall> extends true
    ? Fits<unknown, Value, AtCall> extends true
      ? MappedObject<Source, Value>
      : Fits<Value, Source[Extract<keyof Source, string>], AtCall> extends true
        ? Source
        : MappedObject<Source, Value>
    : MappedObject<Source, Value>;

/** A plain array has no mark, but a value of the type `Source[Key]` still tells which object the pairs are from. */
type SomeKeys<Key extends PropertyKey, Value, Declared, AtCall> = AtCall & [Value] extends
  [Lookup<infer Source, infer Index>] | {}
  ? FitsBothWays<Key, Index, AtCall> extends true
    ? PartOf<Source, Index, AtCall>
    : IsBareLookup<Value, Declared, AtCall> extends true
      ? { [k: string]: Value }
      : Partial<Record<Unextracted<Key, AtCall>, Value>>
  : never;

/** Optional keys would hide the `undefined` of a lookup that may miss. Only a declared type gets them. */
type IsBareLookup<Value, Declared, AtCall> =
  Fits<unknown, Value, AtCall> extends true ? false : Fits<Both<undefined, unknown>, Both<Value, Declared>, AtCall>;

type Lookup<Source, Index extends keyof Source> = Source[Index];

type PartOf<Source, Key extends keyof Source, AtCall> =
  Fits<Extract<keyof Source, string>, Key, AtCall> extends true ? Partial<Source> : Partial<Pick<Source, Key>>;

/** `Keys` for `StringKey<Keys>` or `Extract<Keys, string>`: a record of the part does not fit a declared record of the whole. */
type Unextracted<Key extends PropertyKey, AtCall> = AtCall & [Key] extends
  [StringKey<infer Whole extends PropertyKey>] | {}
  ? IsResolved<Whole, AtCall> extends true
    ? Key // Nothing was inferred.
    : FitsBothWays<Key, Extract<Whole, string>, AtCall> extends true
      ? Whole
      : Key
  : never;
