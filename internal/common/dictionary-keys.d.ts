import type { Until } from "./deferral.js";

// For `Row extends Record<string, unknown>`, the compiler lets any string pass for `keyof Row`, as it does for the keys
// of that constraint. A helper could then return a string of its own as one of the caller's keys.

/**
 * While it is generic it passes for `Dictionary`, so `keyof Dictionary` passes for its keys.
 * For any other string the compiler puts in the constraint, and that gives `{}`, which has none.
 */
export type Closed<Dictionary> = Dictionary extends unknown ? Until<Dictionary, Dictionary, {}> : never;
