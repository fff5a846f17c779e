/** The indexes of a tuple's leading slots, as strings. */
export type Indexes<Tuple> = keyof Tuple & `${number}`;

/** The indexes at which a tuple may already have ended. */
export type OptionalIndexes<Tuple extends readonly unknown[]> = number extends Tuple["length"]
  ? // Each test on a tuple walks all its slots, so the tests go to a plain copy.
    OptionalKeys<Pick<Tuple, Indexes<Tuple>>, Indexes<Tuple>>
  : `${Tuple["length"]}`;

type OptionalKeys<Slots, Index extends string> = Index extends unknown
  ? Slots extends { [Key in Index]: unknown }
    ? never
    : Index
  : never;

/** Past 10,000 slots, an exact type would near the compiler's limits. */
export type IsTooLong<List> = "10000" extends keyof List ? true : false;
