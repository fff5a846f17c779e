import type { Both, Fits, IsResolved } from "../common/fits.js";
import type { IsAnyOrNever } from "../common/predicates.js";
import type { GenericList } from "../complete-list/mark.js";
import type { KnownClass } from "./built-in-objects.js";
import type { AnyValue, KeyOf, PairedValue } from "./generic-items.js";

// What `entries`, `keys` and `values` give for an object whose keys are generic, once `generic` is loaded.

/** True if the keys are generic, and their constraint does not show that the built-in types are right. */
export type IsGenericSource<Source, AtCall> =
  IsResolved<keyof Source, AtCall> extends true
    ? false
    : IsAnyOrNever<AtCall> extends true
      ? false // In point-free use every type parameter is `any`.
      : Fits<Both<keyof Source, Source>, BuiltInIsRight, AtCall> extends true
        ? false
        : true;

/** The keys are numbers, which become strings that `StringKey` would leave out. Or the object is no record. */
type BuiltInIsRight = Both<number | symbol, unknown> | Both<unknown, NoRecord>;

type NoRecord = string | number | bigint | boolean | symbol | readonly unknown[] | KnownClass;

// Each list stands in a conditional, which keeps its alias out of hovers.

export type GenericEntries<Source, AtCall> = AtCall extends unknown
  ? GenericList<[KeyOf<Source, AtCall>, PairedValue<Source, AtCall>], Source>
  : never;

export type GenericKeys<Source, AtCall> = AtCall extends unknown ? GenericList<KeyOf<Source, AtCall>, Source> : never;

/**
 * The values can be searched for anything, as TypeScript's own `any[]` can. The searches are optional, so that plain
 * arrays stay assignable. The mark lets `Object.freeze` and `Promise.all` know the list.
 */
export type GenericValues<Source, AtCall> = AtCall extends unknown
  ? AnyValue<Source, AtCall>[] & {
      readonly " holds"?: {};
      includes?(searchElement: unknown, fromIndex?: number): boolean;
      indexOf?(searchElement: unknown, fromIndex?: number): number;
      lastIndexOf?(searchElement: unknown, fromIndex?: number): number;
    }
  : never;
