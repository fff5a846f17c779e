import type { Gate, Pending } from "../common/gate.js";
import type { EntryList, KeyList, ValueList } from "./result.js";
import type { NamesItsKeys } from "./verdict.js";

/** What the exact `entries`, `keys` and `values` take. The index signature hands a declared `Value` to an inline object. */
export type SourceArgument<Value> = { [key: string]: Value } | {} | Pending;

export type SourceGate<Source> = Gate<Source, NamesItsKeys<Source>>;

// In each result, the last branch is there for the compiler to infer `Value` from the caller's declared type.
// It walks both branches, so the logic stays out of them.

export type EntriesResult<Source, Value> = EntryList<Source> extends infer Result ? Result : [string, Value][];

export type ValuesResult<Source, Value> = ValueList<Source> extends infer Result ? Result : Value[];

export type KeysResult<Source> = KeyList<Source> extends infer Result ? Result : never;
