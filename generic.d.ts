import "./es2019-object.js";

declare global {
  interface ObjectConstructor {
    /**
     * A switch, absent at run time.
     * The functions that are loaded also type generic keys, generic objects and `this`. Keys follow `for...in`.
     * @example
     * ```ts
     * function lengths<Key extends string>(texts: Record<Key, string>): Record<Key, number> {
     *   return Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, text.length]));
     * }
     * ```
     */
    readonly " generic"?: never;
  }
}
