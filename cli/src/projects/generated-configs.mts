import { withSlashes } from "../common/paths.mts";

/** The places where frameworks generate a config, each with the command that does it. */
const GENERATED = {
  ".svelte-kit/": "svelte-kit sync",
  "$app/tsconfig": "svelte-kit sync",
  ".nuxt/": "nuxt prepare",
  ".astro/": "astro sync",
};

/** A further line for a message that names a missing file, if a known command makes that file. */
export function adviceToGenerate(message: string): string {
  const [place, command] = Object.entries(GENERATED).find(([name]) => withSlashes(message).includes(name)) ?? [];
  return place ? `\nRun \`npx ${command}\` first, which makes ${place.replace(/\/$/, "")}.` : "";
}
