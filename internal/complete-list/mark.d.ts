/// <reference lib="es2015.symbol.wellknown" />
import type { Pair } from "../common/pair.js";
import type { HasMark } from "../common/predicates.js";

// The one import back to an entry point. These are declared there so that emitted declarations can name them.
export type { CompleteList, GenericList, MappedObject } from "../../types.js";

/** True for a `CompleteList` or a `GenericList`. */
export type IsComplete<List> = HasMark<List, " holds">;

/** The key that an item of a complete list stands for: the first half of a pair, or a key itself. */
export type ItemKey<Item> = [Item] extends [Pair] ? Item[0] : Item;

/** The keys that a `CompleteList` promises. Other lists promise none. */
export type HeldKeys<List> =
  IsComplete<List> extends true
    ? List extends { readonly " holds"?: (key: infer Key extends PropertyKey) => void }
      ? Key
      : never
    : never;

export type IsGenericList<List> = HasMark<List, " source">;

/** The object that a `GenericList` has an item for each key of. */
export type SourceOf<List> = List extends { readonly " source"?: [infer Source] } ? Source : never;
