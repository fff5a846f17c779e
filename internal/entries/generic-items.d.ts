import type { Box, Fits, IsResolved } from "../common/fits.js";
import type { NamesOf } from "../common/key-kinds.js";
import type { OnlyKeysOf, StringKey } from "../complete-list/mark.js";
import type { HasHiddenIndex } from "./verdict.js";

// If a helper returns a generic list, the compiler works out its items again for each caller's object.
// So each item has two forms: one that serves inside the helper, and one for the caller, whose keys are known.

export type KeyOf<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersKey<Source> : HelpersKey<Source, AtCall>;

/**
 * It is not tied to `KeyOf`, so a value that moves to another key does not pass for that key's own.
 * The second member is for a caller whose type names no key, where the first is `never`. A record needs none.
 */
export type AnyValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true
    ? CallersValue<Source>
    : HasOneValueType<Source, AtCall> extends true
      ? Source[keyof Source]
      : Source[keyof Source] | PairedValue<Source, AtCall>;

/** It is tied to `KeyOf`, so that `copy[key] = value` compiles. */
export type PairedValue<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true ? CallersValue<Source> : Source[HelpersKey<Source, AtCall>];

/** True for a generic `Record`. */
type HasOneValueType<Source, AtCall> = Fits<Source[keyof Source], Source[Extract<keyof Source, string>], AtCall>;

/** Under a dictionary's constraint, any string would pass for the plain form. */
type HelpersKey<Source, AtCall> =
  Fits<string, keyof Source, AtCall> extends true
    ? StringKey<keyof Source & OnlyKeysOf<OwnerOfKeys<Source, AtCall>>>
    : StringKey<keyof Source>;

/** The keys of a `Partial<Row>` are those of `Row`. */
type OwnerOfKeys<Source, AtCall> = AtCall & Box<keyof Source> extends Box<keyof (infer Owner)> | {}
  ? Fits<unknown, Owner, AtCall> extends true
    ? Source
    : Owner
  : never;

type CallersKey<Source> = Source extends unknown ? NamesOf<keyof Source> | IfNumericEnum<Source, `${number}`> : never;

type CallersValue<Source> = Source extends unknown
  ? [keyof Source] extends [never]
    ? unknown
    : Source[Exclude<keyof Source, symbol>] | IfNumericEnum<Source, string>
  : never;

/** A numeric enum also maps each number back to its name. */
type IfNumericEnum<Source, Reversed> = number extends keyof Source
  ? never
  : HasHiddenIndex<Source> extends true
    ? Reversed
    : never;
