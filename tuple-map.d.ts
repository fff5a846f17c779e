import "./es2019-object.js";
import "./internal/complete-list/globals.js";
import type { MapGate, MappedTuple } from "./internal/complete-list/tuple-map.js";

declare global {
  // Every overload has the one type parameter of the built-in `map`, or a union of lists could not call it.
  // Keys and objects get an overload each: from four candidates on, an error quotes only the built-in one.
  interface ReadonlyArray<T> {
    /**
     * Calls a function on each key and returns the results. Pairs that keep the keys stay required in `Object.fromEntries`.
     * @param callbackfn Called with each element, its index and the array.
     * @param thisArg The `this` of the callback.
     * @example
     * ```ts
     * const languages = ["en", "fr"] as const;
     * const loaded = Object.fromEntries(languages.map((language) => [language, false]));
     * //    ^? { en: boolean; fr: boolean }
     * ```
     */
    map<U>(
      this: MapGate<this, PropertyKey, U>,
      callbackfn: (value: T, index: number, array: readonly T[]) => U,
      thisArg?: any,
    ): MappedTuple<this, U>;

    /**
     * Calls a function on each object and returns the results. Pairs keyed by one of its properties stay required in `Object.fromEntries`.
     * @param callbackfn Called with each element, its index and the array.
     * @param thisArg The `this` of the callback.
     */
    map<U>(
      this: MapGate<this, object, U>,
      callbackfn: (value: T, index: number, array: readonly T[]) => U,
      thisArg?: any,
    ): MappedTuple<this, U>;

    // Point-free use reads the last overload, so the block ends with the built-in signature.
    /**
     * Calls a function on each element and returns the results.
     * @param callbackfn Called with each element, its index and the array.
     * @param thisArg The `this` of the callback.
     */
    map<U>(callbackfn: (value: T, index: number, array: readonly T[]) => U, thisArg?: any): U[];
  }
}
