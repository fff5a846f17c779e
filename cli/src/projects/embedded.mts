// The kinds of file that hold TypeScript inside another language.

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

/** A pattern for any of their extensions. */
export const EMBEDDED_EXTENSION: string = `(\\${Object.keys(CHECKERS).join("|\\")})`;

const EMBEDDED = new RegExp(`${EMBEDDED_EXTENSION}$`);

export function isEmbedded(file: string): boolean {
  return EMBEDDED.test(file);
}

/** Where the compiler looks for the types of such a file: for `Menu.vue`, in `Menu.d.vue.ts`. */
export function declarationFileOf(file: string): string {
  return file.replace(EMBEDDED, ".d$1.ts");
}

/** The other way round. Any other name stays as it is. */
export function declaredBy(file: string): string {
  const declared = file.replace(/\.d(\.\w+)\.ts$/, "$1");
  return isEmbedded(declared) ? declared : file;
}
