/// <reference lib="es2015.iterable" />
import type { IsAnyOrNever } from "../common/predicates.js";
import type { CompleteList, GenericList, HeldKeys, IsComplete, IsGenericList, SourceOf } from "./mark.js";

/**
 * How `Object.fromEntries` tells a nested `Promise.all` what list to expect, so that an async callback returns a pair.
 * No other caller does, so no other call changes. It is iterable, since any nested generic call may infer it.
 */
export interface AsksFor<Item, List> extends Iterable<Item> {
  readonly " list": List;
}

// In each result, the last branch is the built-in one. The compiler infers `List` from it, given a declared type.

export type AllResult<List> =
  AwaitedList<List> extends infer Result
    ? Result
    : { -readonly [Index in keyof List]: Awaited<List[Index]> } | AsksFor<unknown, List>;

export type AllSettledResult<List> =
  SettledList<List> extends infer Result ? Result : { -readonly [Index in keyof List]: Settled<Awaited<List[Index]>> };

type AwaitedList<List> = List extends unknown
  ? IsComplete<List> extends true
    ? Refilled<List, Awaited<List[number & keyof List]>>
    : { -readonly [Index in keyof List]: Awaited<List[Index]> }
  : never;

type SettledList<List> = List extends unknown
  ? IsComplete<List> extends true
    ? Settled<Awaited<List[number & keyof List]>>[]
    : { -readonly [Index in keyof List]: Settled<Awaited<List[Index]>> }
  : never;

/** A list with the same guarantee, and other items. */
type Refilled<List, Item> =
  IsGenericList<List> extends true ? GenericList<Item, SourceOf<List>> : CompleteList<Item, HeldKeys<List>>;

/** The tuple keeps this name out of hovers. */
// @ts-ignore -- an older `lib` lacks this name, and then the overloads that use it cannot be called.
type Settled<Value> = [PromiseSettledResult<Value>][0];

/** `never` if the project's `lib` has no `Promise.allSettled`. A missing name reads as `any`. */
export type HasAllSettled = IsAnyOrNever<Settled<0>> extends true ? never : unknown;
