// What the project's own Svelte compiler makes of a component.
import type * as SvelteCompiler from "svelte/compiler";
import { isAtLeast } from "../../compilers/choose.mts";
import type { Span } from "../../compilers/compiler.mts";
import { applied, inOrder, type TextEdit } from "../../text/edits.mts";
import { holds, spanAt, type Transpile } from "../../text/generated.mts";

/** The content of a script tag. */
export interface Script extends Span {
  language: string;
  isTypeScript: boolean;
  /** True if Svelte reads its TypeScript without a preprocessor. */
  isNative: boolean;
}

export interface Component {
  filename: string;
  text: string;
  scripts: Script[];
}

export function compile(
  compiler: typeof SvelteCompiler,
  { filename, text, scripts }: Component,
  transpile: Transpile,
): string | undefined {
  // A style may need a preprocessor, and no edit touches one.
  const styles = [...text.matchAll(/^<style\b[^]*?<\/style>/gm)]
    .map((match): TextEdit => ({ ...spanAt(match.index, match[0].length), text: "" }))
    .filter(({ start }) => !scripts.some((script) => holds(script, spanAt(start, 0))));
  const options = { filename, ...(isAtLeast(compiler.VERSION, "5.36") && { experimental: { async: true } }) };
  const compileAfter = (preprocessed: Script[]): string | undefined => {
    const stripped = preprocessed.map(({ start, end }) => ({
      start,
      end,
      text: transpile(text.slice(start, end), true),
    }));
    try {
      const { js } = compiler.compile(applied(text, inOrder([...styles, ...stripped])), options);
      // The count keeps an edit from passing by another way than the original did.
      return `${preprocessed.length};\n${js.code}`;
    } catch {
      return undefined;
    }
  };
  const typed = scripts.filter(({ isTypeScript }) => isTypeScript);
  // Svelte leaves some TypeScript, such as an enum, to a preprocessor even so.
  return compileAfter(typed.filter(({ isNative }) => !isNative)) ?? compileAfter(typed);
}
