import type { Fits, FitsBothWays, IsResolved, Within } from "../common/fits.js";
import type { Pair } from "../common/pair.js";
import type { HasSource, MappedObject, SourceOf } from "../complete-list/mark.js";

// What `fromEntries` gives for a list whose keys are generic, once `generic` is loaded.

/** True for a list of pairs whose key is generic, and says more than `string`. */
export type IsGenericPairs<List, AtCall> =
  IsResolved<PairIn<List, AtCall>[0], AtCall> extends true
    ? false
    : HasSource<List, AtCall> extends true
      ? true
      : Fits<string, PairIn<List, AtCall>[0], AtCall> extends true
        ? false
        : Fits<List, Iterable<Pair>, AtCall>;

type PairIn<List, AtCall> =
  HasSource<List, AtCall> extends true
    ? Within<List[number & keyof List], Pair, AtCall>
    : AtCall & [List] extends [Iterable<infer Item extends Pair>] | {}
      ? Item
      : never;

export type GenericObject<List, Declared, AtCall> = ObjectOrDictionary<
  ObjectOf<List, PairIn<List, AtCall>[0], PairIn<List, AtCall>[1], AtCall>,
  List,
  Declared,
  AtCall
>;

/** Two generic types rarely overlap, so a cast to one that is not proved gets the dictionary that it always had. */
type ObjectOrDictionary<Exact, List, Declared, AtCall> =
  IsWanted<Exact, List, Declared, AtCall> extends true ? Exact : { [k: string]: PairIn<List, AtCall>[1] };

type IsWanted<Exact, List, Declared, AtCall> =
  Fits<unknown, Declared, AtCall> extends true
    ? Fits<"0", keyof List, AtCall> extends true
      ? false // A tuple may hold known keys too. They would turn optional, which is a gain only if a declared type asks.
      : true
    : Fits<Exact, Declared, AtCall> extends true
      ? true
      : Fits<{ [k: string]: PairIn<List, AtCall>[1] }, Declared, AtCall> extends true
        ? false
        : Fits<Declared, Exact, AtCall>; // A cast from `Partial<Shape>` to `Shape` overlaps, where the dictionary may not.

type ObjectOf<List, Key extends PropertyKey, Value, AtCall> =
  HasSource<List, AtCall> extends true ? EveryKey<SourceOf<List>, Value, AtCall> : SomeKeys<Key, Value, AtCall>;

type EveryKey<Source, Value, AtCall> =
  Fits<unknown, Value, AtCall> extends true
    ? MappedObject<Source, Value>
    : FitsBothWays<Value, Source[Extract<keyof Source, string>], AtCall> extends true
      ? Source
      : MappedObject<Source, Value>;

/** A plain array has no mark, but a value of the type `Source[Key]` still tells which object the pairs are from. */
type SomeKeys<Key extends PropertyKey, Value, AtCall> = AtCall & [Value] extends
  [Lookup<infer Source, infer Index>] | {}
  ? FitsBothWays<Key, Index, AtCall> extends true
    ? PartOf<Source, Index, AtCall>
    : Partial<Record<Unextracted<Key, AtCall>, Value>>
  : never;

type Lookup<Source, Index extends keyof Source> = Source[Index];

type PartOf<Source, Key extends keyof Source, AtCall> =
  Fits<Extract<keyof Source, string>, Key, AtCall> extends true ? Partial<Source> : Partial<Pick<Source, Key>>;

/** `Keys` for `Extract<Keys, string>`: a record of the part does not fit a declared record of the whole. */
type Unextracted<Key extends PropertyKey, AtCall> = AtCall & [Key] extends
  [Extract<infer Whole extends PropertyKey, string>] | {}
  ? FitsBothWays<Key, Extract<Whole, string>, AtCall> extends true
    ? Whole
    : Key
  : never;
