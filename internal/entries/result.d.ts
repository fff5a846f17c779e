import type { CompleteList } from "../complete-list/mark.js";
import type { PairsOf, RequiredNames } from "./pairs.js";
import type { NamesItsKeys } from "./verdict.js";

export type EntryList<Source> =
  NamesItsKeys<Source> extends true ? ListOf<PairsOf<Source>, RequiredNames<Source>> : BuiltInEntries<Source>;

export type KeyList<Source> =
  NamesItsKeys<Source> extends true ? ListOf<PairsOf<Source>[0], RequiredNames<Source>> : string[];

export type ValueList<Source> = NamesItsKeys<Source> extends true ? PairsOf<Source>[1][] : any[];

/** A plain array does where there is nothing to promise. */
type ListOf<Item, RequiredKey> = [RequiredKey] extends [never] ? Item[] : CompleteList<Item, RequiredKey>;

/** What the built-in overloads return. */
type BuiltInEntries<Source> = [Source] extends [{ [key: string]: infer Value } | ArrayLike<infer Value>]
  ? [string, Value][]
  : [string, any][];
