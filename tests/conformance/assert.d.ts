// Assertions that every case can use. A wrong type is a compile error at the call.
declare namespace Check {
  type Flat<T> = T extends readonly unknown[] ? T : T extends object ? { [K in keyof T]: T[K] } : T;
  type Same<A, B> = 0 extends 1 & A
    ? 0 extends 1 & B
      ? true
      : false
    : (<X>() => X extends Flat<A> ? 1 : 2) extends <X>() => X extends Flat<B> ? 1 : 2
      ? true
      : false;
  /** The `this` type of an assertion, so that an error prints both types. */
  type Verdict<Got, Want> = Same<Got, Want> extends true ? unknown : { actual: Got; wanted: Want };
}

/** The value has exactly this type. */
declare function is<Want>(): <Got>(this: Check.Verdict<Got, Want>, value: Got) => void;
/** The value is an array whose elements have exactly this type. */
declare function items<Want>(): <Got extends unknown[]>(this: Check.Verdict<Got[number], Want>, value: Got) => void;
/** Stands for any value of the type. */
declare function some<T>(): T;
