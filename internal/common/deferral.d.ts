import type { Both } from "./fits.js";

// Holds a type back until the call. The compiler works out whatever it can where a signature is declared, and infers
// by walking a result before it knows the arguments. `docs/contributing.md` follows one call through these.
//
// `Wait` is a type parameter that the call fills in: the `AtCall` of an overload, or the result of a `map` callback.
// Each test is on its `keyof`, which is cheap, does not distribute, and is no `any` for a type in error.

/**
 * `unknown` once `Wait` is known. Until then it is unresolved, and the `infer` lets nothing be assigned to it.
 * - As a `this` type, it declines a call in which `Wait` stays generic.
 * - It stands in for `AtCall` where there can be none: a `map` with two type parameters fails on a union of lists.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Once<Wait> = [keyof Wait] extends [infer Keys] ? unknown : never;

/**
 * `Result`, once `Wait` is known, so that inferring from a declared type does not walk it. Until then it may also be
 * `Meanwhile`: `unknown` hides even its constraint, and `never` lets a list still pass for an array.
 */
export type Hidden<Result, Wait, Meanwhile = unknown> = Both<Result, Meanwhile>[keyof Wait extends unknown
  ? "first"
  : "second"];

/**
 * `Early` while `Wait` is generic, and `Late` once it is known. An `any` branch is no part of a constraint,
 * so the compiler sees only the first until then. An index of `any` then finds the second.
 */
export type Until<Wait, Early, Late> = Stages<Early, Late>[keyof Wait extends unknown ? any : "early"];

interface Stages<Early, Late> {
  early: Early;
  [late: number]: Late;
}
