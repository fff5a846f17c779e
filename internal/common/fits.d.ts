// A conditional type stays unresolved while its answer may depend on a type parameter, and users would then see it.
// These tests always answer. They go by constraints, as an assignment does.
//
// `AtCall` is a type parameter of the overload that nothing infers. It holds a test back until the call, where it
// becomes `unknown`. Without it the test would be answered here, about the type parameters of its own declaration.

/** Carries a type through a test. It is no tuple, since reading a slot would instantiate every array method. */
export interface Box<out Content, out Fitted = boolean> {
  content: Content;
  fitted: Fitted;
  anything: unknown;
}

/** Infers `Inferred`, and then is `unknown`. The compiler passes such a test without comparing anything. */
type Always<Inferred extends Box<unknown>> = Inferred | Inferred["anything"];

/** True if `Candidate` can be assigned to `Target`. An inferred type that misses its bound is replaced by the bound. */
export type Fits<Candidate, Target, AtCall> =
  AtCall & Box<Candidate, true> extends Always<infer Outcome extends Box<Target>>
    ? Outcome["fitted"] extends true
      ? true
      : false
    : never;

/** True if the two types can be assigned to each other. */
export type FitsBothWays<Left, Right, AtCall> = Fits<Both<Left, Right>, Both<Right, Left>, AtCall>;

/** Lets one test compare two pairs of types. */
export interface Both<out First, out Second> {
  first: First;
  second: Second;
}

/** True unless the type is, or holds at its top level, a type parameter. An unresolved test may be either of its branches. */
export type IsResolved<Subject, AtCall> = Fits<
  [Subject] extends [unknown] ? "resolved" : "pending",
  "resolved",
  AtCall
>;
