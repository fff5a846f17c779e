import type { Castable } from "../common/declared.js";
import type { Fits } from "../common/fits.js";
import type { HasSource } from "../complete-list/mark.js";

/** A generic list, as the caller's declared type or cast needs it. */
export type ListFor<List extends unknown[], Declared, AtCall> =
  Fits<unknown, Declared, AtCall> extends true
    ? List // Nothing is declared.
    : Fits<List[number][], Declared, AtCall> extends true
      ? IsListOfAnother<List, Declared, AtCall> extends true
        ? List[number][]
        : List
      : IsListOfOtherItems<List[number], Declared, AtCall> extends true
        ? List
        : Castable<List, Declared, AtCall>;

/** True if a variable holds the list of another object. The mark is tested first, since comparing lists is slow. */
type IsListOfAnother<List, Declared, AtCall> =
  HasSource<Declared, AtCall> extends true ? (Fits<List, Declared, AtCall> extends true ? false : true) : false;

/** True if a cast of TypeScript's own list would fail too. */
type IsListOfOtherItems<Item, Declared, AtCall> =
  Fits<Declared, readonly unknown[], AtCall> extends true
    ? Fits<Item & Declared[number & keyof Declared], never, AtCall>
    : false;
