import type { Hidden, Once, Until } from "./internal/common/deferral.js";
import type { NamesOf } from "./internal/common/key-kinds.js";
import type { Closed } from "./internal/common/dictionary-keys.js";
import type { PassesKeysOn } from "./internal/complete-list/mapping.js";
import type { GuardAgainstEmpty, Mark } from "./internal/complete-list/mark.js";
import type { Overrides } from "./internal/complete-list/overrides.js";
import type { AsTuple } from "./internal/complete-list/tuple-hint.js";
import type { EntryList } from "./internal/entries/result.js";
import type { ObjectFrom } from "./internal/from-entries/result.js";

/**
 * The type that `Object.fromEntries` returns for a list of pairs. An empty list gives `{}`.
 * @example
 * ```ts
 * import type { FromEntries } from "typed-object-entries/types";
 *
 * type Server = FromEntries<[["host", string], ["port", number]?]>;
 * //   ^? { host: string; port?: number }
 * ```
 */
export type FromEntries<Pairs extends Iterable<readonly unknown[] | undefined>> = ObjectFrom<Pairs>;

/**
 * The type that `Object.entries` returns for an object.
 * @example
 * ```ts
 * import type { Entries } from "typed-object-entries/types";
 *
 * type Setting = Entries<{ host: string; port: number }>[number];
 * //   ^? ["host", string] | ["port", number]
 * ```
 */
export type Entries<Source> = EntryList<Source>;

// Declared here, with its logic inline, so that emitted declarations need no path into `internal/`.
/**
 * An array known to hold an item for each `RequiredKey`, so that `Object.fromEntries` makes those keys required.
 * They stay so through `sort`, `reverse` and a `map` to pairs with the same keys. Other methods return plain arrays.
 * @example
 * ```ts
 * const pairs = Object.entries({ x: 1, y: 2 }).map(([axis, n]) => [axis, n > 1] as const);
 * //    ^? CompleteList<readonly ["x" | "y", boolean], "x" | "y">
 * ```
 */
// `RequiredKey` has no variance annotation, so that lists with other keys are compared by their members.
// @ts-ignore -- the first base overrides methods of the second, and better-typescript-lib has a `map` that no subtype can restate.
export interface CompleteList<out Item, RequiredKey>
  extends Overrides<Item, CompleteList<Item, RequiredKey>>, Array<Item> {
  /** Absent at run time. It is optional so that plain arrays stay assignable, and the space hides it from completion. */
  readonly " holds"?: Mark<RequiredKey>;

  readonly [Symbol.unscopables]: GuardAgainstEmpty<RequiredKey>;

  /**
   * Calls a function on each item and returns the results. Pairs that keep the keys stay required in `Object.fromEntries`.
   * @param callbackfn Called with each item, its index and the array.
   * @param thisArg The `this` of the callback.
   */
  map<U>(
    callbackfn: (value: Item, index: number, array: Item[]) => AsTuple<U>,
    thisArg?: any,
  ): MappedList<Item, U, RequiredKey>;
}

/**
 * What `map` on a `CompleteList` returns: another one if the keys are passed on, and else an array.
 * The name shows only while that depends on a type parameter.
 */
export type MappedList<Item, Result, RequiredKey> =
  PassesKeysOn<Item, Result> extends true ? Hidden<CompleteList<Result, RequiredKey>, Result, never> : Result[];

/**
 * An array known to hold an item for each key of the generic `Source`, so that `Object.fromEntries` gives its shape.
 * The same steps keep those keys as for a `CompleteList`. Only the `generic` entry point returns it.
 * @example
 * ```ts
 * import "typed-object-entries/generic";
 *
 * function describe<Shape extends object>(shape: Shape): { [Key in keyof Shape]: string } {
 *   return Object.fromEntries(Object.entries(shape).map(([key, value]) => [key, String(value)]));
 * }
 * ```
 */
// @ts-ignore -- as for `CompleteList`.
export interface GenericList<out Item, in out Source> extends Overrides<Item, GenericList<Item, Source>>, Array<Item> {
  /** Absent at run time. It marks the list as a complete one, whose keys cannot be named. */
  readonly " holds"?: Mark<never>;
  /** Absent at run time. */
  readonly " source"?: { source: Source };

  readonly [Symbol.unscopables]: GuardAgainstEmpty<string>;

  /**
   * Calls a function on each item and returns the results. Pairs that keep the keys keep the shape in `Object.fromEntries`.
   * @param callbackfn Called with each item, its index and the array.
   * @param thisArg The `this` of the callback.
   */
  map<U>(
    this: Once<U>,
    callbackfn: (value: Item, index: number, array: Item[]) => AsTuple<U>,
    thisArg?: any,
  ): PassesKeysOn<Item, U> extends true ? Hidden<GenericList<U, Source>, U, never> : U[];

  /**
   * Calls a function on each item and returns the results.
   * @param callbackfn Called with each item, its index and the array.
   * @param thisArg The `this` of the callback.
   */
  map<U>(callbackfn: (value: Item, index: number, array: Item[]) => U, thisArg?: any): U[];
}

// The `as` stops inference through the keys, so that only this very name gives `Shape` back.
/**
 * The same type as `Shape`. The name tells `Object.entries` and `Object.values` that an optional key may hold `undefined`.
 * @example
 * ```ts
 * interface Search { text?: string; page: number }
 * declare const search: Search;
 * const values = Object.values(Object.fromEntries(Object.entries(search)));
 * //    ^? (string | number | undefined)[]
 * ```
 */
export type MayHoldUndefined<Shape> = { [Key in keyof Shape as Key]: Shape[Key] };

// Named, since TypeScript 7.1 writes a broken declaration for this mapped type over a generic `Record`.
/** What `Object.fromEntries` returns for a `GenericList`: the keys of `Source`, each with a `Value`. */
export type MappedObject<Source, Value> = { -readonly [Key in keyof Source]: Value };

// It is spelled out, since the name of a part would show in hovers. Each part is needed:
// - A cast needs only one member of a union to overlap, and `Extract<Keys, never>` always does, though it adds no value.
//   `NoInfer` keeps that union in one piece.
// - The test on `string` lets it pass for `Extract`. It is not distributive, so that `Keys & string` passes for it too.
// - The lookup gives the names once `Keys` is known. It works as `Until` does, which cannot wait for a `keyof`.
/**
 * The name of one of `Keys`: a number gives its string, and no key at all gives any string. While `Keys` is generic,
 * it passes for `Extract<Keys, string>` and the reverse. Unlike that, it can be cast to any generic key, and compared with one.
 */
// @ts-ignore -- compilers before 5.4 lack `NoInfer`. They load no overload, so no call gives this type.
export type StringKey<Keys> = Keys & NoInfer<string | Extract<Keys, never>> extends string
  ? // @ts-ignore -- likewise.
    { early: Keys & NoInfer<string | Extract<Keys, never>>; [late: number]: NamesOf<Keys> }[[Keys] extends [unknown]
      ? any
      : "early"]
  : never;

/**
 * Part of the key of a generic dictionary. TypeScript lets any string pass for such a `keyof Dictionary`.
 * This takes a `keyof Dictionary`, and no other string. Once `Dictionary` is known, it is `unknown`.
 */
export type OnlyKeysOf<Dictionary> = Until<Dictionary, keyof Closed<Dictionary>, unknown>;
