import type { Entries } from "../types.js";
import type { NamesItsKeys } from "./exact-sources.js";
import type { Gate, Pending } from "./gate.js";
import type { KeyList, PairsOf } from "./object-to-pairs.js";

/** What the exact `entries`, `keys` and `values` take. The index signature hands a declared `Value` to an inline object. */
export type SourceArgument<Value> = { [key: string]: Value } | {} | Pending;

export type SourceGate<Source> = Gate<Source, NamesItsKeys<Source>>;

// In each result, the last branch is there for the compiler to infer `Value` from the caller's declared type.
// `infer` keeps it from inferring `Source` too.

export type EntriesResult<Source, Value> = [Source] extends [infer Whole] ? Entries<Whole> : [string, Value][];

export type ValuesResult<Source, Value> = [Source] extends [infer Whole] ? ValueList<Whole> : Value[];

export type KeysResult<Source> = NamesItsKeys<Source> extends true ? KeyList<Source> : string[];

type ValueList<Source> = NamesItsKeys<Source> extends true ? PairsOf<Source>[1][] : any[];
