// Which errors in the code of a Svelte component are faults of the generator, and so are not shown by `svelte-check`.
import type { CompilerError, Span } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { nodeAt, parse } from "../../text/syntax.mts";
import { holds, type Link } from "../../text/generated.mts";

export interface SvelteCode {
  code: string;
  links: Link[];
  /** Where the component's scripts are. */
  scripts: Span[];
  exportedNames: { has(name: string): boolean };
}

const [IGNORE_START, IGNORE_END] = ["/*Ωignore_startΩ*/", "/*Ωignore_endΩ*/"];

const UNUSED_LABEL = 7028;
const NO_EFFECT = 2695;
const UNASSIGNED = 2454;
const ARGUMENT_COUNT = 2554;
const DUPLICATES = [1117, 2300];

export function shownBySvelteCheck(
  errors: CompilerError[],
  { code, links, scripts, exportedNames }: SvelteCode,
): CompilerError[] {
  let syntax: ts.SourceFile | undefined;
  const isReactive = ({ start }: Span): boolean => {
    const node = nodeAt((syntax ??= parse("component.ts", code)), start);
    return ts.findAncestor(node, (one) => ts.isLabeledStatement(one) && one.label.text === "$") !== undefined;
  };
  return errors.filter((error) => {
    const { start, end } = error;
    if (code.lastIndexOf(IGNORE_START, start) > code.lastIndexOf(IGNORE_END, start)) return false;
    // Generated text counts for the last thing on its line that is the component's own.
    const lineStart = code.lastIndexOf("\n", start - 1) + 1;
    const link = links.findLast(({ code: span }) => span.start <= start && span.end > lineStart);
    if (!link) return false;
    if (error.code === UNUSED_LABEL || error.code === NO_EFFECT) return !isReactive(error);
    // A parent sets the props.
    if (error.code === UNASSIGNED) return !exportedNames.has(code.slice(start, end));
    // An element may have two handlers for one event, and a transition may leave out its last parameter.
    if (DUPLICATES.includes(error.code)) return scripts.some((script) => holds(script, link.written));
    return error.code !== ARGUMENT_COUNT || !code.endsWith("ensureTransition(", start) || !/\b3\b/.test(error.message);
  });
}
