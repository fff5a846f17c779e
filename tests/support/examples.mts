// Turns the examples in Markdown and TSDoc into modules that compile only while what they show is true.
import { marked, type Token, type Tokens } from "marked";
import { NAME } from "../../scripts/lib/package.mts";
import { SAME_TYPE } from "../../scripts/lib/same-type.mts";

export interface Example {
  extension: "ts" | "js";
  code: string;
  /** The entry points in force, whether the example loads them itself or not. */
  entries: string[];
  claims: number;
  /** The oldest compiler on which it holds, if that is not every one. */
  from?: number;
}

export const HELPERS = `
  ${SAME_TYPE}
  type CompleteList<Item, Key> = import("${NAME}/types").CompleteList<Item, Key>;`;

const claim = (actual: string, shown: string) => `{ const holds: Same<${actual}, ${shown}> = true; }`;

/** Replaces each `// ^? Type` with an assertion about the name above the caret. */
function withAssertions(code: string) {
  const lines = code.split("\n").map((line, index, all) => {
    const shown = /^\s*\/\/\s*\^\? (.+)$/.exec(line)?.[1];
    if (shown === undefined) return line;
    const above = all[index - 1] ?? "";
    const name = [...above.matchAll(/\w+/g)].find((word) => word.index === line.indexOf("^"))?.[0];
    if (!name) throw new Error(`No name starts above the caret in:\n${above}\n${line}`);
    return claim(/^\s*type /.test(above) ? name : `typeof ${name}`, shown);
  });
  return lines.join("\n");
}

function fromBlock({ lang = "", text }: Tokens.Code, inForce: string[]): Example[] {
  const [language, ...flags] = lang.split(" ");
  if (!["ts", "typescript", "js"].includes(language!)) return [];
  const loaded = [...text.matchAll(new RegExp(`"${NAME}(?:/([\\w-]+))?"`, "g"))].map(([, entry]) => entry ?? ".");
  const entries = [...(flags.includes("alone") ? [] : inForce), ...loaded];
  return [
    {
      extension: language === "js" ? "js" : "ts",
      code: withAssertions(text),
      entries,
      claims: text.split("^?").length - 1,
      from: Number(/\bfrom-([\d.]+)/.exec(lang)?.[1] ?? 0),
    },
  ];
}

/** A table after `<!-- each row: expression; with entry ... -->` gives the type of `input`, then that of the expression. */
function fromTable({ rows }: Tokens.Table, marker: string, prelude: string): Example {
  const [expression, entries = "."] = marker.split("; with ");
  const checks = rows.map(([input, result]) => {
    const [given, shown] = [input, result].map((cell) => {
      const code = /^`+ ?(.*?) ?`+$/.exec(cell?.text ?? "")?.[1];
      if (!code) throw new Error(`Expected a type in the cell "${cell?.text}"`);
      return code;
    });
    return `(input: ${given}) => { const result = ${expression}; ${claim("typeof result", shown!)} };`;
  });
  return { extension: "ts", code: [prelude, ...checks].join("\n"), entries: entries.split(" "), claims: rows.length };
}

export function examplesInMarkdown(markdown: string, inForce: string[] = ["."]): Example[] {
  const examples: Example[] = [];
  let prelude = "";
  let marker: string | undefined;
  void marked.walkTokens(marked.lexer(markdown), (token: Token) => {
    if (token.type === "html") marker = /^<!-- each row: (.*) -->/.exec(token.raw)?.[1] ?? marker;
    if (token.type === "code") {
      examples.push(...fromBlock(token as Tokens.Code, inForce));
      if (token.lang === "ts prelude") prelude = token.text;
    }
    if (token.type === "table" && marker !== undefined) {
      examples.push(fromTable(token as Tokens.Table, marker, prelude));
      marker = undefined;
    }
  });
  return examples;
}

export function examplesInTsDoc(source: string, entry: string): Example[] {
  const comments = source.match(/\/\*\*[^]*?\*\//g) ?? [];
  return comments.flatMap((comment) => examplesInMarkdown(comment.replace(/^\s*\* ?/gm, ""), [".", entry]));
}
