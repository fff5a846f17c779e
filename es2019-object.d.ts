import type { Declaring } from "./internal/common/declared.js";
import type { Uninferred } from "./internal/common/gate.js";
import type { EachPair, IfSomeKeyIsNamed } from "./internal/common/mixed-pairs.js";
import type {
  AsyncContext,
  PairsArgument,
  PairsGate,
  PairsParameter,
  PairsResult,
} from "./internal/from-entries/argument.js";

declare global {
  interface ObjectConstructor {
    // Never chosen. A nested call is typed against the first overload, so this one has the built-in shape.
    /**
     * Returns an object made from key-value pairs.
     * @param entries An iterable of `[key, value]` pairs.
     */
    fromEntries<T = any>(
      this: never,
      entries: Iterable<readonly [PropertyKey, Uninferred<T>]> | AsyncContext<readonly [PropertyKey, Uninferred<T>]>,
    ): { [k: string]: T };

    /**
     * Returns an object made from key-value pairs. A key is required if the list must hold it,
     * and the last pair with a key gives its value.
     * @param entries An iterable of `[key, value]` pairs.
     * @example
     * ```ts
     * const server = Object.fromEntries([["host", "db"], ["port", 5432]]);
     * //    ^? { host: string; port: number }
     * ```
     */
    fromEntries<Pairs extends PairsArgument<Key, Declared>, Key extends PropertyKey, Declared, AtCall = unknown>(
      this: PairsGate<Pairs, Declared, AtCall>,
      entries: PairsParameter<Pairs, AtCall>,
    ): PairsResult<Pairs, Declared, AtCall> | Declaring<Declared, AtCall>;

    // Point-free use reads the last overload, so the block ends with the built-in signatures.
    /**
     * Returns an object made from key-value pairs.
     * @param entries An iterable of `[key, value]` pairs.
     */
    fromEntries<T = any>(entries: Iterable<readonly [PropertyKey, T]>): { [k: string]: T };

    /**
     * Returns a dictionary made from key-value pairs whose values differ in type.
     * @param entries An iterable of `[key, value]` pairs.
     */
    fromEntries<List extends Iterable<readonly [PropertyKey, unknown]>, AtCall>(
      entries: IfSomeKeyIsNamed<List, AtCall>,
    ): { [k: string]: EachPair<List>[1] };

    /**
     * Returns an object made from key-value pairs.
     * @param entries An iterable of arrays, each holding a key and then a value.
     */
    fromEntries(entries: Iterable<readonly any[]>): any;
  }
}
