// Generates chains of modules that carry a changed type to a far file, and holds the tool's verdict against `tsc`.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { APIS, config, init, installed, ownTsc, read } from "./support/projects.mts";

const SEED = Number(process.env.SEED ?? 1);
const CHAINS = 14;

/** A module that passes on the value `got` as its export `held`, from which `reading` gets it back. */
interface Hop {
  code: string;
  reading: string;
  isJavaScript?: boolean;
}

const HOPS: Hop[] = [
  { code: "export const held = got;", reading: "" },
  { code: "export const held = () => got;", reading: "()" },
  { code: "interface Box { item: typeof got }\nexport declare const held: Box;", reading: ".item" },
  { code: "type Box = { item: typeof got };\nexport declare function held(): Box;", reading: "().item" },
  { code: "class Box { private item: typeof got = got; }\nexport const held = new Box();", reading: `["item"]` },
  { code: "export class held { static item = got; }", reading: ".item" },
  {
    code: "namespace all { export class Box { item = got; } export declare const held: Box; }\nexport = all;",
    reading: ".item",
  },
  {
    code: `const box = <T,>(item: T) => ({ item });\nexport const held = ${"box(".repeat(13)}got${")".repeat(13)};`,
    reading: ".item".repeat(13),
  },
  { code: "module.exports = { held: { got } };", reading: ".got", isJavaScript: true },
  { code: "exports.held = () => got;", reading: "()", isJavaScript: true },
];

/** What the last file does with a list that is `any[]` with the cast, and `number[]` without it. */
const USES = {
  harmless: "export const size = got.length;",
  wrong: "export const texts: string[] = got;",
  "wrong under the second config": "export const first = got[0].toFixed();",
};

const SOURCE = `const stock = { nails: 3, bolts: 5 };
export const held = Object.keys(stock).map((part) => (stock as any)[part]);\n`;

const chain = fc.record({
  hops: fc.array(fc.constantFrom(...HOPS), { minLength: 1, maxLength: 4 }),
  use: fc.constantFrom(...(Object.keys(USES) as (keyof typeof USES)[])),
});

function filesOf(hops: Hop[], use: string, folder: string) {
  const modules: Hop[] = [...hops, { code: use, reading: "" }];
  const files = modules.map(({ code, isJavaScript }, index) => {
    const reading = modules[index - 1]?.reading ?? "";
    const opening = isJavaScript
      ? `const earlier = require("./${index}");\nconst got = earlier.held${reading};`
      : `import { held as earlier } from "./${index}";\nconst got = earlier${reading};`;
    return [`${folder}/${index + 1}.${isJavaScript ? "js" : "ts"}`, `${opening}\n${code}\n`];
  });
  return [[`${folder}/0.ts`, SOURCE], ...files];
}

const OPTIONS = { noEmit: true, module: "node16", moduleResolution: "node16", checkJs: true, removeComments: true };

const CONFIGS = {
  "tsconfig.json": config(OPTIONS),
  "tsconfig.second.json": config({ ...OPTIONS, noUncheckedIndexedAccess: true }),
};

for (const [round, version] of APIS.entries())
  for (const count of [1, 2])
    test(`chains: a cast goes just where tsc passes without it, under ${count} of 2 configs on ${version}`, async () => {
      const chains = fc.sample(chain, { seed: 4 * SEED + 2 * round + count, numRuns: CHAINS });
      const configs = Object.entries(CONFIGS).slice(0, count);
      const files = chains.flatMap(({ hops, use }, index) => filesOf(hops, USES[use], `chain${index}`));
      const check = (folder: string) => configs.map(([name]) => ownTsc(folder, "-p", name)).join("");

      const uncast = files.map(([file, text]) => [file, text!.replace("(stock as any)", "stock")]);
      const withTypes = [...configs, ...uncast, ["env.d.ts", `import "typed-object-entries/all";`]];
      const errors = check(installed(version, Object.fromEntries(withTypes)));
      const needsCast = chains.map((_, index) => errors.includes(`chain${index}/`));
      assert.deepEqual(new Set(needsCast), new Set([true, false]));

      const folder = installed(version, Object.fromEntries([...configs, ...files]));
      const { exitCode } = await init(folder);
      assert.deepEqual([exitCode, check(folder)], [0, ""]);
      assert.deepEqual(
        chains.map((_, index) => read(folder, `chain${index}/0.ts`) === SOURCE),
        needsCast,
      );
    });
