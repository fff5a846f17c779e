import type { Declaring } from "../common/declared.js";
import type { Hidden } from "../common/deferral.js";
import type { Gate, NotAny, Pending } from "../common/gate.js";
import type { TypesGenerics } from "../common/options.js";
import type { ListFor } from "./declared-list.js";
import type { GenericEntries, GenericKeys, GenericValues, IsGenericSource } from "./generic.js";
import type { EntryList, KeyList, ValueList } from "./result.js";
import type { NamesItsKeys } from "./verdict.js";

/** What the exact `entries`, `keys` and `values` take. The index signature hands a declared `Value` to an inline object. */
export type SourceArgument<Value> = { [key: string]: Value } | {} | Pending;

/** True if the call is typed by `generic`. Otherwise a generic leaves the gate unresolved, which declines it. */
type TakesAsGeneric<Source, AtCall> = TypesGenerics extends true ? IsGenericSource<Source, AtCall> : false;

/** Most calls in real code are on a dictionary or on `any`, so one test declines those first. */
export type SourceGate<Source, AtCall> =
  TakesAsGeneric<Source, AtCall> extends true
    ? unknown
    : string extends keyof Source
      ? never
      : Gate<Source, NamesItsKeys<Source>>;

export type SourceParameter<Source, AtCall> = TakesAsGeneric<Source, AtCall> extends true ? Source : NotAny<Source>;

// In each result, the last branch is there for the compiler to infer `Value` from the caller's declared type.
// It walks both branches, so the logic stays out of them.

export type EntriesResult<Source, Value, Declared, AtCall> =
  TakesAsGeneric<Source, AtCall> extends true
    ? | Hidden<ListFor<GenericEntries<Source, AtCall>, Source, Declared, AtCall>, NoInfer<AtCall>>
      | Declaring<Declared, AtCall>
    : EntryList<Source> extends infer Result
      ? Result
      : [string, Value][];

export type ValuesResult<Source, Value, Declared, AtCall> =
  TakesAsGeneric<Source, AtCall> extends true
    ? | Hidden<ListFor<GenericValues<Source, AtCall>, Source, Declared, AtCall>, NoInfer<AtCall>>
      | Declaring<Declared, AtCall>
    : ValueList<Source, AtCall> extends infer Result
      ? Result
      : Value[];

export type KeysResult<Source, Declared, AtCall> =
  TakesAsGeneric<Source, AtCall> extends true
    ? | Hidden<ListFor<GenericKeys<Source, AtCall>, Source, Declared, AtCall>, NoInfer<AtCall>>
      | Declaring<Declared, AtCall>
    : KeyList<Source> extends infer Result
      ? Result
      : never;
