import "./internal/complete-list/globals.js";
import type { Uninferred } from "./internal/common/gate.js";
import type { SourceArgument, SourceGate, SourceParameter, ValuesResult } from "./internal/entries/argument.js";

declare global {
  interface ObjectConstructor {
    // Never chosen. A nested call is typed against the first overload, so this one has the built-in shape.
    /**
     * Returns the values of an object's own enumerable properties.
     * @param o The object to read.
     */
    values<T>(this: never, o: { [s: string]: Uninferred<T> } | ArrayLike<Uninferred<T>>): T[];

    /**
     * Returns the values of an object's own enumerable properties.
     * It assumes that the object has just the keys that its type names.
     * @param o The object to read.
     * @example
     * ```ts
     * interface Pin { x: number; label?: string }
     * declare const pin: Pin;
     * const values = Object.values(pin);
     * //    ^? (string | number | undefined)[]
     * ```
     */
    values<Source extends SourceArgument<Value>, Value, Declared = unknown, AtCall = unknown>(
      this: SourceGate<Source, AtCall>,
      o: SourceParameter<Source, AtCall>,
    ): ValuesResult<Source, Value, Declared, AtCall>;

    // Point-free use reads the last overload, so the block ends with the built-in signatures.
    /**
     * Returns the values of an object's own enumerable properties.
     * @param o The dictionary or array to read.
     */
    values<T>(o: { [s: string]: T } | ArrayLike<T>): T[];

    /**
     * Returns the values of an object's own enumerable properties.
     * @param o The object to read.
     */
    values(o: {}): any[];
  }
}
