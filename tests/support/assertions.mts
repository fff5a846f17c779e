import assert from "node:assert/strict";
import fs from "node:fs";
import type { CompilerError } from "../../scripts/lib/compilers.mts";
import type { Outcome } from "../../scripts/lib/run.mts";

export function assertNoErrors(errors: CompilerError[]) {
  assert.equal(errors.length, 0, errors.map(({ text }) => text).join("\n"));
}

export function assertSucceeds(outcome: Outcome) {
  assert.equal(outcome.status, 0, outcome.output);
  return outcome;
}

export function assertFails(outcome: Outcome, reason: RegExp) {
  assert.notEqual(outcome.status, 0, outcome.output);
  assert.match(outcome.output, reason);
}

/** Edits a file, and fails if the text to replace is gone, so that a planted fault cannot go stale. */
export function plant(file: string, original: string, faulty: string) {
  const text = fs.readFileSync(file, "utf8");
  assert.ok(text.includes(original), `${file} no longer holds ${original}`);
  fs.writeFileSync(file, text.replace(original, faulty));
}
