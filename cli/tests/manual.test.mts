import assert from "node:assert/strict";
import { test } from "node:test";
import { parsePatch } from "diff";
import { TOOL_FOLDER } from "../src/types-package/package.mts";
import { after, NEEDS } from "./support/edits.mts";
import { config, execute, installed, project, read, start, tsc } from "./support/projects.mts";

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

test("manual: the install that the tool prints is the README's", () => {
  const steps = read(TOOL_FOLDER, "../README.md").split("```sh\n")[1]!.split("\n```")[0]!.split("\n");
  const { stderr } = start(project("7.1", { "app.ts": "Object.keys({ a: 1 });" }), "--init");
  const printed = [...stderr.matchAll(/^(?:Pack|Install) [^:]*: (.*)/gm)].map(([, command]) => command);
  assert.equal(printed.join(" && "), steps.join(" && "));
});

test("manual: the README's packing and tool work in a project that refuses npm, as pnpm makes them", () => {
  const [install, adopt] = [...read(TOOL_FOLDER, "../README.md").matchAll(/```sh\n([^]*?)```/g)].map(
    ([, text]) => text!,
  );
  const devEngines = { packageManager: { name: "pnpm", onFail: "download" } };
  const folder = installed("7.1", {
    "package.json": JSON.stringify({ devEngines }),
    "tsconfig.json": config({ noEmit: true }),
    "app.ts": after(NEEDS),
  });
  assert.notEqual(tsc(folder), "");
  const commands = (install!.replace(/^npm install.*/m, "") + adopt!).replaceAll(
    "path/to/clone",
    `"${TOOL_FOLDER}/.."`,
  );
  const { status, stderr } = execute(folder, "sh", ["-ec", commands]);
  assert.deepEqual([status, tsc(folder)], [0, ""], stderr);
});
