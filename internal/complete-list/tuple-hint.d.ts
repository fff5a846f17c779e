/**
 * What a `map` callback returns. The second member adds no value. Until `Result` is known, it has the compiler read
 * an array literal as a tuple, so that pairs stay pairs when they are stored. An `any` branch is no part of a constraint.
 */
export type AsTuple<Result> = Result | Hint<Result>[[Result] extends [unknown] ? any : "meanwhile"];

interface Hint<Result> {
  /** Without the `Result &`, plain arrays could no longer replace a list. */
  meanwhile: Result & { readonly 0: unknown };
  /** A generic call in the callback sees a `Result` that is not inferred yet as `never`, and must not infer that. */
  [known: number]: [Result] extends [never] ? Result[] : never;
}
