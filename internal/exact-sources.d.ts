import type { IsBuiltInObject, IsLiteralType } from "./built-in-objects.js";
import type { IsOpenNumber, IsWideKey } from "./keys.js";
import type { PairsOf } from "./object-to-pairs.js";
import type { IsTooLong } from "./slots.js";

/** True if each member of the union names its own keys, so that exact pairs are a gain. It stays unresolved for a generic. */
export type NamesItsKeys<Source> = string extends keyof Source
  ? false // Most calls in real code end here: a dictionary, or `any`.
  : MemberNamesItsKeys<Source> extends true
    ? HasPairs<PairsOf<Source>>
    : false;

type HasPairs<Pairs> = [Pairs] extends [never] ? false : true;

type MemberNamesItsKeys<Source> = Source extends object
  ? string extends keyof Source
    ? false
    : Source extends readonly unknown[]
      ? IsFixedTuple<Source>
      : [keyof Source] extends [symbol]
        ? false
        : HidesKeys<Source> extends true
          ? false
          : IsNumberDictionary<Source> extends true
            ? false
            : true
  : false;

type IsFixedTuple<List extends readonly unknown[]> = number extends List["length"]
  ? false
  : IsTooLong<List> extends true
    ? false
    : true;

type HidesKeys<Source> = true extends IsBuiltInObject<Source> | HasHiddenMembers<Source> | HasHiddenIndex<Source>
  ? true
  : false;

/** Private members and call signatures are lost in a mapped copy, which then no longer fits the original. */
type HasHiddenMembers<Source> = { [Key in keyof Source]: never } extends Source ? false : true;

/** An array-like lists its items and not its members. A numeric enum has a reverse mapping that `keyof` leaves out. */
type HasHiddenIndex<Source> = number extends keyof Source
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
