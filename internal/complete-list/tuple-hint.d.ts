import type { Until } from "../common/deferral.js";

/**
 * What a `map` callback returns. The second member adds no value. Until `Result` is known, it has the compiler read
 * an array literal as a tuple, so that pairs stay pairs when they are stored.
 * Without the `Result &`, plain arrays could no longer replace a list.
 */
export type AsTuple<Result> = Result | Until<Result, Result & { readonly 0: unknown }, Uninferrable<Result>>;

/** A generic call in the callback sees a `Result` that is not inferred yet as `never`, and must not infer that. */
type Uninferrable<Result> = PropertyKey extends keyof Result ? Result[] : never;
