/// <reference lib="es2015.iterable" />
import type { Fits } from "./fits.js";

// Pairs with a value type for each key are a union, from which the compiler infers no one `Value` for `[Key, Value]`.
// An overload for them comes after the built-in one, and so takes only the calls that it has refused.

/** `List`, if one of its pairs names its key, as those of `Object.entries` do. Any other list is refused as before. */
export type IfSomeKeyIsNamed<List, AtCall> =
  Fits<true, NamesItsKey<EachPair<List>>, AtCall> extends true ? List : never;

export type EachPair<List> = List extends Iterable<infer Item extends readonly [unknown, unknown]> ? Item : never;

type NamesItsKey<Item> = Item extends readonly [infer Key extends string, unknown]
  ? string extends Key
    ? false
    : true
  : false;
