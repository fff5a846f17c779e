import type { ListGate } from "./mark.js";
import type { AllResult, AllSettledResult, HasAllSettled } from "./promise-all.js";

declare global {
  // The built-in results map over the members of their argument, which only works for a plain array or a tuple.
  // A nested call is typed against the first overload, so that one infers just as the built-in one does.
  interface PromiseConstructor {
    /**
     * Returns a promise of all the results. Pairs that keep their keys stay required in `Object.fromEntries`.
     * @param values A list of promises.
     * @example
     * ```ts
     * const loading = Object.entries({ home: "/" }).map(async ([page, url]) => [page, await fetch(url)] as const);
     * const pages = Object.fromEntries(await Promise.all(loading));
     * //    ^? { home: Response }
     * ```
     */
    all<T extends readonly unknown[] | []>(this: ListGate<T>, values: T): Promise<AllResult<T>>;

    // Point-free use reads the last overload, so the block ends with the built-in signature.
    /**
     * Returns a promise of all the results, which is rejected as soon as one promise is.
     * @param values An array of promises.
     */
    all<T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [P in keyof T]: Awaited<T[P]> }>;

    /**
     * Returns a promise of how each promise ended.
     * @param values A list of promises.
     */
    allSettled<T extends readonly unknown[] | []>(
      this: ListGate<T> & HasAllSettled,
      values: T,
    ): Promise<AllSettledResult<T>>;

    /**
     * Returns a promise of how each promise ended.
     * @param values An array of promises.
     */
    allSettled<T extends readonly unknown[] | []>(
      this: HasAllSettled,
      values: T,
      // @ts-ignore -- an older `lib` lacks this name, and then the overload cannot be called.
    ): Promise<{ -readonly [P in keyof T]: PromiseSettledResult<Awaited<T[P]>> }>;

    /**
     * Returns a promise of how each promise ended.
     * @param values An iterable of promises.
     */
    allSettled<T>(
      this: HasAllSettled,
      values: Iterable<T | PromiseLike<T>>,
      // @ts-ignore -- likewise.
    ): Promise<PromiseSettledResult<Awaited<T>>[]>;
  }
}
