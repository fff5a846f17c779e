// Holds a whole report, with its exit code, to a file in `../snapshots`. `UPDATE_SNAPSHOTS=1 npm test` writes those anew.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import type { TestContext } from "node:test";
import { TOOL_FOLDER, VERSION } from "../../src/types-package/package.mts";

const taken = new WeakMap<TestContext, number>();

/** A test that ends in ", on 6.0" shares its snapshots with the same test on other compilers. */
export function assertSnapshot(test: TestContext, { report, exitCode }: { report: string; exitCode: number | null }) {
  const number = (taken.get(test) ?? 0) + 1;
  taken.set(test, number);
  const words = test.name
    .replace(/, on [\d.]+$/, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g)!;
  const file = path.join(
    TOOL_FOLDER,
    "tests/snapshots",
    `${words.slice(0, 12).join("-")}${number > 1 ? `-${number}` : ""}.txt`,
  );
  const text = `${report}\n\nExit code ${exitCode}\n`
    .replace(/\S*cli-test-\w+\/project-\w+/g, "<project>")
    .replace(new RegExp(`(?<=entries-|checked with )${VERSION}`, "g"), "<version>");
  if (process.env.UPDATE_SNAPSHOTS) fs.writeFileSync(file, text);
  assert.equal(text, fs.readFileSync(file, "utf8"));
}
