import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePatch } from "diff";
import { TOOL_FOLDER } from "../src/types-package/package.mts";
import { installed, read, start } from "./support/projects.mts";

test("manual: the run that opens the tool's page is real", () => {
  const page = read(TOOL_FOLDER, "../docs/cli.md");
  const [report, patch] = ["text", "diff"].map((language) => page.split(`\`\`\`${language}\n`)[1]!.split("```")[0]!);
  const files = parsePatch(patch!).map(({ oldFileName, hunks: [hunk] }) => [
    oldFileName!.slice("a/".length),
    hunk!.lines.flatMap((line) => (line.startsWith("+") ? [] : `${line.slice(1)}\n`)).join(""),
  ]);
  const folder = installed("6.0", Object.fromEntries(files));
  assert.equal(start(folder, "--init", "--diff").stdout, patch);
  assert.equal(start(folder, "--init").stdout, report);
});
