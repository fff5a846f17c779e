// Two printed types are the same only if no more than the order of a union's or an object's members differs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { isSameDeclaration, isSameType } from "../src/analysis/declarations.mts";

const SAME = [
  [`"a" | "b"`, `"b" | "a"`],
  ["{ a: 1; b: 2 | 3; }", "{ b: 3 | 2; a: 1; }"],
  ["Map<(1 | 2)[], () => { a: 1; b: 2; }>", "Map<(2 | 1)[], () => { b: 2; a: 1; }>"],
  ["{ [k: string]: 1; [k: number]: 1; }", "{ [k: number]: 1; [k: string]: 1; }"],
] as const;

const DIFFERENT = [
  ["{ name: string; id: string | null; }", "{ name: string | null; id: string; }"],
  ["{ a?: 1; b: 1; }", "{ a: 1; b?: 1; }"],
  ["{ readonly a: 1; b: 1; }", "{ a: 1; readonly b: 1; }"],
  ["[string, number]", "[number, string]"],
  ["Map<string, number>", "Map<number, string>"],
  ["(a: string) => number", "(a: number) => string"],
  ["string[] | number", "string | number[]"],
  [`"a b"`, `"b a"`],
  ["A & B", "B & A"],
  ["{ f(a: A): 1; f(a: B): 2; }", "{ f(a: B): 2; f(a: A): 1; }"],
  ["{ (a: A): 1; (a: B): 2; }", "{ (a: B): 2; (a: A): 1; }"],
  ["1 | # 2", "2 | # 1"],
] as const;

test("declarations: the order of a union's or an object's members makes no other type", () =>
  assert.deepEqual(
    SAME.filter(([left, right]) => !isSameType(left, right)),
    [],
  ));

test("declarations: any other order of the same words makes another type", () =>
  assert.deepEqual(
    DIFFERENT.filter(([left, right]) => isSameType(left, right)),
    [],
  ));

test("declarations: whole statements are compared in the same way", () => {
  const declared = (type: string) => `/** A value. */\nexport declare const value: ${type};`;
  const verdicts = [SAME[1], DIFFERENT[0]].map(([left, right]) => isSameDeclaration(declared(left), declared(right)));
  assert.deepEqual(verdicts, [true, false]);
});
