import type { Fits } from "../common/fits.js";
import type { HasExactOptionals } from "../common/options.js";
import type { MayHoldUndefined } from "../complete-list/mark.js";
import type { Dictionary } from "./result.js";

// Without `exactOptionalPropertyTypes`, `{ key?: Value | undefined }` is the very type `{ key?: Value }`.
// Whatever lists the values of such a result would then leave out an `undefined` that is really there.

/** `Exact`, or a type that says as much and keeps the `undefined` of its optional keys. */
export type KeepingUndefined<Exact, Item, Declared, AtCall> = HasExactOptionals extends true
  ? Exact
  : MayWriteUndefined<Item, AtCall> extends true
    ? IsDictionaryTruer<Exact, Item, Declared, AtCall> extends true
      ? Dictionary<Item>
      : Marked<Exact>
    : Exact;

/** `any` and `unknown` lose nothing, but they swallow the other values in a union. Beside one, each pair is asked. */
type MayWriteUndefined<Item, AtCall> =
  Fits<unknown, ValueIn<Item>, AtCall> extends true
    ? Fits<true, EachWritesUndefined<Item, AtCall>, AtCall>
    : WritesUndefined<ValueIn<Item>, AtCall>;

type EachWritesUndefined<Item, AtCall> = Item extends unknown
  ? Fits<unknown, ValueIn<Item>, AtCall> extends true
    ? false
    : WritesUndefined<ValueIn<Item>, AtCall>
  : never;

type WritesUndefined<Value, AtCall> = Fits<Value, {} | null, AtCall> extends true ? false : true;

/**
 * TypeScript's own dictionary shows the `undefined` to every reader, and can replace an object with no required key.
 * That is for a lookup that may miss. The pairs of an object have theirs apart, and mostly come through a `filter`.
 */
type IsDictionaryTruer<Exact, Item, Declared, AtCall> =
  Fits<unknown, ValueIn<Item>, AtCall> extends true
    ? false
    : Fits<undefined, ValueIn<Exclude<Item, readonly [unknown, undefined]>>, AtCall> extends true
      ? Fits<Dictionary<Item>, Exact, AtCall> extends true
        ? Fits<Dictionary<Item>, Declared, AtCall>
        : false
      : false;

type Marked<Exact> = Exact extends unknown ? (Exact extends Required<Exact> ? Exact : MayHoldUndefined<Exact>) : never;

/** An optional slot adds `undefined` to the items. */
type ValueIn<Item> = NonNullable<Item>[1 & keyof NonNullable<Item>];
