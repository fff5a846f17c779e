import type { HasOpenKey, KnownKeys, OpenKeys } from "../common/key-kinds.js";
import type { AssumesComplete } from "../common/options.js";
import type { Pair } from "../common/pair.js";
import type { IsTooLong } from "../common/tuple-indexes.js";
import type { HeldKeys } from "../complete-list/mark.js";
import type { Assemble } from "./assemble.js";
import type { IsTuple, ItemOf } from "./list-items.js";
import type { Overlapping } from "./overlap.js";
import type { IsPlainTuple, PlainValues } from "./plain-tuples.js";
import type { RestPosition } from "./positions.js";
import type { AliasedKeys, Respelled } from "./spellings.js";
import type { ListsExactly } from "./verdict.js";
import type { FinalValue, RestWrites, SureWrites, TupleWrites, Write } from "./writes.js";

export type ObjectFrom<Lists> = ListsExactly<Lists> extends true ? ExactObject<Lists> : BuiltInObject<Lists>;

/** The object made from each list of a union. An empty list among them, as in `ok ? pairs : []`, makes every key optional. */
type ExactObject<Lists> = ObjectOfEach<Lists, true extends EachIsEmpty<Lists> ? true : false>;

type EachIsEmpty<List> = List extends unknown ? ([ItemOf<List>] extends [never] ? true : false) : never;

type ObjectOfEach<List, MayBeEmpty> = List extends unknown
  ? [ItemOf<List>] extends [never]
    ? never
    : ObjectOfList<List, MayBeEmpty>
  : never;

type ObjectOfList<List, MayBeEmpty> =
  IsTuple<List> extends true
    ? IsTooLong<List> extends true
      ? Dictionary<ItemOf<List>>
      : ObjectOfTuple<List, MayBeEmpty>
    : ObjectOf<RestWrites<ItemOf<List>>, HeldKeys<List>, MayBeEmpty>;

/**
 * The built-in result, without its search for a common value type, which is slow or fails at this size.
 * The conditional keeps this name out of hovers.
 */
export type Dictionary<Item> = [Item] extends [unknown] ? { [k: string]: Extract<Item, Pair>[1] } : never;

type ObjectOfTuple<Tuple, MayBeEmpty> = Tuple extends readonly Pair[]
  ? IsPlainTuple<Tuple> extends true
    ? Assemble<PlainValues<Tuple>, Tuple[number][0], MayBeEmpty extends true ? never : Tuple[number][0], unknown>
    : ObjectOf<TupleWrites<Tuple>, never, MayBeEmpty>
  : ObjectOf<TupleWrites<Extract<Tuple, readonly unknown[]>>, never, MayBeEmpty>;

type ObjectOf<Writes extends Write, Held extends PropertyKey, MayBeEmpty> =
  WithOneSpelling<Writes, AliasedKeys<KnownKeysOf<Writes>>> extends infer Clean extends Write
    ? ObjectOfWrites<Clean, MayBeEmpty extends true ? never : Held | SureWrites<Clean>["key"] | AssumedKeys<Clean>>
    : never;

type WithOneSpelling<Writes extends Write, Aliased> = [Aliased] extends [never]
  ? Writes
  : Writes extends unknown
    ? Write<Respelled<Writes["key"], Aliased>, Writes["value"], Writes["position"], Writes["sure"]>
    : never;

/** With `assume-complete`, a list or rest element of unknown length holds every key of its type. */
type AssumedKeys<Writes extends Write> = AssumesComplete extends true
  ? KnownKeysOf<Extract<Writes, { position: RestPosition }>>
  : never;

/** An open key swallows the known ones in a union, so beside one the writes are asked in turn. */
type KnownKeysOf<Writes extends Write> =
  HasOpenKey<Writes["key"]> extends true ? (Writes extends unknown ? KnownKeys<Writes["key"]> : never) : Writes["key"];

/** Remapping groups the writes by key: in the value, `Group` is the union of those that share one. */
type ObjectOfWrites<Writes extends Write, RequiredKey extends PropertyKey> =
  HasOpenKey<Writes["key"]> extends true
    ? ObjectWithOpenKeys<Writes, RequiredKey, KnownKeysOf<Writes>>
    : Assemble<{ [Group in Writes as Group["key"]]: FinalValue<Group> }, Writes["key"], RequiredKey, unknown>;

/** A write with an open key joins the group of each known key that it may overwrite. */
type ObjectWithOpenKeys<Writes extends Write, RequiredKey extends PropertyKey, Known extends PropertyKey> = Assemble<
  { [Group in Writes as KeysReached<Group["key"], Known>]: FinalValue<Group> },
  Known,
  RequiredKey,
  { [Open in OpenKeys<Writes["key"]>]: ValuesReaching<Writes, Open> }
>;

type KeysReached<Key extends PropertyKey, Known extends PropertyKey> = Key extends unknown
  ? [KnownKeys<Key>] extends [never]
    ? Overlapping<Known, Key>
    : Key
  : never;

type ValuesReaching<Writes extends Write, Open extends PropertyKey> = Writes extends unknown
  ? [Overlapping<Writes["key"], Open>] extends [never]
    ? never
    : Writes["value"]
  : never;

/** What the built-in overloads return, except that `FromEntries<[]>` has no keys, where the call gives `any` for each. */
type BuiltInObject<Lists> = [ItemOf<Lists>] extends [never]
  ? {}
  : [Lists] extends [Iterable<readonly [PropertyKey, infer Value]>]
    ? { [k: string]: unknown extends Lists ? any : Value }
    : any;
