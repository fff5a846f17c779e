/// <reference lib="es2015.iterable" />
import type { IsComplete } from "../complete-list/mark.js";

/** What a list yields. Indexing an array is far cheaper than inferring through its iterator. */
export type ItemOf<List> =
  IsArray<List> extends true ? ArrayItem<List> : List extends Iterable<infer Item> ? Item : unknown;

/** Not `number & keyof List`: that intersection is too complex for a tuple of 100,000 slots. */
type ArrayItem<List> = number extends keyof List ? List[number] : never;

/** Knows a `CompleteList` by its mark, which spares comparing every array method. */
type IsArray<List> = IsComplete<List> extends true ? true : List extends readonly unknown[] ? true : false;

/** True for an array type with at least one slot of its own, before or after any rest element. */
export type IsTuple<List> =
  IsComplete<List> extends true
    ? false
    : List extends readonly [...unknown[], unknown]
      ? true
      : "0" extends keyof List
        ? IsArray<List>
        : false;
