import type { HasOpenKey, IsSureKey, KeyName, KnownKeys } from "../common/key-kinds.js";

/** The keys that `Object.entries` visits. Of a union, those in every member. */
export type OwnKeys<Source> = [keyof Source, ArrayMembers<Source> | PrototypeKey<Source>] extends [
  string | number,
  never,
]
  ? keyof Source // Nothing to leave out, so the keys are not walked.
  : Exclude<keyof Source, symbol | ArrayMembers<Source> | PrototypeKey<Source>>;

type ArrayMembers<Source> = Source extends readonly unknown[]
  ? keyof (Source extends unknown[] ? unknown[] : readonly unknown[])
  : never;

/** In a literal, `__proto__` sets the prototype. A primitive cannot be one, so there it is taken for a real key. */
type PrototypeKey<Source> = "__proto__" extends keyof Source
  ? [Source["__proto__"]] extends [object | null | undefined]
    ? "__proto__"
    : never
  : never;

export type HasAll<Source, Keys extends PropertyKey> = [Source] extends [{ [Key in Keys]: unknown }] ? true : false;

/** The names that every member of the union must have. One test each settles the common cases: all, and none. */
export type RequiredNames<Source> = [HasAll<Source, OwnKeys<Source>>, HasOpenKey<OwnKeys<Source>>] extends [true, false]
  ? KeyName<OwnKeys<Source>>
  : RequiresNoKey<Source> extends true
    ? never
    : RequiredName<Source, KnownKeys<OwnKeys<Source>>>;

/** An empty object also passes for one that requires a member of `Object`, such as `toString`. */
type RequiresNoKey<Source> = [{}, keyof Object & keyof Source] extends [Source, never] ? true : false;

type RequiredName<Source, Key extends PropertyKey> = Key extends unknown
  ? HasAll<Source, Key> extends true
    ? KeyName<Key>
    : never
  : never;

/** The values that must be there and can each be only one key, as those of a string enum are. */
export type SureValues<Source> = SureValueAt<Source, OwnKeys<Source>>;

type SureValueAt<Source, Key extends keyof Source> = Key extends unknown
  ? [HasAll<Source, Key>, IsSureKey<Key>, IsSureKey<Source[Key]>] extends [true, true, true]
    ? Source[Key]
    : never
  : never;
