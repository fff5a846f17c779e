import type { Fits } from "../common/fits.js";

/** Lets `concat` take other keys, as it does where keys are any string. */
export interface Joining<Item> {
  // The built-in pair comes first, so that a list's own items keep their type.
  concat(...items: ConcatArray<Item>[]): Item[];
  concat(...items: (Item | ConcatArray<Item>)[]): Item[];

  // These two do not name `Item`, so that every list has the same ones, and a union of lists can call them.
  /**
   * Returns a new array of the list's keys, followed by others.
   * @param items Strings, and lists of them.
   */
  concat<List extends ArrayLike<string>, Other extends string, AtCall = unknown>(
    this: List,
    ...items: (Other | ConcatArray<Other>)[]
  ): (List[number] | InPlaceOfAny<Other, string, AtCall>)[];

  /**
   * Returns a new array of the list's pairs, followed by others.
   * @param lists Lists of pairs.
   */
  concat<
    List extends ArrayLike<readonly unknown[]>,
    Key extends string,
    Others extends ConcatArray<readonly [Key, unknown]>[],
    AtCall = unknown,
  >(
    this: List,
    ...lists: Others
  ): (List[number] | InPlaceOfAny<Others[number][number], never, AtCall>)[];

  // The compiler infers from the last overloads, so the block ends with the built-in pair too.
  concat(...items: ConcatArray<Item>[]): Item[];
  concat(...items: (Item | ConcatArray<Item>)[]): Item[];
}

/** The compiler prefers a generic overload for an argument of `any`, which would then spread to every item. */
type InPlaceOfAny<Added, Otherwise, AtCall> = Fits<unknown, Added, AtCall> extends true ? Otherwise : Added;
