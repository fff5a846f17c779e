/// <reference lib="es2015.iterable" />
/// <reference lib="es2015.symbol.wellknown" />
import type { HasMark } from "./predicates.js";

/** A key and a value. `Object.fromEntries` ignores further items. */
export type Pair = readonly [key: PropertyKey, value: unknown, ...ignored: unknown[]];

/** What a list yields. Indexing an array is far cheaper than inferring through its iterator. */
export type ItemOf<List> =
  IsArray<List> extends true ? ArrayItem<List> : List extends Iterable<infer Item> ? Item : unknown;

/** Not `number & keyof List`: that intersection is too complex for a tuple of 100,000 slots. */
type ArrayItem<List> = number extends keyof List ? List[number] : never;

/** Knows a `CompleteList` by its mark, which spares comparing every array method. */
type IsArray<List> = IsComplete<List> extends true ? true : List extends readonly unknown[] ? true : false;

type IsComplete<List> = HasMark<List, " holds">;

/** The key that an item of a complete list stands for: the first half of a pair, or a key itself. */
export type ItemKey<Item> = [Item] extends [Pair] ? Item[0] : Item;

/** True for an array type with at least one slot of its own, before or after any rest element. */
export type IsTuple<List> =
  IsComplete<List> extends true
    ? false
    : List extends readonly [...unknown[], unknown]
      ? true
      : "0" extends keyof List
        ? IsArray<List>
        : false;

/** True for `[]`, `never[]` and the like. */
export type IsEmpty<List> = [ItemOf<List>] extends [never] ? true : false;

/** The keys that a `CompleteList` promises. Other lists promise none. */
export type HeldKeys<List> =
  IsComplete<List> extends true
    ? List extends { readonly " holds"?: (key: infer Key extends PropertyKey) => void }
      ? Key
      : never
    : never;
