/** A key and a value. `Object.fromEntries` ignores further items. */
export type Pair = readonly [key: PropertyKey, value: unknown, ...ignored: unknown[]];
