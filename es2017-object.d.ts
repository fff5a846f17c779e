import "./internal/complete-list/globals.js";
import "./internal/entries/maps.js";
import type { Uninferred } from "./internal/common/gate.js";
import type { EntriesResult, SourceArgument, SourceGate, SourceParameter } from "./internal/entries/argument.js";

declare global {
  interface ObjectConstructor {
    // Never chosen. A nested call is typed against the first overload, so this one has the built-in shape.
    /**
     * Returns the `[key, value]` pairs of an object's own enumerable properties.
     * @param o The object to read.
     */
    entries<T>(this: never, o: { [s: string]: Uninferred<T> } | ArrayLike<Uninferred<T>>): [string, T][];

    /**
     * Returns the `[key, value]` pairs of an object's own enumerable properties, each key with its own value type.
     * It assumes that the object has just the keys that its type names.
     * @param o The object to read.
     * @example
     * ```ts
     * const pairs = Object.entries({ host: "db", port: 5432 });
     * //    ^? CompleteList<["host", string] | ["port", number], "host" | "port">
     * ```
     */
    entries<Source extends SourceArgument<Value>, Value, Declared = unknown, AtCall = unknown>(
      this: SourceGate<Source, AtCall>,
      o: SourceParameter<Source, AtCall>,
    ): EntriesResult<Source, Value, Declared, AtCall>;

    // Point-free use reads the last overload, so the block ends with the built-in signatures.
    /**
     * Returns the `[key, value]` pairs of an object's own enumerable properties.
     * @param o The dictionary or array to read.
     */
    entries<T>(o: { [s: string]: T } | ArrayLike<T>): [string, T][];

    /**
     * Returns the `[key, value]` pairs of an object's own enumerable properties.
     * @param o The object to read.
     */
    entries(o: {}): [string, any][];
  }
}
