import type { IsOpenKey } from "../common/key-kinds.js";

/** The members of `Keys` that may name the same property as some member of `Open` at run time. */
export type Overlapping<Keys extends PropertyKey, Open extends PropertyKey> = Keys extends unknown
  ? true extends MayCollide<Spelling<Keys>, Spelling<Open>>
    ? Keys
    : never
  : never;

/** The names that a key can have. A branded number can be any number. */
type Spelling<Key extends PropertyKey> = Key extends number
  ? IsOpenKey<Key> extends true
    ? `${number}`
    : `${Key}`
  : Key;

/** The compiler reduces a name and a pattern that it does not fit to `never`, but never two patterns. */
type MayCollide<Left, Right> = Right extends unknown
  ? [Left & Right] extends [never]
    ? false
    : [Left] extends [Right]
      ? true
      : MayShareStart<Left, Right>
  : never;

/** False if the fixed text at the start of two patterns differs. */
type MayShareStart<Left, Right> = [Left, Right] extends [
  `${infer LeftHead}${infer LeftRest}`,
  `${infer RightHead}${infer RightRest}`,
]
  ? [LeftHead & RightHead] extends [never]
    ? false
    : true extends IsOpenKey<LeftHead> | IsOpenKey<RightHead>
      ? true
      : MayShareStart<LeftRest, RightRest>
  : true;
