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

const CONFIG = JSON.stringify({
  compilerOptions: { strict: true, noEmit: true, target: "es2022", module: "preserve", skipLibCheck: true, types: [] },
});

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
      const files = upTo(size).flatMap((n) =>
        Object.entries({ ...sources, "package.json": `{ "name": "part${n}" }` }).map(
          ([name, text]): [string, string] => [`packages/part${n}/${name}`, text],
        ),
      );
      return { "package.json": `{ "workspaces": ["packages/*"] }`, ...Object.fromEntries(files) };
    },
    packages: [],
    checker: (size) => [TSC, "--build", "--force", ...upTo(size).map((n) => `packages/part${n}`)],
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
