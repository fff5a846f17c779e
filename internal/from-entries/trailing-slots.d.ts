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
