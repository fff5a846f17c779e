import "./internal/complete-list/globals.js";
import type { Uninferred } from "./internal/common/gate.js";
import type { KeysResult, SourceArgument, SourceGate, SourceParameter } from "./internal/entries/argument.js";

declare global {
  interface ObjectConstructor {
    // Never chosen. A nested call is typed against the first overload, so this one has the built-in shape.
    /**
     * Returns the names of an object's own enumerable properties.
     * @param o The object to read.
     */
    keys<T>(this: never, o: {} | Uninferred<T>): string[];

    /**
     * Returns the names of an object's own enumerable properties.
     * It assumes that the object has just the keys that its type names.
     * @param o The object to read.
     * @example
     * ```ts
     * const names = Object.keys({ host: "db", port: 5432 });
     * //    ^? CompleteList<"host" | "port", "host" | "port">
     * ```
     */
    keys<Source extends SourceArgument<unknown>, Declared = unknown, AtCall = unknown>(
      this: SourceGate<Source, AtCall>,
      o: SourceParameter<Source, AtCall>,
    ): KeysResult<Source, Declared, AtCall>;

    // Point-free use reads the last overload, so the block ends with the built-in signature.
    /**
     * Returns the names of an object's own enumerable properties.
     * @param o The object to read.
     */
    keys(o: {}): string[];
  }
}
