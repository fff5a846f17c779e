/** The kinds of file that only a checker of their own can read, each with that checker. */
export const CHECKERS: Record<string, string> = {
  ".vue": "vue-tsc",
  ".svelte": "svelte-check",
  ".astro": "astro check",
};

/** A pattern for any of their extensions. */
export const COMPONENT_EXTENSION: string = `(\\${Object.keys(CHECKERS).join("|\\")})`;
