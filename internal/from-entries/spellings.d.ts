import type { IsIdentical } from "../common/predicates.js";

/**
 * The keys that share their property with another: `1` beside `"1"`, or an enum member beside its value.
 * A mapped type loses a property that has two spellings, so these must become plain strings first.
 */
export type AliasedKeys<Keys> = SharingAName<Disguised<Keys> | (Keys & Spelled<Disguised<Keys>>)>;

/** The keys, with the aliased ones as plain strings. */
export type Respelled<Keys, Aliased> = Keys extends Aliased ? Spelled<Keys> : Keys;

type Spelled<Key> = Key extends string | number ? `${Key}` : never;

/** Numbers and enum members. Most lists have none, and then nothing more is computed. */
type Disguised<Key> = Key extends string | number ? (`${Key}` extends Key ? never : Key) : never;

type SharingAName<Keys> = ValueOf<{ [Key in Keys as Spelled<Key>]: HasOneSpelling<Key> extends true ? never : Key }>;

type HasOneSpelling<Key, All = Key> = Key extends unknown ? IsIdentical<Key, All> : never;

type ValueOf<Table> = Table[keyof Table];
