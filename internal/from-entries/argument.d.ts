import type { Anything, Gate, Pending } from "../common/gate.js";
import type { IsWideKey } from "../common/key-kinds.js";
import type { ResultFor } from "./declared-type.js";
import type { ListsExactly } from "./verdict.js";

/**
 * What the exact `fromEntries` takes. The shape steers inference: `[]` asks for a tuple, `Key` keeps keys literal,
 * and the values widen unless the caller's `Declared` type says otherwise. `undefined` lets optional slots in.
 * With an ES5 target, only the array member reaches inline pairs.
 */
export type PairsArgument<Key, Declared> =
  Iterable<Slot<Key, Declared>> | readonly Slot<Key, Declared>[] | [] | Pending;

type Slot<Key, Declared> = readonly [Key, DeclaredValues<Declared> | Anything, ...unknown[]] | undefined;

/** The value types of a declared result. */
type DeclaredValues<Declared> = Declared extends object
  ? { [Key in keyof Declared]: Specific<Declared[Key]> }[keyof Declared]
  : never;

/** Drops `string` and `number`, which would swallow the literal types of other properties. */
type Specific<Value> = Value extends unknown ? (IsWideKey<Value> extends true ? never : Value) : never;

export type PairsGate<Pairs> = Gate<Pairs, ListsExactly<Pairs>>;

/** The last branch is there for the compiler to infer `Declared` from. It walks both branches, so the logic stays out of them. */
export type PairsResult<Pairs, Declared, AtCall> =
  ResultFor<Pairs, Declared, AtCall> extends infer Result ? Result : Declared;
