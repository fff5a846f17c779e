import type { IsSingle } from "./predicates.js";

/** The property name of a key at run time: a number becomes its string. */
export type KeyName<Key> = Key extends number ? `${Key}` : Key;

/** The names that `Object.keys` lists for these keys. An object whose type names no key may have any. */
export type NamesOf<Keys> = [Keys] extends [never] ? string : KeyName<Exclude<Keys, symbol>>;

/**
 * True if some member is an open key: one such as `string`, `data-${string}` or a brand, which stands for endlessly
 * many names. Only those become index signatures, which an interface lacks, so one test serves any union.
 */
export type HasOpenKey<Keys extends PropertyKey> = Probe extends { [Key in Keys | keyof Probe]?: unknown }
  ? false
  : true;

/** Not empty, since the compiler lets an empty type pass for any partial one. */
interface Probe {
  " probe": unknown;
}

/** True for a key that names no one property. */
export type IsOpenKey<Key extends PropertyKey> = {} extends { [Name in Key]: true } ? true : false;

/** True for a key type that stands for exactly one name. */
export type IsSureKey<Key> =
  IsSingle<Key> extends true ? (Key extends PropertyKey ? (IsOpenKey<Key> extends true ? false : true) : false) : false;

export type OpenKeys<Keys extends PropertyKey> = Keys extends unknown
  ? IsOpenKey<Keys> extends true
    ? Keys
    : never
  : never;

export type KnownKeys<Keys extends PropertyKey> = Keys extends unknown
  ? IsOpenKey<Keys> extends true
    ? never
    : Keys
  : never;

/** True if the keys say no more than the built-in `string` index does. */
export type IsWideKey<Keys> = string extends Keys ? true : [Keys] extends [number] ? IsAnyNumber<Keys> : false;

/** Compares names, because `number` is assignable to every numeric enum. */
type IsAnyNumber<Keys extends number> = `${number}` extends `${Keys}` ? true : false;

/** True for `number` and its brands, whose names are no more useful than `string`. */
export type IsOpenNumber<Keys> = [Keys] extends [number] ? HasOpenKey<Keys> : false;

/** True if some member is a branded literal such as `"a" & Brand`, which can be neither a property nor an index. */
export type HasUnusableKey<Keys> = false extends IsUsableBrand<Extract<Keys, object>> ? true : false;

type IsUsableBrand<Key> = Key extends PropertyKey ? HasOpenKey<Key> : never;
