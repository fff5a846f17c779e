import type { TypesGenerics } from "./options.js";

// How a result of `generic` learns the caller's declared type or cast, and what it does if it misses that.

/**
 * A member of a result's union that is `never` at the call. It is there for the compiler to infer `Declared` from.
 * A branch of a conditional type would not do, since a cast to another conditional type is matched by its branches.
 */
export type Declaring<Declared, AtCall> = TypesGenerics extends true ? Declared & keyof NoInfer<AtCall> : never;

/**
 * `Result`, for a declared type or cast that it misses. Two generic types rarely overlap, so a cast that compiled
 * with TypeScript's own type would fail. One member of a union is enough for a cast, and `Extract<Own, never>` overlaps
 * anything while `Own` is generic. It adds no value: an assignment still fails, and `given ?? result` keeps its type.
 *
 * `Own` is from the call's argument. A result must never name `Declared`: before TypeScript 5.9, that can be a type
 * parameter of an outer call, such as the `V` of `new Map(rows.map(…))`. The conditional keeps this name out of declarations.
 */
export type Castable<Result, Own> = Result extends unknown ? Result | (Result & Extract<Own, never>) : never;
