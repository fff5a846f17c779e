import type { Hidden } from "../common/deferral.js";
import type { Fits } from "../common/fits.js";
import type { Anything, Gate, NotAny, Pending } from "../common/gate.js";
import type { IsWideKey } from "../common/key-kinds.js";
import type { TypesGenerics } from "../common/options.js";
import type { AsksFor } from "../complete-list/promise-all.js";
import type { ResultFor } from "./declared-type.js";
import type { CastDictionary, MissesGenericCast } from "./generic-cast.js";
import type { GenericObject, IsGenericPairs, PairIn } from "./generic.js";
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

/** True if the call is typed by `generic`. Otherwise a generic key leaves the gate unresolved, which declines it. */
type TakesAsGeneric<Pairs, AtCall> = TypesGenerics extends true ? IsGenericPairs<Pairs, AtCall> : false;

/** True if the call gains no exact type, and `generic` takes it only to keep a cast compiling. */
type TakesForCast<Pairs, Declared, AtCall> = TypesGenerics extends true
  ? Fits<unknown, Declared, AtCall> extends true
    ? false // Nothing is declared.
    : MissesGenericCast<Pairs, PairIn<Pairs, AtCall>, Declared, AtCall>
  : false;

export type PairsGate<Pairs, Declared, AtCall> =
  TakesAsGeneric<Pairs, AtCall> extends true
    ? unknown
    : TakesForCast<Pairs, Declared, AtCall> extends true
      ? unknown
      : Gate<Pairs, ListsExactly<Pairs>>;

export type PairsParameter<Pairs, AtCall> = TakesAsGeneric<Pairs, AtCall> extends true ? Pairs : NotAny<Pairs>;

/** Without `generic`, the compiler infers `Declared` from the last branch. It walks each one, so the logic stays out of them. */
export type PairsResult<Pairs, Declared, AtCall> = TypesGenerics extends true
  ? Hidden<GenericOrKnown<Pairs, Declared, AtCall>, NoInfer<AtCall>>
  : ResultFor<Pairs, Declared, AtCall> extends infer Result
    ? Result
    : Declared;

type GenericOrKnown<Pairs, Declared, AtCall> =
  IsGenericPairs<Pairs, AtCall> extends true
    ? GenericObject<Pairs, Declared, AtCall>
    : TakesForCast<Pairs, Declared, AtCall> extends true
      ? CastDictionary<PairIn<Pairs, AtCall>[1], PairIn<Pairs, AtCall>[1], Declared, AtCall>
      : ResultFor<Pairs, Declared, AtCall>;

/** This joins the context of a nested call, so that `Promise.all` can hand `Item` to an async callback. */
export type AsyncContext<Item> = AsksFor<Item, readonly (Item | PromiseLike<Item>)[]>;
