// A conditional type stays unresolved while its answer may depend on a type parameter, and users would then see it.
// These tests always answer. They go by constraints, as an assignment does.
//
// `AtCall` is a type parameter of the overload that nothing infers. It holds a test back until the call, where it
// becomes `unknown`. Without it the test would be answered here, about the type parameters of its own declaration.

/** True if `Candidate` can be assigned to `Target`. An inferred type that misses its bound is replaced by the bound. */
export type Fits<Candidate, Target, AtCall> = AtCall & [[Candidate, true]] extends
  [infer Outcome extends [Target, boolean]] | {}
  ? Outcome[1] extends true
    ? true
    : false
  : never;

/** True if the type is, or holds at its top level, a type parameter. An unresolved test may be either of its branches. */
export type IsGeneric<Subject, AtCall> =
  Fits<[Subject] extends [unknown] ? "resolved" : "pending", "resolved", AtCall> extends true ? false : true;

/** True if the two types can be assigned to each other. */
export type FitsBothWays<Left, Right, AtCall> = Fits<[Left, Right], [Right, Left], AtCall>;
