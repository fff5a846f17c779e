import type { Fits, IsResolved } from "../common/fits.js";
import type { KeyName } from "../common/key-kinds.js";
import type { StringKey } from "../complete-list/mark.js";
import type { HasHiddenIndex, IsAnyObject } from "./verdict.js";

// If a helper returns a generic list, the compiler works out its items again for each caller's object.
// So each item has two forms: one that serves inside the helper, and one for the caller, whose keys are known.

export type KeyOf<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersKey<Source> : StringKey<keyof Source>;

/** It is not tied to `KeyOf`, so a value that moves to another key does not pass for that key's own. */
export type AnyValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersValue<Source> : Source[keyof Source];

/** It is tied to `KeyOf`, so that `copy[key] = value` compiles. A record needs no tie, which number keys would make `never`. */
export type PairedValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true
    ? CallersValue<Source>
    : Fits<keyof Source, string, AtCall> extends true
      ? Source[StringKey<keyof Source>]
      : HasOneValueType<Source, AtCall> extends true
        ? Source[keyof Source]
        : Source[StringKey<keyof Source>];

/** True for a generic `Record`. */
export type HasOneValueType<Source, AtCall> = Fits<Source[keyof Source], Source[Extract<keyof Source, string>], AtCall>;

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
