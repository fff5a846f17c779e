import type { IsComplete, ListGate } from "./mark.js";

// The built-in result is `Readonly`, which takes no method off an interface.

declare global {
  interface ObjectConstructor {
    // A nested call is typed against the first overload, so the block starts with the built-in one.
    /**
     * Freezes a function, so that its properties cannot be added, removed or changed.
     * @param f The function to freeze.
     */
    freeze<T extends Function>(f: T): T;

    /**
     * Freezes a list, so that it cannot be changed. Required keys stay required.
     * @param o The list to freeze.
     */
    freeze<List>(this: ListGate<List>, o: List): FrozenResult<List>;

    // Point-free use reads the last overload, so the block ends with the other built-in signatures.
    /**
     * Freezes an object, so that its properties cannot be added, removed or changed.
     * @param o The object to freeze.
     */
    freeze<
      T extends { [idx: string]: U | null | undefined | object },
      U extends string | bigint | number | boolean | symbol,
    >(
      o: T,
    ): Readonly<T>;

    /**
     * Freezes an object, so that its properties cannot be added, removed or changed.
     * @param o The object to freeze.
     */
    freeze<T>(o: T): Readonly<T>;
  }
}

/** The list less its writing methods. They are spelled out, since an alias would show in emitted declarations. */
type FrozenResult<List> = List extends unknown
  ? IsComplete<List> extends true
    ? Readonly<Omit<List, Exclude<keyof unknown[], keyof (readonly unknown[])>>>
    : Readonly<List>
  : never;
