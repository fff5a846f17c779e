import type { Pair } from "../common/pair.js";

// The compiler infers from the last overload of each method, so that one must not name `string`.
/** Lets a list of keys be searched for any string. */
export interface Searching<Item> {
  /**
   * Tells whether the list holds an item. A list of strings can be searched for any string.
   * @param searchElement The item to search for.
   * @param fromIndex The index to start from.
   */
  includes(searchElement: Sought<Item>, fromIndex?: number): boolean;
  includes(searchElement: Item, fromIndex?: number): boolean;

  /**
   * Returns the first index of an item, or -1. A list of strings can be searched for any string.
   * @param searchElement The item to search for.
   * @param fromIndex The index to start from.
   */
  indexOf(searchElement: Sought<Item>, fromIndex?: number): number;
  indexOf(searchElement: Item, fromIndex?: number): number;

  /**
   * Returns the last index of an item, or -1. A list of strings can be searched for any string.
   * @param searchElement The item to search for.
   * @param fromIndex The index to search backwards from.
   */
  lastIndexOf(searchElement: Sought<Item>, fromIndex?: number): number;
  // Inference to `[Key, Value][]` takes the first value type of mixed pairs. This offers it their union too.
  // As a type parameter it leaves plain arrays assignable, and a whole item is still inferred exactly.
  lastIndexOf<Hint extends MixedPair<Item>>(searchElement: Hint, fromIndex?: number): number;
}

/** `Item` stands outside the test, so that a plain array of a generic item can still replace the list. */
type Sought<Item> = Item | (Item extends string ? string : never) | (Item extends number ? number : never);

type MixedPair<Item> = [Item] extends [Pair] ? [never, Item[1]] : Item;
