import "./es2019-object.js";

declare global {
  interface ObjectConstructor {
    /**
     * A switch, absent at run time.
     * `Object.fromEntries` trusts any list to hold every key of its type.
     * This is unchecked: a key that the list lacks is typed as present, and is `undefined` at run time.
     * @example
     * ```ts
     * declare const pairs: ["en" | "fr", number][];
     * const counts = Object.fromEntries(pairs);
     * //    ^? { en: number; fr: number }
     * ```
     */
    readonly " assume-complete"?: never;
  }
}
