// Scratch apps with components, and the verdict of each framework's own checker on them.
import assert from "node:assert/strict";
import { unedited } from "./edits.mts";
import { config, execute, folderWith, installTypes, link } from "./projects.mts";

export const MENU = {
  "src/menu.ts": `export const PRICES = { tea: 2, mocha: 4 };
export type Drink = keyof typeof PRICES;
export interface Parcel { weight: number; carrier: string }
export declare const parcel: Parcel, text: string;
export declare function order(drink: Drink): void;
export declare function use(...values: unknown[]): string;
`,
};

/** `packages` has the folder in this repository's `node_modules` for each name. */
export function app(version: string, packages: Record<string, string>, files: Record<string, string>, options = {}) {
  const folder = folderWith(version, {
    "package.json": `{ "type": "module" }`,
    "tsconfig.json": config(
      { lib: ["es2022", "dom"], types: [], noEmit: true, verbatimModuleSyntax: true, ...options },
      { include: ["src/**/*.ts", "src/**/*.vue", "src/**/*.svelte"] },
    ),
    ...MENU,
    ...unedited(files),
  });
  for (const [name, source] of Object.entries(packages)) link(folder, name, source);
  installTypes(folder);
  return folder;
}

export const vueApp = (files: Record<string, string>, version = "6.0", options = {}) =>
  app(version, { vue: "vue", "vue-tsc": "vue-tsc" }, files, options);

export const svelteApp = (files: Record<string, string>, version = "6.0", options = {}) =>
  app(version, { svelte: "svelte", "svelte-check": "svelte-check" }, files, options);

/** Each error as `file:line:column`. */
export function vueTsc(folder: string) {
  const { stdout, stderr, status } = execute(folder, process.execPath, ["node_modules/vue-tsc/bin/vue-tsc.js"]);
  const errors = [...stdout.matchAll(/^(\S+)\((\d+),(\d+)\): error/gm)].map((match) => match.slice(1).join(":"));
  assert.equal(status === 0, errors.length === 0, stdout + stderr);
  return errors.sort();
}

export function svelteCheck(folder: string) {
  const args = ["node_modules/svelte-check/bin/svelte-check", "--tsconfig", "tsconfig.json", "--output", "machine"];
  const { stdout, stderr } = execute(folder, process.execPath, args);
  assert.match(stdout, /COMPLETED/, stderr);
  return [...stdout.matchAll(/ ERROR "(.+?)" (\d+:\d+)/g)].map((match) => match.slice(1).join(":")).sort();
}

/** The places of the new errors that a report lists. */
export const errorsIn = (report: string) =>
  [...new Set([...report.matchAll(/^(\S+:\d+:\d+) +TS\d+/gm)].map((match) => match[1]!))].sort();

/** Applies the patch at the start of what `--diff` prints. */
export function applyPatch(folder: string, report: string) {
  const patch = report.slice(0, report.search(/\n(?![-+ @\\]|diff )/) + 1);
  assert.equal(execute(folder, "git", ["apply"], Buffer.from(patch)).status, 0);
}
