import assert from "node:assert/strict";
import { test } from "node:test";
import { app, applyPatch, errorsIn, svelteApp, svelteCheck } from "./support/components.mts";
import { before } from "./support/edits.mts";
import { assertEdited, changedSince, fix, init, preview, snapshot, write } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const component = (script: string, markup: string, attributes = "") =>
  `<script lang="ts"${attributes}>\n  ${script}\n</script>\n\n${markup}\n`;

const EDITS = {
  "src/Markup.svelte": component(
    `import { order, PRICES«, type Drink→» } from "./menu";`,
    `{#each Object.entries(PRICES) as [drink, price] (drink)}
  <button onclick={() => order(drink« as Drink→»)} title="{PRICES[drink« as Drink→»]} each">{price}</button>
{/each}`,
  ),
  "src/Script.svelte": component(
    `import { PRICES } from "./menu";\n«  import type { Drink } from "./menu";\n→»  const drinks = $derived(Object.keys(PRICES)« as Drink[]→»);`,
    `{#each drinks as drink}{PRICES[drink]}{/each}`,
  ),
  "src/Parentheses.svelte": component(
    `import { PRICES«, type Drink→» } from "./menu";`,
    `{#each «(→»Object.keys(PRICES)« as Drink[])→» as drink}{PRICES[drink]}{/each}
{#each Object.keys(PRICES)« as Drink[]→» as drink, index}
  {@const price = PRICES[drink« as Drink→»]}
  <p title={«(→»drink« as Drink)→».trim()}>{index} {price}</p>
{/each}
{#if «(→»Object.keys(PRICES)« as Drink[])→».length}{Object.keys(PRICES)« as Drink[]→»}{/if}`,
  ),
  "src/ImportInMarkup.svelte": component(
    `import { PRICES, order, text, type Drink } from "./menu";\n  const drinks = Object.keys(PRICES)« as Drink[]→»;`,
    `<button onclick={() => order(text as Drink)}>{drinks}</button>`,
  ),
  "src/Bytes.svelte": `\uFEFF${component(
    `// 😀 é\n  import { PRICES } from "./menu";\n«  import type { Drink } from "./menu";\n→»  const drinks = ["😀", Object.keys(PRICES)« as Drink[]→»];`,
    `{#each Object.keys(PRICES) as drink}😀 &amp; {drinks} 😁 {PRICES[drink« as Drink→»]}{/each}`,
  )}`.replaceAll("\n", "\r\n"),
  "src/Module.svelte": `${component(
    `import { PRICES«, type Drink→» } from "./menu";\n  export const drinks = Object.keys(PRICES)« as Drink[]→»;`,
    "",
    " module",
  )}${component(`const first = Object.keys(PRICES)[0]« as Drink→»;`, `{drinks} {PRICES[first]}`)}`,
  "src/Module.svelte.ts": `import { PRICES«, type Drink→» } from "./menu";
export const state = $state({ drinks: Object.keys(PRICES)« as Drink[]→» });`,
  "src/Generic.svelte": component(
    `import { PRICES«, type Drink→» } from "./menu";
  let { item }: { item: Item } = $props();
  const drinks = Object.keys(PRICES)« as Drink[]→»;`,
    `{#each drinks as drink}{item.name} {PRICES[drink]}{/each}`,
    ` generics="Item extends { name: string }"`,
  ),
  "src/Legacy.svelte": component(
    `import { PRICES«, type Drink→» } from "./menu";
  export let limit: number;
  $: drinks = «(→»Object.keys(PRICES)« as Drink[])→».slice(0, limit);
  $: limit, console.log(drinks);`,
    `{#each drinks as drink}<button on:click on:click={() => limit++}>{PRICES[drink« as Drink→»]}</button>{/each}`,
  ),
  "src/Mended.svelte": component(
    `import { PRICES, text } from "./menu";\n  const price = new Map(Object.entries«→<number>»(PRICES)).get(text);`,
    `«→<!-- Possible bug (TS2367): The type lacks the key "tee". Did you mean "tea"? -->\n»{#each Object.keys(PRICES«→ as object») as drink}<p hidden={drink === "tee"}>{price}</p>{/each}`,
  ),
  "src/Directive.svelte": component(
    `import { PRICES, use } from "./menu";
  for (const drink of Object.keys(PRICES)) {\n«    // @ts-expect-error\n→»    use(PRICES[drink]);\n  }`,
    "",
  ),
  "src/drinks.ts": `import { PRICES } from "./menu";
export const drinks = Object.keys(PRICES);
export const names = Object.keys(PRICES«→ as object»);`,
  "src/User.svelte": component(
    `import { drinks, names } from "./drinks";
  import { PRICES«, type Drink→» } from "./menu";
  import Generic from "./Generic.svelte";
  names.push("all");`,
    `{#each drinks as drink}<Generic item={{ name: drink, price: PRICES[drink« as Drink→»] }} />{/each}`,
  ),
};

test("svelte: --init edits script and markup, svelte-check passes, and a second run changes nothing", async (t) => {
  const folder = svelteApp(EDITS);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, EDITS);
  assert.deepEqual(svelteCheck(folder), []);
  const earlier = snapshot(folder);
  await init(folder);
  assert.deepEqual(changedSince(earlier, folder), []);
});

for (const version of ["5.4", "7.1"])
  test(`svelte: the same edits are made with TypeScript ${version}, and as a patch`, async () => {
    const folder = svelteApp(EDITS, version);
    applyPatch(folder, (await init(folder, { action: "diff" })).report);
    assertEdited(folder, EDITS);
  });

test("svelte: new errors are those that svelte-check finds, at the component's own places", async (t) => {
  const folder = svelteApp({
    "src/List.svelte": component(`let { names }: { names: string[] | number[] } = $props();`, `{names}`),
    "src/Errors.svelte": component(
      `import { PRICES, parcel, text } from "./menu";\n  import List from "./List.svelte";
  const own: number = text;\n  /* 😀 */ new Set(Object.keys(PRICES)).has(text);`,
      `{#each Object.keys(PRICES) as drink}😀 <p hidden={drink === "water"}>{own}</p>{/each}
<List names={Object.values(parcel)} />`,
    ),
    "src/Unchecked.svelte": component(
      `// @ts-nocheck\n  import { PRICES, text } from "./menu";\n  new Set(Object.keys(PRICES)).has(text);`,
      "",
    ),
  });
  const own = svelteCheck(folder);
  const outcome = await init(folder, { keepsErrors: true });
  assertSnapshot(t, outcome);
  const added = svelteCheck(folder).filter((error) => !own.includes(error));
  assert.deepEqual([own.length, added.length, outcome.exitCode], [1, 3, 1]);
  assert.deepEqual(errorsIn(outcome.report), added, outcome.report);
});

test("svelte: Svelte 4 gets edits in its scripts, and no TypeScript in its markup", async (t) => {
  const files = {
    "src/Old.svelte": `${component(
      `import { PRICES, text«, type Drink→» } from "./menu";\n  const drinks = Object.keys(PRICES)« as Drink[]→»;`,
      "",
      ` context="module"`,
    )}${component(
      `export let limit: number;\n  $: price = new Map(Object.entries«→<number>»(PRICES)).get(text);`,
      `{#each Object.keys(PRICES) as drink}<p hidden={drink === "water"}>{price} {drinks[limit]}</p>{/each}`,
    )}`,
  };
  const folder = app("6.0", { svelte: "svelte-4" }, files);
  const outcome = await init(folder);
  assertSnapshot(t, outcome);
  assertEdited(folder, files);
  assert.deepEqual([errorsIn(outcome.report).length, outcome.exitCode], [2, 1]);
});

test("svelte: a library's props and exports keep their types", async (t) => {
  const files = {
    "src/Props.svelte": component(
      `import { PRICES, type Drink } from "./menu";
  export let choices = Object.keys(PRICES) as (Drink | "water")[];
  export const exposed = Object.keys(PRICES) as (Drink | "water")[];
  const slotted = Object.keys(PRICES) as (Drink | "water")[];
  const inner = Object.keys(PRICES)« as Drink[]→»;`,
      `<slot {slotted}>{inner} {choices}</slot>`,
    ),
  };
  const folder = svelteApp(files, "6.0", { noEmit: false, declaration: true, outDir: "dist", rootDir: "src" });
  assertSnapshot(t, await fix(folder));
  assertEdited(folder, files);
});

test("svelte: a published component does not come to name the package", async (t) => {
  const files = {
    "src/Names.svelte": component(`export const names = Object.keys({ tea: 1 }«→ as object»);`, "{names}"),
  };
  const folder = svelteApp(files, "6.0");
  write(folder, { "package.json": `{ "scripts": { "build": "svelte-package" } }` });
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

test("svelte: a component in JavaScript is checked if it asks for that, and gets no TypeScript syntax", async (t) => {
  const script = `import { PRICES, text } from "./menu";\n  new Set(Object.keys(PRICES)).has(text);`;
  const files = {
    "src/Checked.svelte": `<script>\n  // @ts-check\n  ${script}\n</script>`,
    "src/Loose.svelte": `<script>\n  ${script}\n</script>`,
  };
  const folder = svelteApp(files, "6.0", { allowJs: true });
  const outcome = await init(folder);
  assertSnapshot(t, outcome);
  assertEdited(folder, files);
  assert.deepEqual(errorsIn(outcome.report), svelteCheck(folder));
});

test("svelte: a component that cannot be read is named with the cause, and the run goes on", async (t) => {
  const files = {
    "src/Pug.svelte": `<template lang="pug">\np hello\n</template>`,
    "src/Broken.svelte": component("", "{#if}"),
    "src/Styled.svelte": `${EDITS["src/Markup.svelte"]}<style lang="scss">\n$gap: 1px;\n// {\n@mixin gap { margin: $gap }\n</style>`,
  };
  const folder = svelteApp(files);
  assertSnapshot(t, await fix(folder));
  assertEdited(folder, files);
});

test("svelte: a Svelte that is missing or unknown is named as the cause", async (t) => {
  const folder = app("6.0", {}, { "src/Markup.svelte": EDITS["src/Markup.svelte"] });
  assertSnapshot(t, await preview(folder));
  const old = app("6.0", {}, { "src/Markup.svelte": EDITS["src/Markup.svelte"] });
  write(old, { "node_modules/svelte/package.json": `{ "name": "svelte", "version": "3.59.2" }` });
  assertSnapshot(t, await preview(old));
});

test("svelte: a SvelteKit page sees an edit to its route, and a route gets the types that svelte-check implies", async (t) => {
  const route = (annotation: string) => `import { PRICES, type Drink } from "../menu";
import type { PageServerLoad } from "./$types";
export const load${annotation} = () => ({
  drinks: Object.keys(PRICES)« as Drink[]→»,
  choices: Object.keys(PRICES) as (Drink | "water")[],
  names: Object.keys(PRICES«→ as object»),
});\n`;
  const files = {
    "src/routes/+page.server.ts": route(": PageServerLoad"),
    "src/routes/+page.svelte": component(
      `import type { PageData } from "./$types";\n  let { data }: { data: PageData } = $props();`,
      `<button onclick={() => [data.choices.push("water"), data.names.push("all")]}>{data.drinks}</button>`,
    ),
    "src/hooks.server.ts": `export async function handle({ event, resolve }) {\n  return resolve(event);\n}\n`,
    "src/routes/+server.ts": `export const GET = ({ url }) => new Response(url.pathname);\n`,
  };
  const folder = svelteApp(files, "6.0", { rootDirs: [".", ".svelte-kit/types"] });
  // As much of what `svelte-kit sync` writes as the routes need.
  write(folder, {
    "node_modules/@sveltejs/kit/package.json": `{ "name": "@sveltejs/kit", "version": "2.0.0" }`,
    "node_modules/@sveltejs/kit/index.d.ts": `type Maybe<Value> = Value | Promise<Value>;
export type Handle = (input: { event: object; resolve(event: object): Maybe<Response> }) => Maybe<Response>;`,
    ".svelte-kit/types/src/routes/proxy+page.server.ts": `// @ts-nocheck\n${before(route(""))}`,
    ".svelte-kit/types/src/routes/$types.d.ts": `export interface RequestEvent { url: URL }
export type PageServerLoad = (event: RequestEvent) => Record<string, unknown>;
export type PageData = ReturnType<typeof import("./proxy+page.server.js").load>;`,
  });
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

const LOOKUP = `import { PRICES, text } from "./menu";\n  export const price = new Map(Object.entries(PRICES)).get(text);`;

test("svelte: a plain module script beside a typed one gets no TypeScript", async (t) => {
  const files = {
    "src/Mixed.svelte": `<script context="module">\n  ${LOOKUP}\n</script>\n${component("const size: number = 1;", "{size}")}`,
  };
  const folder = app("6.0", { svelte: "svelte-4" }, files);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

test("svelte: only the script gets TypeScript where a preprocessor reads it", async (t) => {
  const files = {
    "src/Long.svelte": component(
      LOOKUP.replace("entries(", "entries«→<number>»("),
      "{new Map(Object.entries(PRICES)).get(text)}",
    ).replace(`"ts"`, `"typescript"`),
  };
  const folder = svelteApp(files);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

test("svelte: an import that Svelte's compiler keeps stays, and so does its cast", async (t) => {
  const files = {
    "src/Registry.svelte": component(
      `import { PRICES } from "./menu";\n  const names = Object.keys({ tea: 0, mocha: 0 }) as (keyof typeof PRICES)[];`,
      "{names}",
    ),
  };
  const folder = svelteApp(files, "6.0", { verbatimModuleSyntax: false });
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

test("svelte: a component with @ts-check is named if its config has no allowJs", async (t) => {
  assertSnapshot(
    t,
    await init(svelteApp({ "src/Checked.svelte": `<script>\n  // @ts-check\n  ${LOOKUP}\n</script>` })),
  );
});
