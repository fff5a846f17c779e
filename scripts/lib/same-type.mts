/** Declares `Same<A, B>` in a generated program. It tests identity, so `any` does not pass for another type. */
export const SAME_TYPE: string =
  "type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;";
