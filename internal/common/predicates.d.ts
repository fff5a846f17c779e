/**
 * True for `any` and `never`, given a type that cannot be `null`.
 * The tuple also catches the `any` of an unresolved import, which turns a bare conditional type into `any`.
 */
export type IsAnyOrNever<Subject> = [Subject] extends [null] ? true : false;

/** True for one type, false for a union of several. */
export type IsSingle<Subject, Whole = Subject> = Subject extends unknown
  ? [Whole] extends [Subject]
    ? true
    : false
  : never;

/** True if the two types have the same members. */
export type IsSame<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

/** True if the type declares the property. An index signature that admits its name would admit the name doubled too. */
export type HasMark<Subject, Mark extends string> = Mark extends keyof Subject
  ? `${Mark}${Mark}` extends keyof Subject
    ? false
    : true
  : false;

/** Stricter than `IsSame`: `0` and an enum member that is zero are each assignable to the other, but not identical. */
export type IsIdentical<Left, Right> =
  (<T>() => T extends Left ? 1 : 0) extends <T>() => T extends Right ? 1 : 0 ? true : false;
