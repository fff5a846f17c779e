import type { Once } from "../common/deferral.js";
import type { Fits, IsResolved } from "../common/fits.js";
import type { IsOpenNumber, KeyName } from "../common/key-kinds.js";
import type { HasExactOptionals } from "../common/options.js";
import type { MayHoldUndefined } from "../complete-list/mark.js";
import type { IsLiteralType } from "./built-in-objects.js";
import type { MergedKeys } from "./merged-keys.js";
import type { HasAll, OwnKeys } from "./own-keys.js";

/** The union of an object's `[key, value]` pairs. */
export type PairsOf<Source> = PairsBeside<Source, MergedKeys<Source>, Once<Source>>;

type PairsBeside<Source, Merged, AtCall> = [Merged] extends [never]
  ? MemberPairs<Source, never, AtCall>
  : DeclaredPairs<Source, Merged & keyof Source, AtCall> | MemberPairs<Source, Merged, AtCall>;

type MemberPairs<Source, Merged, AtCall> = Source extends unknown
  ? IsOpenNumber<keyof Source> extends true
    ? SplitPair<string, Source[keyof Source], AtCall>
    : PairsAt<Source, [Merged] extends [never] ? OwnKeys<Source> : Exclude<OwnKeys<Source>, Merged>, AtCall>
  : never;

type PairsAt<Source, Keys extends keyof Source, AtCall> =
  HasAll<Source, Keys> extends true
    ? DeclaredPairs<Source, Keys, AtCall>
    : KeepsUndefined<Source> extends true
      ? DeclaredPairs<Source, Keys, AtCall>
      : FilledPairAt<Source, Required<Source>, Keys, AtCall>;

/**
 * True if an optional key may hold `undefined`, as far as the pairs are to say. For a literal, an alias or a mapped type,
 * TypeScript's own types leave that out, and correct code relies on it. For an interface or a class they give `any`.
 */
type KeepsUndefined<Source> = HasExactOptionals extends true
  ? false
  : IsLiteralType<Source> extends true
    ? IsMarked<Source>
    : true;

/** True for a result of `Object.fromEntries` that says so. */
type IsMarked<Source> = Source extends MayHoldUndefined<infer Shape> ? (unknown extends Shape ? false : true) : false;

/** One test on all the values spares most objects a test on each. */
type DeclaredPairs<Source, Keys extends keyof Source, AtCall> = true extends
  Fits<null, Source[Keys], AtCall> | Fits<undefined, Source[Keys], AtCall>
  ? SplitPairAt<Source, Keys, AtCall>
  : PairAt<Source, Keys>;

type PairAt<Source, Key extends keyof Source> = Key extends unknown ? PairOf<KeyName<Key>, Source[Key]> : never;

/** A tuple that is written with an alias in it stays generic to the compiler, which then copies it at every later step. */
type PairOf<Name, Value> = Name extends unknown ? [Name, Value] : never;

type SplitPairAt<Source, Key extends keyof Source, AtCall> = Key extends unknown
  ? SplitPair<KeyName<Key>, Source[Key], AtCall>
  : never;

/**
 * `Required` drops the `undefined` that only marks a key as optional.
 * The compiler pads a union of literals with `key?: undefined`, which stands for no pair at all.
 */
type FilledPairAt<Source, Filled, Key extends keyof Source & keyof Filled, AtCall> = Key extends unknown
  ? HasAll<Source, Key> extends true
    ? SplitPair<KeyName<Key>, Source[Key], AtCall>
    : [Filled[Key]] extends [never]
      ? never
      : SplitPair<KeyName<Key>, Filled[Key], AtCall>
  : never;

/** `null` and `undefined` each get a pair of their own, so that a test of `pair[1]` narrows the pair. */
type SplitPair<Name, Value, AtCall> =
  CanSplit<Value, AtCall> extends true
    ? PairUnlessNever<Name, Exclude<Value, Nullish>> | PairOfEach<Name, Extract<Value, Nullish>>
    : [Name, Value];

/** A generic value cannot be taken apart, nor can `any` or `unknown`. */
type CanSplit<Value, AtCall> =
  IsResolved<Value, AtCall> extends true
    ? [unknown] extends [Value]
      ? false
      : [Extract<Value, Nullish>] extends [never]
        ? false
        : true
    : false;

type PairUnlessNever<Name, Value> = [Value] extends [never] ? never : [Name, Value];

type PairOfEach<Name, Value> = Value extends unknown ? [Name, Value] : never;

type Nullish = null | undefined;
