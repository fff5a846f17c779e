import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { packageIn } from "../scripts/lib/scratch.mts";
import { helperCall, KINDS, LIMITS } from "./oracle/helper-cases.mts";
import { findDisagreement } from "./oracle/oracle.mts";
import { plant } from "./support/assertions.mts";

test("oracle: types and values agree on 7.1", async () =>
  assert.equal(await findDisagreement({ seed: 1, runs: 1000 }), undefined));

test("oracle: types and values agree on 5.4", async () =>
  assert.equal(await findDisagreement({ seed: 2, runs: 100, version: "5.4" }), undefined));

test("oracle: each kind of object that it leaves out is still a limit", async () => {
  for (const kind of KINDS.filter((one) => one in LIMITS)) {
    const only = helperCall(kind, LIMITS[kind]!.at(-1)!);
    assert.ok(await findDisagreement({ seed: 1, runs: 25, shrink: false, only }), kind);
  }
});

const FAULTS = {
  "a key of a list is dropped": [
    "internal/from-entries/writes.d.ts",
    "= PairWrites<Item, ",
    '= PairWrites<Exclude<Item, ["a", unknown]>, ',
  ],
  "the first duplicate wins": ["internal/from-entries/positions.d.ts", '"9876543210"', '"0123456789"'],
  "an optional slot is certain": [
    "internal/from-entries/writes.d.ts",
    "Index extends Optional ? false",
    "Index extends never ? false",
  ],
  "a frozen list can be sorted": ["internal/complete-list/freeze.d.ts", "Exclude<keyof unknown[]", 'Exclude<"push"'],
  "an empty alternative is ignored": [
    "internal/from-entries/result.d.ts",
    "true extends EachIsEmpty<Lists>",
    "true extends false",
  ],
  "a value that may be missing is promised": [
    "internal/entries/own-keys.d.ts",
    "[true, true, true]",
    "[boolean, true, boolean]",
  ],
  "Promise.all loses the keys": ["internal/complete-list/promise-all.d.ts", "HeldKeys<List>>", "never>"],
  "an optional key loses its undefined": [
    "internal/entries/pairs.d.ts",
    "KeepsUndefined<Source> extends true",
    "false extends true",
  ],
  "a result loses its undefined": [
    "internal/from-entries/undefined-values.d.ts",
    "MayWriteUndefined<Item, AtCall> extends true",
    "false extends true",
  ],
  "a second round trip loses an undefined": ["internal/entries/pairs.d.ts", "? IsMarked<Source>", "? false"],
  "a generic filter keeps every key": ["internal/from-entries/generic.d.ts", "? Partial<Source>", "? Source"],
  "a helper's number keys are left out": [
    "internal/common/key-kinds.d.ts",
    "KeyName<Exclude<Keys, symbol>>",
    "Extract<Keys, string>",
  ],
} as const;

for (const [fault, [file, original, faulty]] of Object.entries(FAULTS)) {
  test(`oracle: it notices when ${fault}`, async () => {
    const prepare = (project: string) => plant(path.join(packageIn(project), file), original, faulty);
    assert.match((await findDisagreement({ seed: 1, runs: 1000, shrink: false, prepare }))?.error ?? "", /error TS/);
  });
}
