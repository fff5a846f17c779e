/** The methods that only reorder return the same kind of list. Like `Searching`, it adds none to `lib`. */
export type Reordering<Item, List> = {
  [Method in Extract<keyof unknown[], keyof Reorders<never, never>>]: Reorders<Item, List>[Method];
};

interface Reorders<Item, List> {
  /** Reverses the list in place, and returns it. Required keys stay required. */
  reverse(): List;

  /** Returns a reversed copy of the list. Required keys stay required. */
  toReversed(): List;

  /**
   * Returns a sorted copy of the list. Required keys stay required.
   * @param compareFn Negative if its first argument comes first, positive if its second does.
   */
  toSorted(compareFn?: (a: Item, b: Item) => number): List;
}
