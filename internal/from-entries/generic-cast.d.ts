import type { Castable } from "../common/declared.js";
import type { Fits, IsResolved } from "../common/fits.js";
import type { IsWideKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";

// A helper that changes the keys has plain strings or numbers for them, and so gains no exact result. But its values
// may be generic where TypeScript alone gives `any`, and then the dictionary of them overlaps fewer casts than it did.

/** True for generic code with such keys, if TypeScript's own dictionary would miss the declared type or cast. */
export type MissesGenericCast<List, Item extends Pair, Declared, AtCall> =
  IsResolved<Item[1], AtCall> extends true
    ? false
    : Fits<{ [k: string]: Item[1] }, Declared, AtCall> extends true
      ? false
      : IsPlainKey<Item[0], AtCall> extends true
        ? GivesDictionary<List, Item, AtCall>
        : false;

type IsPlainKey<Key, AtCall> = Fits<string, Key, AtCall> extends true ? true : IsWideKey<Key>;

/** Pairs with mixed values give `any`. Those of an inline list keep their literal types only in the built-in overload. */
type GivesDictionary<List, Item extends Pair, AtCall> =
  Fits<[Item[0], Item[1]], Item, AtCall> extends true
    ? Fits<List, readonly unknown[], AtCall> extends true
      ? Fits<Item[], List, AtCall>
      : Fits<List, Iterable<Pair>, AtCall>
    : false;

/** TypeScript's own dictionary, for a declared type or cast that it misses. `Own` is generic. */
export type CastDictionary<Value, Own, Declared, AtCall> =
  IsObjectTarget<Declared, AtCall> extends true ? Castable<{ [k: string]: Value }, Own> : { [k: string]: Value };

/** A cast to anything else needs no help: one to a primitive fails anyway, and one to a free type parameter passes. */
type IsObjectTarget<Declared, AtCall> = Fits<Declared, object | null | undefined, AtCall>;
