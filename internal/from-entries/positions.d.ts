import type { IsSingle } from "../common/predicates.js";

// A position is a decimal string. Comparing digits takes a few steps, where counting would take one for each slot.

/** The position of a rest element: after every index. */
export type RestPosition = "100000";

/** Put before the indexes of the slots that follow a rest element, so that they come later still. */
export type TrailingPrefix = "100000";

/** The greatest of some positions. */
export type Latest<Positions extends string> =
  IsSingle<Positions> extends true ? Positions : Highest<Longest<Positions>>;

/** The positions with the most digits. Each `${number}` in the pattern asks for one more. */
type Longest<Positions extends string, Longer extends string = `${number}${number}`> = [Positions & Longer] extends [
  never,
]
  ? Positions
  : Longest<Positions & Longer, `${Longer}${number}`>;

/** The greatest of positions that are equally long: keep those with the top digit, and go on with their remainder. */
type Highest<Positions extends string> =
  IsSingle<Positions> extends true ? Positions : HighestFrom<Positions, TopDigit<FirstDigit<Positions>>>;

type HighestFrom<Positions extends string, Digit extends string> = `${Digit}${Highest<After<Positions, Digit>>}`;

type FirstDigit<Position> = Position extends `${infer Digit}${string}` ? Digit : never;

type After<Position, Digit extends string> = Position extends `${Digit}${infer Remainder}` ? Remainder : never;

type TopDigit<Digits, Candidates = "9876543210"> = Candidates extends `${infer Digit}${infer Lower}`
  ? Digit extends Digits
    ? Digit
    : TopDigit<Digits, Lower>
  : never;
