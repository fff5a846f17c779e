// The closing lines name each build that the edited config alone does not serve, and say what it needs.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEEDS } from "./support/edits.mts";
import { config, init, installed } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const APP = { "tsconfig.json": config({ noEmit: true, types: [] }, { include: ["src"] }), "src/app.ts": NEEDS };

const DEPLOYED = {
  ...APP,
  "tsconfig.json": config({ noEmit: true, types: ["host", "runner", "brought", "kit/client", "./env.d.ts"] }),
  "env.d.ts": "",
  ...Object.fromEntries(
    ["@types/host", "@types/runner", "@types/brought", "kit"].flatMap((name) => [
      [`node_modules/${name}/package.json`, JSON.stringify({ name, version: "1.2.3" })],
      [`node_modules/${name}/${name === "kit" ? "client" : "index"}.d.ts`, ""],
    ]),
  ),
};

const manifest = (dependencies: object) =>
  JSON.stringify({
    dependencies: { "@types/host": "1", ...dependencies },
    devDependencies: { "@types/runner": "~1.2.0", kit: "1", "typed-object-entries": "file:tarballs/types.tgz" },
  });

for (const lockFile of ["package-lock.json", "pnpm-lock.yaml", "yarn.lock"])
  test(`other builds: with ${lockFile}, the items that a production install lacks are named`, async (t) => {
    const folder = installed("7.1", { ...DEPLOYED, "package.json": manifest({ typescript: "7" }), [lockFile]: "" });
    assertSnapshot(t, await init(folder));
  });

test("other builds: nothing is said of production if typescript is only for development", async () => {
  const { report } = await init(installed("7.1", { ...DEPLOYED, "package.json": manifest({}) }));
  assert.doesNotMatch(report, /regular/);
});

test("other builds: a package that may be for npm is warned too, since an app can look the same", async () => {
  for (const field of ["bin", "exports", "types"]) {
    const fields = { ...JSON.parse(manifest({ typescript: "7" })), [field]: "./dist/main.js" };
    const { report } = await init(installed("7.1", { ...DEPLOYED, "package.json": JSON.stringify(fields) }));
    assert.match(report, /Unless you publish the package, make them regular dependencies/, field);
  }
});

test("other builds: each list that overrides the config's is named, and no other", async (t) => {
  const folder = installed("7.1", {
    ...APP,
    "package.json": JSON.stringify({
      scripts: {
        check: "tsc --noEmit --types node",
        seed: `ts-node -O '{"types":["node"]}' seed.ts`,
        mended: "tsc --types node,typed-object-entries",
        other: "npm run types:check && generate --types all",
      },
      jest: { transform: { ".ts": ["ts-jest", { tsconfig: { types: ["jest"] } }] } },
    }),
    "jest.config.js": `module.exports = { transform: { ".ts": ["ts-jest", { tsconfig: { types: ["jest"] } }] } };`,
    "jest.e2e.json": `{ "preset": "ts-jest" }`,
    "deno.json": `{ "compilerOptions": { "strict": true } }`,
    "tsconfig.json": `{ "extends": "shared/base.json", "include": ["src"] }`,
    "node_modules/shared/base.json": config({ noEmit: true }, { "ts-node": { compilerOptions: { types: [] } } }),
  });
  assertSnapshot(t, await init(folder));
});
