import type { Once } from "../common/deferral.js";
import type { HasAll, OwnKeys } from "./own-keys.js";

// A union gives pairs member by member. For twenty locales of 2,000 keys that would be 40,000 tuples, and each tuple
// that is read costs as much as all the methods of an array. So there, a key gets one pair with the union of its values.

/** The keys that all the members have, if they are many and required. */
export type MergedKeys<Source> =
  AreMany<keyof Source, Once<Source>> extends true
    ? HasAll<Source, OwnKeys<Source>> extends true
      ? OwnKeys<Source>
      : never
    : never;

/** True for more than 12. To fit a union, the compiler tries at most 25 combinations, and here each key makes two. */
type AreMany<Keys, AtCall> = AtCall & Choice<Keys, boolean> extends Choice<Keys, true> | Choice<Keys | null, false>
  ? false
  : true;

interface Choice<Key, Side> {
  key: Key;
  side: Side;
}
