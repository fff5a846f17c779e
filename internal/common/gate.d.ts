import type { HasMark } from "./predicates.js";

/**
 * The `this` type of an exact overload. `never` declines the call, which then reaches the built-in signatures.
 * So does a verdict that is unresolved, which is how generic code keeps its types.
 */
export type Gate<Argument, Accepted> = [Accepted] extends [true] ? unknown : IfPending<Argument>;

/**
 * A member of each argument's constraint. The compiler first tries an overload without the callbacks in the argument,
 * and then has only the constraint to go on. Seeing this marker, the gate lets that first try through.
 * Any inline list fits it, even under the strict comparison that the compiler starts with.
 */
export interface Pending {
  readonly length: number;
  readonly " pending"?: true;
}

/** The first test rules out nearly every real argument, at little cost. */
type IfPending<Argument> = Pending extends Argument ? ([Argument] extends [null] ? never : IfMarker<Argument>) : never;

type IfMarker<Member> = Member extends unknown ? (HasMark<Member, " pending"> extends true ? unknown : never) : never;

/**
 * The parameter type of an exact overload. In point-free use the compiler skips the gate and reads each type parameter
 * as `any`, which would let a bad argument through.
 */
export type NotAny<Argument> = [Argument] extends [null] ? never : Argument;

/** Accepts what `unknown` does, without swallowing the other members of a union. */
export type Anything = {} | null | undefined;

/**
 * `Value`, but not inferred from the argument: the compiler gives up on a common type for some thousand objects.
 * Unlike `NoInfer`, it leaves no wrapper in the types that nested calls infer from it.
 */
export type Uninferred<Value> = [Value][[Value] extends [unknown] ? 0 : never];
