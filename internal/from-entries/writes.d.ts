import type { IsSureKey } from "../common/key-kinds.js";
import type { Pair } from "../common/pair.js";
import type { IsSingle } from "../common/predicates.js";
import type { OptionalIndexes } from "../common/tuple-indexes.js";
import type { Latest, RestPosition, TrailingPrefix } from "./positions.js";
import type { SplitTrailing } from "./trailing-slots.js";

/** One way in which a slot of a tuple may set a property. It is sure if the slot must exist and has only this key. */
export interface Write<Key = PropertyKey, Value = unknown, Position = string, Sure = boolean> {
  key: Key;
  value: Value;
  position: Position;
  sure: Sure;
}

/** Every write of a tuple, as a union. Mapping the slots side by side needs no recursion, and so meets no depth limit. */
export type TupleWrites<Tuple extends readonly unknown[]> = number extends Tuple["length"]
  ? SplitTrailing<Tuple> extends [infer Leading extends readonly unknown[], infer Trailing extends unknown[]]
    ? SlotWrites<Leading, "", OptionalIndexes<Leading>> | SlotWrites<Trailing, TrailingPrefix, never>
    : never
  : SlotWrites<Tuple, "", OptionalIndexes<Tuple>>;

type SlotWrites<Tuple extends readonly unknown[], Prefix extends string, Optional> = {
  [Index in keyof Tuple]-?: Index extends string
    ? PairWrites<Tuple[Index], `${Prefix}${Index}`, Index extends Optional ? false : IsSureKey<KeyOf<Tuple[Index]>>>
    : RestWrites<Tuple[Index]>;
}[number];

/** The writes of a rest element, or of a list that is nothing else. */
export type RestWrites<Item> = PairWrites<Item, RestPosition, false>;

type PairWrites<Slot, Position, Sure> = Slot extends Pair ? Write<Slot[0], Slot[1], Position, Sure> : never;

type KeyOf<Slot> = Slot extends Pair ? Slot[0] : never;

export type SureWrites<Writes extends Write> = Writes extends Write<unknown, unknown, unknown, true> ? Writes : never;

/** What the writes to one key leave behind: the last sure value, or that of a later write. */
export type FinalValue<Writes extends Write> =
  IsSingle<Writes["position"]> extends true
    ? Writes["value"]
    : ValuesSince<Writes, Latest<SureWrites<Writes>["position"]>>;

type ValuesSince<Writes extends Write, LastSure extends string> = [LastSure] extends [never]
  ? Writes["value"]
  : Writes extends unknown
    ? Survives<Writes, LastSure> extends true
      ? Writes["value"]
      : never
    : never;

type Survives<One extends Write, LastSure extends string> = One["position"] extends LastSure
  ? true
  : One["sure"] extends true
    ? false
    : Latest<One["position"] | LastSure> extends LastSure
      ? false
      : true;
