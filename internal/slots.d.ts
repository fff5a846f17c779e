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

/**
 * Slots after a rest element have no index. This moves them into a tuple of their own, where they get one, and gives
 * `[what is left, those slots]`. Each step copies the tuple, so they go a hundred at a time, and only the last 2,100 go.
 */
export type SplitTrailing<Tuple, Taken extends unknown[] = []> = Taken extends { 2000: unknown }
  ? [Tuple, Taken]
  : Tuple extends readonly [...infer Before, ...Hundred]
    ? Tuple extends readonly [...unknown[], ...infer Last extends Hundred]
      ? SplitTrailing<Before, [...Last, ...Taken]>
      : never
    : SplitSingly<Tuple, [], Taken>;

type SplitSingly<Tuple, Singles extends unknown[], Taken extends unknown[]> = Tuple extends readonly [
  ...infer Before,
  infer Last,
]
  ? SplitSingly<Before, [Last, ...Singles], Taken>
  : [Tuple, [...Singles, ...Taken]];

type Ten = [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown];
type Hundred = [...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten, ...Ten];
