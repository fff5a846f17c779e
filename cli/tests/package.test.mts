// Packs the tool, and installs it outside the checkout.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { publint } from "publint";
import { TOOL_FOLDER, TOOL_NAME, VERSION } from "../src/types-package/package.mts";
import { after, before, BROKEN, CAST } from "./support/edits.mts";
import { execute, folderWith, project, read } from "./support/projects.mts";

const home = folderWith(undefined, { "package.json": "{}" });
const tarball = path.join(home, `${TOOL_NAME}-${VERSION}.tgz`);

test("package: it installs in at most 60 MB, with the version of the types", () => {
  for (const [folder, args] of [
    [TOOL_FOLDER, ["pack", "--pack-destination", home]],
    [home, ["install", "--prefer-offline", "--no-audit", "--ignore-scripts", tarball]],
  ] as const) {
    const { status, stderr } = execute(folder, "npm", [...args]);
    assert.equal(status, 0, stderr);
  }
  const files = fs.readdirSync(path.join(home, "node_modules"), { recursive: true, encoding: "utf8" });
  const bytes = files.reduce((sum, file) => sum + fs.statSync(path.join(home, "node_modules", file)).size, 0);
  assert.ok(bytes <= 60e6, `${bytes} bytes`);
  assert.deepEqual(
    files.filter((file) => /^tsx$|^typed.*(?<!\.d)\.m?ts$/.test(file)),
    [],
  );
});

for (const version of ["5.4", "7.1"]) {
  test(`package: the installed command fixes the current folder, on ${version}`, () => {
    const folder = project(version, { "app.ts": before(CAST + BROKEN) });
    const { stdout, stderr, status } = execute(folder, path.join(home, "node_modules/.bin", TOOL_NAME), [
      "--fix",
      "--entries",
      "all",
    ]);
    // The types are still to be installed and loaded.
    assert.equal(status, 1, stderr);
    assert.equal(read(folder, "app.ts"), after(CAST + BROKEN));
    assert.ok(stderr.includes(`(TypeScript ${version}.`), stderr);
    assert.match(
      stdout,
      /app\.ts:3:30 back on its loose type: Object\.entries<number>\(\{ x: 1 \}\)[^]*app\.ts:1:47 {2}as "é"\[\]/,
    );
    assert.match(stdout, /npm install -D \.\/tarballs\/typed-object-entries-[\d.]+\.tgz/);
  });
}

test("package: publint finds nothing", async () => {
  const { messages } = await publint({
    pack: { tarball: new Uint8Array(fs.readFileSync(tarball)).buffer },
    strict: true,
  });
  assert.deepEqual(messages, []);
});
