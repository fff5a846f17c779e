// The kinds of file that hold TypeScript inside another language.
import path from "node:path";

/** Each extension, with the command that checks it. */
export const CHECKERS: Record<string, string> = {
  ".vue": "vue-tsc",
  ".svelte": "svelte-check",
  ".astro": "astro check",
  ".svx": "svelte-check",
  ".mdx": "your MDX checker",
  ".gts": "ember-tsc or glint",
  ".gjs": "ember-tsc or glint",
  ".marko": "marko-type-check",
};

export function isEmbedded(file: string): boolean {
  return path.extname(file) in CHECKERS;
}

/** Where the compiler looks for the types of such a file: for `Menu.vue`, in `Menu.d.vue.ts`. */
export function declarationFileOf(file: string): string {
  return file.replace(/\.\w+$/, ".d$&.ts");
}
