import type { Both } from "./fits.js";

// Holds a type back until the call. The compiler works out whatever it can where a signature is declared, and infers
// by walking a result before it knows the arguments. `docs/contributing.md` follows one call through these.
//
// `Wait` is a type parameter that the call fills in: the `AtCall` of an overload, or the result of a `map` callback.

/**
 * `unknown` once `Wait` is known, and unresolved until then. It stands in for `AtCall` where there can be none:
 * a `map` with a second type parameter could not be called on a union of lists.
 */
export type Once<Wait> = [Wait] extends [unknown] ? unknown : never;

/**
 * `Result`, once `Wait` is known, so that inferring from a declared type does not walk it. Until then it may also be
 * `Meanwhile`: `unknown` hides even its constraint, and `never` lets a list still pass for an array.
 */
export type Hidden<Result, Wait, Meanwhile = unknown> = Both<Result, Meanwhile>[[Wait] extends [unknown]
  ? "first"
  : "second"];

/** The `this` type of an overload that declines the call if `Wait` is still a type parameter there. */
export type UnlessGeneric<Wait> = [Wait] extends [never] ? never : unknown;
