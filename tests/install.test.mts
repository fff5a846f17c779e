// Installs the package outside the checkout, as a user would, and loads it in every supported way.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ENTRIES, NAME, ROOT, specifierOf } from "../scripts/lib/package.mts";
import { run, runNode } from "../scripts/lib/run.mts";
import { packageIn, scratchFolder } from "../scripts/lib/scratch.mts";
import { assertSucceeds } from "./support/assertions.mts";
import { errorsIn, PROBES, TYPES_PROBE } from "./support/probes.mts";
import { tarball } from "./support/tarball.mts";

/** A repository of the working tree, so that uncommitted changes are tested too. */
function gitUrl() {
  const folder = scratchFolder();
  fs.cpSync(ROOT, folder, {
    recursive: true,
    filter: (file) => ![".git", "node_modules", "dist"].includes(path.basename(file)),
  });
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Snapshot"]])
    assertSucceeds(run("git", args, folder));
  return `git+${pathToFileURL(folder)}`;
}

const RESOLUTIONS = {
  node10: { file: "app.ts", module: "commonjs" },
  node16: { file: "app.cts", module: "node16" },
  nodenext: { file: "app.mts", module: "nodenext" },
  bundler: { file: "app.ts", module: "esnext" },
};

const WAYS_TO_LOAD = {
  types: (specifier: string) => ({ header: "", types: [specifier] }),
  reference: (specifier: string) => ({ header: `/// <reference types="${specifier}" />\n`, types: [] }),
  import: (specifier: string) => ({ header: `import "${specifier}";\n`, types: [] }),
};

for (const [origin, source] of Object.entries({ tarball, "git URL": gitUrl })) {
  const app = scratchFolder({ "package.json": JSON.stringify({ private: true }) });

  test(`install: the ${origin} brings one package, and none of the tooling`, () => {
    assertSucceeds(run("npm", ["install", "--save-dev", "--offline", "--no-audit", source()], app));
    assert.deepEqual(
      fs.readdirSync(path.join(app, "node_modules")).filter((name) => !name.startsWith(".")),
      [NAME],
    );
    assert.deepEqual(
      fs
        .readdirSync(packageIn(app))
        .filter((name) => !name.endsWith(".d.ts"))
        .sort(),
      ["CHANGELOG.md", "LICENSE", "README.md", "bench", "docs", "empty.js", "internal", "package.json"],
    );
  });

  test(`install: each entry point from the ${origin} loads in Node`, () => {
    const loads = ENTRIES.map(specifierOf).map((specifier) => `require("${specifier}"); import("${specifier}");`);
    assertSucceeds(runNode(["-e", loads.join("\n")], app));
  });

  // Both origins bring the same files, so the second is loaded in one mode of resolution, and in one way.
  const resolutions = source === tarball ? RESOLUTIONS : { nodenext: RESOLUTIONS.nodenext };
  const ways = source === tarball ? WAYS_TO_LOAD : { types: WAYS_TO_LOAD.types };
  for (const [moduleResolution, { file, module }] of Object.entries(resolutions)) {
    const check = (code: string, types: string[], skipLibCheck = true) =>
      errorsIn(app, file, code, { module, moduleResolution, types, skipLibCheck });

    for (const [way, load] of Object.entries(ways)) {
      test(`install: ${origin}, ${moduleResolution}, each entry point through ${way}`, () => {
        for (const entry of ENTRIES) {
          const { header, types } = load(specifierOf(entry));
          const probe = entry === "types" ? TYPES_PROBE : PROBES[entry];
          assert.ok(probe, `${entry} has no probe`);
          // The declarations are the same each time. Each entry point is checked once, and `all` in each mode.
          const checksThem = source === tarball && way === "types" && (entry === "all" || module === "nodenext");
          assert.deepEqual(check(header + probe, types, !checksThem), [], entry);
        }
      });
    }

    test(`install: ${origin}, ${moduleResolution}, nothing changes until the package is loaded`, () => {
      for (const [entry, probe] of Object.entries(PROBES)) assert.notDeepEqual(check(probe, []), [], entry);
    });
  }
}

test("install: the named types are missing without the package", () => {
  assert.match(errorsIn(scratchFolder(), "app.ts", TYPES_PROBE, { types: [] }).join(), /Cannot find module/);
});
