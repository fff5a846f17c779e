import type { Fits } from "./fits.js";
import type { TypesGenerics } from "./options.js";

// How a result of `generic` learns the caller's declared type or cast, and what it does if it misses that.

/**
 * A member of a result's union that is `never` at the call. It is there for the compiler to infer `Declared` from.
 * A branch of a conditional type would not do, since a cast to another conditional type is matched by its branches.
 */
export type Declaring<Declared, AtCall> = TypesGenerics extends true ? Declared & keyof NoInfer<AtCall> : never;

/**
 * `Result`, for a declared type or cast that it misses. Two generic types rarely overlap, so a cast that compiled
 * with TypeScript's own type would fail. One member of a union is enough for a cast. The member added here is a
 * subtype of `Result`, so it changes no other use: an assignment still fails, and `given ?? result` keeps its type.
 */
export type Castable<Result, Declared, AtCall> =
  Fits<Declared, string | number | bigint | boolean | symbol, AtCall> extends true
    ? Result // A cast of TypeScript's own type would fail too.
    : Result | (Result & Declared);
