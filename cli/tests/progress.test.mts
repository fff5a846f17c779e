import assert from "node:assert/strict";
import { test } from "node:test";
import { ProgressLine } from "../src/report/progress.mts";

function writtenTo(isTTY: boolean) {
  let written = "";
  const progress = new ProgressLine({ isTTY, columns: 21, write: (text: string) => (written += text) } as never);
  progress.show("Checking", "1/2");
  progress.show("Checking", "2/2");
  progress.show("Searching for needless casts");
  progress.clear();
  return written;
}

test("progress: a terminal gets one line that fits and is erased, with no escape code", () => {
  process.env.TERM = "xterm";
  const lines = writtenTo(true).split("\r").filter(Boolean);
  assert.deepEqual(
    lines.filter((line) => line.trim()),
    ["Checking: 1/2", "Checking: 2/2", "Searching …ess casts"],
  );
  assert.equal(lines.at(-1), " ".repeat(20));
});

test("progress: a log gets a line for each step", () =>
  assert.equal(writtenTo(false), "Checking\nSearching for needless casts\n"));
