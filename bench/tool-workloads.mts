// The projects on which the tool is measured, each with the checker that it would be built with.

export interface ToolWorkload {
  name: string;
  sizes: number[];
  files(size: number): Record<string, string>;
  /** What it needs in `node_modules`, besides the compiler and the types. */
  packages: string[];
  /** The script in `node_modules`, and its arguments. */
  checker(size: number): string[];
  /** What the report must say for the run to count. */
  outcome(size: number): string;
}

const FILES_IN_A_PACKAGE = 20;
const FILES_IN_A_LINK = 10;

const OPTIONS = { strict: true, target: "es2022", module: "preserve", skipLibCheck: true, types: [] };

const CONFIG = JSON.stringify({ compilerOptions: { ...OPTIONS, noEmit: true } });

/** What the seven further configs change. No two are alike, so none can answer for another. */
const VARIATIONS = [
  { noUncheckedIndexedAccess: true },
  { exactOptionalPropertyTypes: true },
  { strictNullChecks: false },
  { lib: ["es2022"] },
  { lib: ["es2022", "webworker"] },
  { target: "es2020" },
  { module: "nodenext" },
];

const TSC = "typescript/bin/tsc";

export const upTo = (size: number): number[] => [...Array(size).keys()];

const castsRemoved = (amount: number): string => `: ${amount} casts removed`;

function projectOf(size: number, extension: string, textOf: (n: number) => string): Record<string, string> {
  const files = upTo(size).map((n): [string, string] => [`file${n}${extension}`, textOf(n)]);
  return { "tsconfig.json": CONFIG, ...Object.fromEntries(files) };
}

function fileWithCast(n: number): string {
  return `const limits${n} = { cpu${n}: 1, disk: 2 };
export const names${n} = Object.entries(limits${n}).map(([name]) => limits${n}[name as keyof typeof limits${n}]);\n`;
}

/** Each uses the one before it, and every tenth has a cast. */
function moduleOf(n: number, previous: string | undefined = n > 0 ? `./file${n - 1}.js` : undefined): string {
  return `${previous ? `import { total${n - 1} } from "${previous}";` : ""}
export interface Order${n} { id: string; lines: { price: number; count: number }[]; note?: string }
export function total${n}(orders: Order${n}[]): number {
  const sums = orders.map(({ lines }) => lines.reduce((sum, line) => sum + line.price * line.count, 0));
  return Math.max(...sums, ${previous ? `total${n - 1}(orders)` : 0});
}
export const byId${n} = (orders: Order${n}[]) => new Map(orders.map((order) => [order.id, order.note ?? ""]));
${n % 10 === 0 ? fileWithCast(n) : ""}`;
}

/** Each package refers to the one before it, and imports from it. */
function packageInChain(part: number): Record<string, string> {
  const first = part * FILES_IN_A_LINK;
  const sources = upTo(FILES_IN_A_LINK).map((n): [string, string] => [
    `src/file${first + n}.ts`,
    moduleOf(first + n, n === 0 && part > 0 ? `../../part${part - 1}/src/file${first - 1}.js` : undefined),
  ]);
  return {
    ...Object.fromEntries(sources),
    "package.json": JSON.stringify({ name: `part${part}`, private: true }),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...OPTIONS, composite: true, rootDir: "src", outDir: "dist" },
      include: ["src"],
      references: part > 0 ? [{ path: `../part${part - 1}` }] : [],
    }),
  };
}

function workspaceOf(size: number, packageOf: (part: number) => Record<string, string>): Record<string, string> {
  const files = upTo(size).flatMap((part) =>
    Object.entries(packageOf(part)).map(([name, text]): [string, string] => [`packages/part${part}/${name}`, text]),
  );
  return { "package.json": `{ "workspaces": ["packages/*"] }`, ...Object.fromEntries(files) };
}

const buildAll = (size: number): string[] => [TSC, "--build", "--force", ...upTo(size).map((n) => `packages/part${n}`)];

/** Each is used by the next but every tenth, and has a cast in its markup. */
function componentScript(n: number, extension: string, props: string): string {
  const child = n % 10 === 0 ? "" : `import Child from "./file${n - 1}${extension}";\n`;
  return `${child}${props}\nconst limits = { cpu${n}: 1, disk: 2 };`;
}

const child = (n: number, markup: string): string => (n % 10 === 0 ? "" : markup);

export const TOOL_WORKLOADS: ToolWorkload[] = [
  {
    name: "Files with one cast each",
    sizes: [50, 500],
    files: (size) => projectOf(size, ".ts", fileWithCast),
    packages: [],
    checker: () => [TSC],
    outcome: castsRemoved,
  },
  {
    name: "New errors in one file",
    sizes: [50, 500],
    files: (size) =>
      projectOf(1, ".ts", () =>
        upTo(size)
          .map((n) => `export const find${n} = (name: string) => new Map(Object.entries({ key${n}: 1 })).get(name);\n`)
          .join(""),
      ),
    packages: [],
    checker: () => [TSC],
    outcome: (size) => `${size} calls back on a loose type`,
  },
  {
    name: "Packages of a workspace",
    sizes: [5, 50],
    files: (size) => {
      const sources = projectOf(FILES_IN_A_PACKAGE, ".ts", (n) =>
        n === 0 ? fileWithCast(n) : `export const trim${n} = (texts: string[]) => texts.map((text) => text.trim());\n`,
      );
      return workspaceOf(size, (part) => ({ ...sources, "package.json": `{ "name": "part${part}" }` }));
    },
    packages: [],
    checker: buildAll,
    outcome: castsRemoved,
  },
  {
    name: "Files under eight configs",
    sizes: [150],
    files: (size) => ({
      ...projectOf(size, ".ts", (n) => moduleOf(n)),
      ...Object.fromEntries(
        VARIATIONS.map((compilerOptions, n) => [
          `tsconfig.variation${n}.json`,
          JSON.stringify({ extends: "./tsconfig.json", compilerOptions, include: ["*.ts"] }),
        ]),
      ),
    }),
    packages: [],
    checker: () => [TSC],
    outcome: (size) => castsRemoved(Math.ceil(size / 10)),
  },
  {
    name: "Packages in a chain",
    sizes: [30],
    files: (size) => workspaceOf(size, packageInChain),
    packages: [],
    checker: buildAll,
    outcome: castsRemoved,
  },
  {
    name: "Vue components",
    sizes: [50, 500],
    files: (size) =>
      projectOf(
        size,
        ".vue",
        (n) => `<script setup lang="ts">
${componentScript(n, ".vue", "defineProps<{ title: string }>();")}
</script>
<template>
  <h2>{{ title }}</h2>${child(n, `<Child :title="title" />`)}
  <p v-for="[name] in Object.entries(limits)" :key="name">{{ limits[name as keyof typeof limits] }}</p>
</template>\n`,
      ),
    packages: ["vue", "vue-tsc"],
    checker: () => ["vue-tsc/bin/vue-tsc.js"],
    outcome: castsRemoved,
  },
  {
    name: "Svelte components",
    sizes: [50, 500],
    files: (size) =>
      projectOf(
        size,
        ".svelte",
        (n) => `<script lang="ts">
${componentScript(n, ".svelte", "let { title }: { title: string } = $props();")}
</script>
<h2>{title}</h2>${child(n, "<Child {title} />")}
{#each Object.entries(limits) as [name] (name)}<p>{limits[name as keyof typeof limits]}</p>{/each}\n`,
      ),
    packages: ["svelte", "svelte-check"],
    checker: () => ["svelte-check/bin/svelte-check", "--tsconfig", "tsconfig.json"],
    outcome: castsRemoved,
  },
];
