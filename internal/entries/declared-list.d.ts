import type { Castable } from "../common/declared.js";
import type { Fits } from "../common/fits.js";
import type { HasSource } from "../complete-list/mark.js";

/** A generic list, as the caller's declared type or cast needs it. */
export type ListFor<List extends unknown[], Source, Declared, AtCall> =
  Fits<unknown, Declared, AtCall> extends true
    ? List // Nothing is declared.
    : Fits<List[number][], Declared, AtCall> extends true
      ? IsListOfAnother<List, Declared, AtCall> extends true
        ? List[number][]
        : List
      : MayBeCast<List[number], Declared, AtCall> extends true
        ? Castable<List, keyof Source>
        : List;

/** True if a variable holds the list of another object. The mark is tested first, since comparing lists is slow. */
type IsListOfAnother<List, Declared, AtCall> =
  HasSource<Declared, AtCall> extends true ? (Fits<List, Declared, AtCall> extends true ? false : true) : false;

/** True for a type of list that TypeScript's own could be cast to. */
type MayBeCast<Item, Declared, AtCall> =
  Fits<Declared, readonly unknown[] | null | undefined, AtCall> extends true
    ? Fits<Item & NonNullable<Declared>[number & keyof NonNullable<Declared>], never, AtCall> extends true
      ? false
      : true
    : false;
