import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { COMPILER_PACKAGES, type Version } from "../scripts/lib/compilers.mts";
import { copyPackage, NAME, ROOT, toolPath } from "../scripts/lib/package.mts";
import { runNode, SHORT_RUN } from "../scripts/lib/run.mts";
import { scratchFolder, writeFiles } from "../scripts/lib/scratch.mts";
import { assertFails, assertSucceeds } from "./support/assertions.mts";

const HOVERS = fs.readFileSync(path.join(ROOT, "tests/hover/hover.ts"), "utf8");

/** dtslint runs only on a package laid out as in DefinitelyTyped, so it gets a staged copy. */
function dtslint(version: Version, hovers: string) {
  const root = scratchFolder({ "notNeededPackages.json": JSON.stringify({ packages: {} }) });
  fs.symlinkSync(toolPath(), path.join(root, "node_modules"), "junction");
  const staged = path.join(root, "types", NAME);
  copyPackage(staged);
  fs.rmSync(path.join(staged, "empty.js"));
  const imports = `import "./all.js";\n`;
  writeFiles(staged, {
    [`${NAME}-tests.ts`]: imports + hovers,
    ".npmignore": ["*", "!**/*.d.ts", "!**/*.d.cts", "!**/*.d.mts", "!**/*.d.*.ts", ""].join("\n"),
    "package.json": JSON.stringify({
      private: true,
      name: `@types/${NAME}`,
      version: "0.1.9999",
      projects: ["https://example.com"],
      devDependencies: { [`@types/${NAME}`]: "workspace:." },
      owners: [{ name: NAME, url: "https://example.com" }],
    }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "node16",
        lib: ["es2020"],
        strict: true,
        types: [],
        noEmit: true,
        forceConsistentCasingInFileNames: true,
      },
      files: ["index.d.ts", `${NAME}-tests.ts`],
    }),
  });
  const compiler = toolPath(COMPILER_PACKAGES[version], "lib");
  return runNode(
    [...SHORT_RUN, toolPath("@definitelytyped/dtslint/dist/index.js"), "--expectOnly", "--localTs", compiler],
    staged,
  );
}

// dtslint needs the compiler API of 6.0 and earlier.
for (const version of ["5.4", "5.9"] as const) {
  test(`dtslint: hover text on ${version}`, () => void assertSucceeds(dtslint(version, HOVERS)));
}

test("dtslint: on 6.0, a wrong $ExpectType is the only one that fails", () => {
  const outcome = dtslint(
    "6.0",
    `${HOVERS}\n// $ExpectType { fragile: string; }\nObject.fromEntries([["fragile", true]]);\n`,
  );
  assertFails(outcome, /expected type to be[^]*fragile: string[^]* 1 problem /);
});
