/// <reference lib="es2015.iterable" />
import type { EachPair, IfSomeKeyIsNamed } from "../common/mixed-pairs.js";

declare global {
  // Inherited signatures are tried last, so no call that compiles without these has another type with them.
  interface MapConstructor extends MapOfMixedPairs {}
}

interface MapOfMixedPairs {
  // With a third type parameter, it ignores `new Map<Key, Value>()`, and a class that extends that.
  /**
   * Makes a Map from the pairs of an object whose values differ in type.
   * @param entries An iterable of `[key, value]` pairs.
   */
  new <List extends Iterable<readonly [Key, unknown]>, Key, AtCall>(
    entries: IfSomeKeyIsNamed<List, AtCall>,
  ): Map<EachPair<List>[0], EachPair<List>[1]>;

  // Point-free use and errors read the last overload, so the block ends with the built-in signature.
  new <K, V>(iterable?: Iterable<readonly [K, V]> | null): Map<K, V>;
}
