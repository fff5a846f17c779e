import type { IsOpenNumber, KeyName } from "../common/key-kinds.js";
import type { HasAll, OwnKeys } from "./own-keys.js";

/** The union of an object's `[key, value]` pairs. `Required` drops the `undefined` that only marks a key as optional. */
export type PairsOf<Source> = Source extends unknown
  ? IsOpenNumber<keyof Source> extends true
    ? [string, Source[keyof Source]]
    : HasAll<Source, OwnKeys<Source>> extends true
      ? PairAt<Source, OwnKeys<Source>>
      : FilledPairAt<Source, Required<Source>, OwnKeys<Source>>
  : never;

type PairAt<Source, Key extends keyof Source> = Key extends unknown ? [KeyName<Key>, Source[Key]] : never;

/** The compiler pads a union of literals with `key?: undefined`, which stands for no pair at all. */
type FilledPairAt<Source, Filled, Key extends keyof Source & keyof Filled> = Key extends unknown
  ? HasAll<Source, Key> extends true
    ? [KeyName<Key>, Source[Key]]
    : [Filled[Key]] extends [never]
      ? never
      : [KeyName<Key>, Filled[Key]]
  : never;
