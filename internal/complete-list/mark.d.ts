/// <reference lib="es2015.symbol.wellknown" />
import type { Fits } from "../common/fits.js";
import type { HasMark } from "../common/predicates.js";

// The one import back to an entry point. These are declared there so that emitted declarations can name them.
export type { CompleteList, GenericList, MappedObject, MayHoldUndefined, OnlyKeysOf, StringKey } from "../../types.js";

/** True for a `CompleteList`, a `GenericList` and the package's other marked lists. */
export type IsComplete<List> = HasMark<List, " holds">;

/** The `this` type of an overload that takes only a marked list. */
export type ListGate<List> = [true] extends [EachIsMarked<List>] ? unknown : never;

type EachIsMarked<List> = List extends unknown ? IsComplete<List> : never;

/**
 * The keys are optional, so a list can be assigned to one that guarantees others. That takes one key that both share.
 * Only a list with more keys is a subtype, so a union of two lists reduces to the one that guarantees less.
 */
export type Mark<RequiredKey> = { [Key in (RequiredKey & PropertyKey) | " shared"]?: unknown };

/**
 * `ok ? list : []` would absorb the `[]` if that were a subtype of the list, and the keys would stay guaranteed.
 * So a list that guarantees a key has one more optional member here than arrays have.
 */
export type GuardAgainstEmpty<RequiredKey> = [RequiredKey] extends [never] ? Unscopables : GuardedUnscopables;

type Unscopables = unknown[][typeof Symbol.unscopables];

type GuardedUnscopables = Unscopables & { " promised"?: never };

/** The keys that a `CompleteList` guarantees. Other lists guarantee none. */
export type HeldKeys<List> =
  IsComplete<List> extends true ? Exclude<keyof NonNullable<List[" holds" & keyof List]>, " shared"> : never;

export type IsGenericList<List> = HasMark<List, " source">;

/** Like `IsGenericList`, but it also answers for a type that is itself generic. */
export type HasSource<List, AtCall> = Fits<" source", keyof List, AtCall>;

/** The object that a `GenericList` has an item for each key of. */
export type SourceOf<List> = (List[" source" & keyof List] & { source: unknown })["source"];
