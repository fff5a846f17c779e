import "./es2017-object.js";
import "./es2019-object.js";
import "./keys.js";
import "./values.js";
import "./tuple-map.js";
import type * as Types from "./types.js";

export type { Entries, FromEntries } from "./types.js";

// These are aliases, not the types themselves. An emitted declaration then names `/types`, which turns on no overload.

/** An array known to hold an item for each `RequiredKey`, so that `Object.fromEntries` makes those keys required. */
export type CompleteList<Item, RequiredKey> = Types.CompleteList<Item, RequiredKey>;

/** An array known to hold an item for each key of the generic `Source`, so that `Object.fromEntries` gives its shape. */
export type GenericList<Item, Source> = Types.GenericList<Item, Source>;

/** The name of one of `Keys`: a key of a generic object. While generic, it passes for `Extract<Keys, string>` and the reverse. */
export type StringKey<Keys> = Types.StringKey<Keys>;

/** What `map` on a `CompleteList` returns: another one if the keys are passed on, and else an array. */
export type MappedList<Item, Result, RequiredKey> = Types.MappedList<Item, Result, RequiredKey>;

/** What `Object.fromEntries` returns for a `GenericList`: the keys of `Source`, each with a `Value`. */
export type MappedObject<Source, Value> = Types.MappedObject<Source, Value>;
