import type { Fits, IsGeneric } from "../common/fits.js";
import type { IsAnyOrNever } from "../common/predicates.js";
import type { GenericList } from "../complete-list/mark.js";
import type { KnownClass } from "./built-in-objects.js";

// What `entries`, `keys` and `values` give for an object whose keys are generic, once `generic` is loaded.

/** True if the keys are generic, and their constraint does not show that the built-in types are right. */
export type IsGenericSource<Source, AtCall> =
  IsGeneric<keyof Source, AtCall> extends true ? (true extends ReasonToDecline<Source, AtCall> ? false : true) : false;

type ReasonToDecline<Source, AtCall> =
  // In point-free use every type parameter is `any`.
  | IsAnyOrNever<AtCall>
  // Numbers become strings, which `Extract` would leave out.
  | Fits<keyof Source, number | symbol, AtCall>
  | Fits<Source, string | number | bigint | boolean | symbol | readonly unknown[] | KnownClass, AtCall>;

// An alias would show in hovers. So each list spells out its key, and stands in a conditional that hides its own name.

export type GenericEntries<Source, AtCall> = AtCall extends unknown
  ? GenericList<[Extract<keyof Source, string>, Source[Extract<keyof Source, string>]], Source>
  : never;

export type GenericKeys<Source, AtCall> = AtCall extends unknown
  ? GenericList<Extract<keyof Source, string>, Source>
  : never;

export type GenericValues<Source, AtCall> = AtCall extends unknown ? Source[Extract<keyof Source, string>][] : never;
