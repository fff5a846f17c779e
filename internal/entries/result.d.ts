import type { Fits, IsResolved } from "../common/fits.js";
import type { IsWideKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsSingle } from "../common/predicates.js";
import type { CompleteList } from "../complete-list/mark.js";
import type { RequiredNames, SureValues } from "./own-keys.js";
import type { PairsOf } from "./pairs.js";
import type { NamesItsKeys } from "./verdict.js";

export type EntryList<Source> =
  NamesItsKeys<Source> extends true ? ListOf<PairsOf<Source>, RequiredNames<Source>> : BuiltInEntries<Source>;

export type KeyList<Source> =
  NamesItsKeys<Source> extends true ? ListOf<PairsOf<Source>[0], RequiredNames<Source>> : string[];

export type ValueList<Source, AtCall> =
  NamesItsKeys<Source> extends true ? ExactValues<Source, PairsOf<Source>[1], AtCall> : any[];

/** Values that are all keys are guaranteed as keys are. */
type ExactValues<Source, Value, AtCall> =
  AreKeys<Value, AtCall> extends true ? ListOf<Value, SureValues<Source>> : Value[];

/** `any` is no key. If it is that of a type in error, a test on it would make `any` of the whole list. */
type AreKeys<Value, AtCall> =
  IsResolved<Value, AtCall> extends true
    ? [unknown] extends [Value]
      ? false
      : Fits<Value, PropertyKey, AtCall>
    : false;

type ListOf<Item, RequiredKey> = [RequiredKey] extends [never]
  ? ListWithoutGuarantee<Item>
  : CompleteList<Item, RequiredKey>;

/** A plain array does, but only a `CompleteList` can be searched for any string, or make a `Map` of mixed values. */
type ListWithoutGuarantee<Item> = IsPlainEnough<Item> extends true ? Item[] : CompleteList<Item, never>;

type IsPlainEnough<Item> = [Item] extends [Pair] ? IsSingle<Item[0]> : [Item] extends [string] ? IsWideKey<Item> : true;

/** What the built-in overloads return. */
type BuiltInEntries<Source> = [Source] extends [{ [key: string]: infer Value } | ArrayLike<infer Value>]
  ? [string, Value][]
  : [string, any][];
