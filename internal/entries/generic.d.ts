import type { Fits, IsResolved } from "../common/fits.js";
import type { KeyName } from "../common/key-kinds.js";
import type { IsAnyOrNever } from "../common/predicates.js";
import type { GenericList } from "../complete-list/mark.js";
import type { KnownClass } from "./built-in-objects.js";
import type { HasHiddenIndex, IsAnyObject } from "./verdict.js";

// What `entries`, `keys` and `values` give for an object whose keys are generic, once `generic` is loaded.

/** True if the keys are generic, and their constraint does not show that the built-in types are right. */
export type IsGenericSource<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true
    ? false
    : IsAnyOrNever<AtCall> extends true
      ? false // In point-free use every type parameter is `any`.
      : Fits<keyof Source, number | symbol, AtCall> extends true
        ? false // Numbers become strings, which `Extract` would leave out.
        : Fits<Source, NoRecord, AtCall> extends true
          ? false
          : true;

type NoRecord = string | number | bigint | boolean | symbol | readonly unknown[] | KnownClass;

// Each list stands in a conditional, which keeps its alias out of hovers.

export type GenericEntries<Source, AtCall> = AtCall extends unknown
  ? GenericList<[KeyOf<Source, AtCall>, PairedValue<Source, AtCall>], Source>
  : never;

export type GenericKeys<Source, AtCall> = AtCall extends unknown ? GenericList<KeyOf<Source, AtCall>, Source> : never;

/** The searches are optional, so that plain arrays stay assignable. The mark lets `Object.freeze` know the list. */
export type GenericValues<Source, AtCall> =
  IsEnumLike<Source, AtCall> extends true
    ? AnyValue<Source, AtCall>[] & {
        readonly " holds"?: {};
        includes?(searchElement: PropertyKey, fromIndex?: number): boolean;
        indexOf?(searchElement: PropertyKey, fromIndex?: number): number;
        lastIndexOf?(searchElement: PropertyKey, fromIndex?: number): number;
      }
    : AnyValue<Source, AtCall>[];

/** Only such values get the wider searches, since `Promise.all` would map the members of an intersection. */
type IsEnumLike<Source, AtCall> =
  Fits<Source[keyof Source], PropertyKey, AtCall> extends true
    ? true extends Fits<Source[keyof Source], null, AtCall> | HasOneValueType<Source, AtCall>
      ? false // The values are `any`, or no narrower than TypeScript's own.
      : true
    : false;

/** True for a generic `Record`. */
type HasOneValueType<Source, AtCall> = Fits<Source[keyof Source], Source[Extract<keyof Source, string>], AtCall>;

// If a helper returns one of these lists, the compiler works out its items again for each caller's object.
// So each item has two forms: one that serves inside the helper, and one for the caller, whose keys are known.

type KeyOf<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersKey<Source> : Extract<keyof Source, string>;

/** It is not tied to `KeyOf`, so a value that moves to another key does not pass for that key's own. */
type AnyValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersValue<Source> : Source[keyof Source];

/** It is tied to `KeyOf`, so that `copy[key] = value` compiles. A record needs no tie, which number keys would make `never`. */
type PairedValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true
    ? CallersValue<Source>
    : Fits<keyof Source, string, AtCall> extends true
      ? Source[Extract<keyof Source, string>]
      : HasOneValueType<Source, AtCall> extends true
        ? Source[keyof Source]
        : Source[Extract<keyof Source, string>];

type CallersKey<Source> = Source extends unknown
  ? IsJustObject<Source> extends true
    ? string
    : KeyName<Exclude<keyof Source, symbol>> | IfNumericEnum<Source, `${number}`>
  : never;

type CallersValue<Source> = Source extends unknown
  ? IsJustObject<Source> extends true
    ? unknown
    : Source[Exclude<keyof Source, symbol>] | IfNumericEnum<Source, string>
  : never;

/** `object` names no key, and may have any. */
type IsJustObject<Source> = [keyof Source] extends [never] ? IsAnyObject<Source> : false;

/** A numeric enum also maps each number back to its name. */
type IfNumericEnum<Source, Reversed> = number extends keyof Source
  ? never
  : HasHiddenIndex<Source> extends true
    ? Reversed
    : never;
