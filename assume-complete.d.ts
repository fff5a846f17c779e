import "./es2019-object.js";

declare module "./internal/common/options.js" {
  interface Options {
    /**
     * `Object.fromEntries` trusts any list to hold every key of its type.
     * This is unchecked: a key that the list lacks is typed as present, and is `undefined` at run time.
     * @example
     * ```ts
     * declare const pairs: ["en" | "fr", number][];
     * const counts = Object.fromEntries(pairs);
     * //    ^? { en: number; fr: number }
     * ```
     */
    assumeComplete: true;
  }
}
