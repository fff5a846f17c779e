import assert from "node:assert/strict";
import { test } from "node:test";
import prettier from "prettier";
import { app, applyPatch, errorsIn, vueApp, vueTsc } from "./support/components.mts";
import { assertEdited, changedSince, config, fix, init, preview, read, snapshot, write } from "./support/projects.mts";
import { assertSnapshot } from "./support/snapshots.mts";

const component = (script: string, markup: string, attributes = "") =>
  `<script setup lang="ts"${attributes}>\n${script}\n</script>\n\n<template>\n  ${markup}\n</template>\n`;

const EDITS = {
  "src/Markup.vue": component(
    `import { order, PRICES«, type Drink→» } from "./menu";`,
    `<p v-for="[drink, price] in Object.entries(PRICES)" @click="order(drink« as Drink→»)">{{ price }}</p>`,
  ),
  "src/Script.vue": component(
    `import { PRICES, order } from "./menu";\n«import type { Drink } from "./menu";\n→»const drinks = Object.keys(PRICES)« as Drink[]→»;`,
    `<p v-for="drink in drinks" :key="drink" @click="order(drink)">{{ PRICES[drink] }}</p>`,
  ),
  "src/Parentheses.vue": component(
    `import { PRICES«, type Drink→» } from "./menu";`,
    `<p v-for="drink in «(→»Object.keys(PRICES)« as Drink[])→»">{{ PRICES[drink] }}</p>
  <p v-for="drink in Object.keys(PRICES)« as Drink[]→»" :title="«(→»drink« as Drink)→».trim()">{{ PRICES[drink« as Drink→»] }}</p>
  <p v-if="«(→»Object.keys(PRICES)« as Drink[])→».length">{{ Object.keys(PRICES)« as Drink[]→» }}</p>`,
  ),
  "src/ImportInMarkup.vue": component(
    `import { PRICES, order, text, type Drink } from "./menu";\nconst drinks = Object.keys(PRICES)« as Drink[]→»;`,
    `<p @click="order(text as Drink)">{{ drinks }}</p>`,
  ),
  "src/Bytes.vue": `\uFEFF${component(
    `// 😀 é\nimport { PRICES } from "./menu";\n«import type { Drink } from "./menu";\n→»const drinks = ["😀", Object.keys(PRICES)« as Drink[]→»];`,
    `<p v-for="drink in Object.keys(PRICES)">😀 &amp; {{ drinks }} 😁 {{ PRICES[drink« as Drink→»] }}</p>`,
  )}<style>\np { content: "😀" }\n</style>`.replaceAll("\n", "\r\n"),
  "src/Plain.vue": `<script lang="ts">
import { defineComponent } from "vue";
import { PRICES«, type Drink→» } from "./menu";
export default defineComponent({
  computed: { total() { return «(→»Object.keys(PRICES)« as Drink[])→».map((drink) => PRICES[drink]); } },
});
</script>
<template>{{ total }}</template>`,
  "src/Both.vue": `<script lang="ts">
import { PRICES«, type Drink→» } from "./menu";
const drinks = Object.keys(PRICES)« as Drink[]→»;
</script>
${component(`const first = Object.keys(PRICES)[0]« as Drink→»;`, `{{ drinks }} {{ PRICES[first] }}`)}`,
  "src/Generic.vue": component(
    `import { PRICES«, type Drink→» } from "./menu";
defineProps<{ item: Item }>();
const drinks = Object.keys(PRICES)« as Drink[]→»;`,
    `<p v-for="drink in drinks">{{ item.name }} {{ PRICES[drink] }}</p>`,
    ` generic="Item extends { name: string }"`,
  ),
  "src/Mended.vue": component(
    `import { PRICES, text } from "./menu";\nconst price = new Map(Object.entries«→<number>»(PRICES)).get(text);`,
    `<p v-for="drink in Object.keys(PRICES«→ as object»)" :hidden="drink === 'tee'">{{ price }}</p>`,
  ),
  "src/Interpolation.vue": component(
    `import { PRICES, text } from "./menu";`,
    `{{ new Map(Object.entries(PRICES)«→ as [string, number][]»).get(text) }}
  {{ Object.fromEntries([["tea", 1]]«→ as [string, number][]»)[text] }}`,
  ),
  "src/Leftovers.vue": component(
    `import { PRICES, use } from "./menu";\n\n«type Name = keyof typeof PRICES;\n\n→»use(Object.keys(PRICES)« as Name[]→»);
«→// Possible bug (TS2367): The type lacks the key "tee". Did you mean "tea"?\n»use(Object.keys(PRICES«→ as object»).filter((name) => name !== "tee"));`,
    `<div v-for="name in Object.keys(PRICES)">
«    <!-- eslint-disable-next-line @typescript-eslint/no-explicit-any -->\n→»    <p :title="use(«(→»PRICES« as any)→»[name], { name«: name as keyof typeof PRICES→» })" />
  </div>`,
  ),
  "src/Quotes.vue": component(
    `import { text } from "./menu";\nconst sizes = { tea: "small", mocha: "large" } as const;
const pick = (size?: "small" | "large") => size;`,
    `<p :title="pick(new Map(Object.entries«→<'large' | 'small'>»(sizes)).get(text))" />
  <p :title='pick(new Map(Object.entries«→<"large" | "small">»(sizes)).get(text))' />`,
  ),
  "src/Directives.vue": component(
    `import { PRICES, use } from "./menu";
for (const drink of Object.keys(PRICES)) {\n«  // @ts-expect-error\n→»  use(PRICES[drink]);\n}`,
    `<div v-for="drink in Object.keys(PRICES)">\n«    <!-- @vue-expect-error -->\n→»    <p :title="use(PRICES[drink])" />
    <!-- @vue-expect-error -->\n    <p :title="drink.missing" />\n  </div>`,
  ),
  "src/Kept.vue": component(
    `import { PRICES, order, type Drink } from "./menu";\nconst choices = Object.keys(PRICES) as (Drink | "water")[];`,
    `<p @click="choices.push('water'), order(Object.keys(PRICES).join() as Drink)" />`,
  ),
  "src/drinks.ts": `import { PRICES } from "./menu";
export const drinks = Object.keys(PRICES);
export const names = Object.keys(PRICES«→ as object»);`,
  "src/User.vue": component(
    `import { drinks, names } from "./drinks";\nimport { PRICES«, type Drink→» } from "./menu";\nimport Generic from "./Generic.vue";`,
    `<Generic v-for="drink in drinks" :item="{ name: drink, price: PRICES[drink« as Drink→»] }" @click="names.push('all')" />`,
  ),
};

test("vue: --init edits script and markup, vue-tsc passes, and a second run changes nothing", async (t) => {
  const folder = vueApp(EDITS);
  assert.deepEqual(vueTsc(folder), []);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, EDITS);
  assert.deepEqual(vueTsc(folder), []);
  for (const file of Object.keys(EDITS)) await prettier.format(read(folder, file), { filepath: file });
  const earlier = snapshot(folder);
  await init(folder);
  assert.deepEqual(changedSince(earlier, folder), []);
});

for (const version of ["5.4", "7.1"])
  test(`vue: the same edits are made with TypeScript ${version}, and as a patch`, async () => {
    const folder = vueApp(EDITS, version);
    const { report } = await init(folder, { action: "diff" });
    applyPatch(folder, report);
    assertEdited(folder, EDITS);
  });

test("vue: the same edits are made with the generator of the oldest vue-tsc", async (t) => {
  const folder = app("7.1", { vue: "vue", "vue-tsc": "vue-tsc-2.1" }, EDITS);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, EDITS);
});

test("vue: new errors are those that vue-tsc finds, at the component's own places", async (t) => {
  const folder = vueApp({
    "src/List.vue": component(`defineProps<{ names: ("tea" | "water")[] | number[] }>();`, `{{ names }}`),
    "src/Errors.vue": component(
      `import { PRICES, parcel, text } from "./menu";\nimport List from "./List.vue";
const own: number = text;\n/* 😀 */ new Set(Object.keys(PRICES)).has(text);`,
      `<p v-for="drink in Object.keys(PRICES)" :hidden="drink === 'water'">😀 {{ own }}</p>
  <List :names="Object.values(parcel)" />
  <!-- @vue-ignore -->\n  <p :hidden="Object.keys(PRICES)[0] === 'water'" />`,
    ),
  });
  const own = vueTsc(folder);
  const outcome = await init(folder, { keepsErrors: true });
  assertSnapshot(t, outcome);
  const added = vueTsc(folder).filter((error) => !own.includes(error));
  assert.deepEqual([own.length, added.length, outcome.exitCode], [1, 3, 1]);
  assert.deepEqual(errorsIn(outcome.report), added, outcome.report);
});

test("vue: a library's props, slots and exposed values keep their types", async (t) => {
  const files = {
    "src/Exposed.vue": component(
      `import { PRICES, type Drink } from "./menu";
const exposed = Object.keys(PRICES) as (Drink | "water")[];
const slotted = Object.keys(PRICES) as (Drink | "water")[];
const inner = Object.keys(PRICES)« as Drink[]→»;
defineExpose({ exposed });`,
      `<slot :slotted="slotted">{{ inner }}</slot>`,
    ),
  };
  const folder = vueApp(files, "6.0", { noEmit: false, declaration: true, outDir: "dist", rootDir: "src" });
  assertSnapshot(t, await fix(folder));
  assertEdited(folder, files);
});

test("vue: a component in JavaScript is checked, and gets no TypeScript syntax", async (t) => {
  const files = {
    "src/Loose.vue": component(
      `import { PRICES, text } from "./menu";\nnew Set(Object.keys(PRICES)).has(text);`,
      `<p />`,
    ).replace(` lang="ts"`, ""),
    "src/Bare.vue": `<template><p :hidden="Object.keys({ tea: 1 })[0] === 'water'" /></template>`,
  };
  const folder = vueApp(files, "6.0", { allowJs: true, checkJs: true });
  const outcome = await init(folder);
  assertSnapshot(t, outcome);
  assertEdited(folder, files);
  assert.deepEqual(errorsIn(outcome.report), vueTsc(folder));
});

test("vue: a component that cannot be read is named with the cause, and only its imports get extra care", async (t) => {
  const files = {
    "src/Pug.vue": `<template lang="pug">\np hello\n</template>`,
    "src/Coffee.vue": `<script lang="coffee">\nsquare = (x) -> x * x\n</script>`,
    "src/Markup.vue": component("", "<div><p :a='1'></div"),
    "src/Script.vue": component("const = ;", "<p />"),
    "src/Sound.vue": EDITS["src/Markup.vue"],
    "src/wider.ts": `import { PRICES, type Drink } from "./menu";
export const wider = Object.keys(PRICES) as (Drink | "water")[];`,
  };
  const folder = vueApp(files);
  assertSnapshot(t, await fix(folder));
  assertEdited(folder, files);
});

test("vue: a generator that is missing or unknown is named as the cause", async (t) => {
  const folder = app("6.0", { vue: "vue" }, { "src/Markup.vue": EDITS["src/Markup.vue"] });
  assertSnapshot(t, await preview(folder));
  write(folder, { "tsconfig.json": config({}, { include: ["src/*.vue"] }), "src/Markup.vue": component("", "<p />") });
  assertSnapshot(t, await init(folder));
  const future = app("6.0", { vue: "vue" }, { "src/Markup.vue": EDITS["src/Markup.vue"] });
  write(future, {
    "node_modules/vue-tsc/package.json": `{ "name": "vue-tsc", "version": "9.0.0" }`,
    "node_modules/@vue/language-core/package.json": `{ "name": "@vue/language-core", "version": "9.0.0" }`,
  });
  assertSnapshot(t, await preview(future));
});

test("vue: a component that is imported is checked, and one that no config has is named", async (t) => {
  const files = {
    "tsconfig.json": config({ lib: ["es2022", "dom"] }, { files: ["src/main.ts"] }),
    "src/main.ts": `export { default } from "./Markup.vue";`,
    "src/Markup.vue": EDITS["src/Markup.vue"],
    "src/Stray.vue": component("", "<p />"),
  };
  const folder = vueApp(files);
  assertSnapshot(t, await fix(folder));
  assertEdited(folder, files);
});

test("vue: generated configs load by a reference, also where the generator is missing, as in a new Nuxt app", async (t) => {
  const folder = app(
    "7.1",
    { vue: "vue" },
    {
      ".gitignore": ".nuxt\n",
      "tsconfig.json": `{ "files": [], "references": [{ "path": ".nuxt/app.json" }, { "path": ".nuxt/node.json" }] }`,
      ".nuxt/app.json": config({ types: [] }, { include: ["nuxt.d.ts", "../app", "../*.d.ts"] }),
      ".nuxt/node.json": config({ types: [] }, { include: ["../nuxt.config.*"] }),
      ".nuxt/nuxt.d.ts": "",
      "nuxt.config.ts": "export default {};",
      "app/app.vue": component("", "<p />"),
    },
  );
  const untouched = snapshot(folder);
  const outcome = await init(folder);
  assertSnapshot(t, outcome);
  assert.deepEqual(changedSince(untouched, folder), ["typed-object-entries-env.d.ts"]);
});

test("vue: a generator that gives no usable types leaves the components unchecked", async (t) => {
  const files = { "src/Markup.vue": EDITS["src/Markup.vue"].replace(/«([^→]*)→»/g, "$1") };
  const folder = app("6.0", { vue: "vue", "vue-tsc": "vue-tsc-3.0.2" }, files);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});

test("vue: a page that vue-tsc reads is named, and a dependency's component is checked", async (t) => {
  const folder = vueApp({
    "tsconfig.json": config(
      { lib: ["es2022", "dom"], types: [] },
      { include: ["src"], vueCompilerOptions: { vitePressExtensions: [".md"] } },
    ),
    "src/page.md": "# Menu\n",
    "src/App.vue": component(`import Card from "cards";`, "<Card />"),
    "node_modules/cards/package.json": `{ "name": "cards", "exports": "./Card.vue" }`,
    "node_modules/cards/Card.vue": component("", `<p :hidden="Object.keys({ tea: 1 })[0] === 'water'" />`).replace(
      "\n\n</script>",
      "\nvoid 0;\n</script>",
    ),
  });
  assertSnapshot(t, await init(folder));
});

test("vue: markup beside an empty or external script gets no TypeScript, and the reason is given", async (t) => {
  const markup = `<p :hidden="Object.keys({ tea: 1 })[0] === 'water'" />`;
  const files = {
    "src/Empty.vue": component("", markup),
    "src/External.vue": `<script lang="ts" src="./external.ts"></script>\n<template>${markup}</template>`,
    "src/external.ts": "export default {};",
  };
  const folder = vueApp(files);
  assertSnapshot(t, await init(folder));
  assertEdited(folder, files);
});
