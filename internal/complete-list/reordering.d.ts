/** The methods that only reorder return the same kind of list. */
export interface Reordering<Item, List> {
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
