import type { IsOpenNumber, IsWideKey } from "../common/key-kinds.js";
import type { IsTooLong } from "../common/tuple-indexes.js";
import type { IsBuiltInObject, IsLiteralType } from "./built-in-objects.js";
import type { PairsOf } from "./pairs.js";

/** True if each member of the union names its own keys, so that exact pairs are a gain. It stays unresolved for a generic. */
export type NamesItsKeys<Source> = string extends keyof Source
  ? false // A dictionary, or `any`.
  : MemberNamesItsKeys<Source> extends true
    ? [PairsOf<Source>] extends [never]
      ? false
      : true
    : false;

type MemberNamesItsKeys<Source> = Source extends readonly unknown[]
  ? IsFixedTuple<Source>
  : Source extends object
    ? true extends ReasonToDecline<Source>
      ? false
      : true
    : false;

type ReasonToDecline<Source> =
  | NamesNoKey<keyof Source>
  | IsAnyObject<Source>
  | IsBuiltInObject<Source>
  | HasHiddenMembers<Source>
  | HasHiddenIndex<Source>
  | IsNumberDictionary<Source>;

/** A dictionary, or an object with nothing but symbols. */
type NamesNoKey<Keys> = string extends Keys ? true : [Keys] extends [symbol] ? true : false;

/**
 * `object` narrowed by `in` or by a guard, which names the keys that were tested and says nothing of the others.
 * Only `object` itself cancels against a primitive, and `void` has no member that a key could clash with.
 */
type IsAnyObject<Source> = Source & void extends never ? true : false;

type IsFixedTuple<List extends readonly unknown[]> = number extends List["length"]
  ? false
  : IsTooLong<List> extends true
    ? false
    : true;

/** Private members and call signatures are lost in a mapped copy, which then no longer fits the original. A literal has none. */
type HasHiddenMembers<Source> =
  IsLiteralType<Source> extends true ? false : { [Key in keyof Source]: never } extends Source ? false : true;

/** An array-like lists its items and not its members. A numeric enum has a reverse mapping that `keyof` leaves out. */
export type HasHiddenIndex<Source> = number extends keyof Source
  ? IsArrayLike<Source>
  : unknown extends (Source & { [index: number]: unknown })[number]
    ? false
    : true;

/** A numeric enum key also passes for `number`, but is no index signature. */
type IsArrayLike<Source> = Source extends { readonly length: number }
  ? IsWideKey<Extract<keyof Source, number>>
  : false;

/** The built-in types already get `Record<number, V>` right, though not an interface with that index. */
type IsNumberDictionary<Source> = IsOpenNumber<keyof Source> extends true ? IsLiteralType<Source> : false;
