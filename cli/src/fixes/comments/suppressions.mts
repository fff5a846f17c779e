// Reads the comments that turn off a rule of ESLint, oxlint or Biome, in a script or in markup.
import type { Span } from "../../compilers/compiler.mts";
import { lineEndOf, lineStartOf } from "../../text/syntax.mts";

export interface Suppression {
  comment: Span;
  rules: string[];
  /** Where the rules stand, and what parts them. */
  list: Span;
  separator: string;
  /** The text that it holds for. */
  covers: Span;
  /** The comment that turns just these rules on again. */
  closing?: Span;
}

const RULE = String.raw`\w[\w@/-]*|@[\w@/-]+`;
const OPENING = String.raw`(?<mark>//|/\*|<!--)\s*`;
const ESLINT = String.raw`(?:es|ox)lint-(?<verb>disable-next-line|disable-line|disable|enable)`;
const BIOME = String.raw`biome-(?<biomeVerb>ignore-all|ignore-start|ignore-end|ignore)`;
const DIRECTIVE = new RegExp(String.raw`${OPENING}(?:${ESLINT}|${BIOME})(?![\w-])[ \t]*`, "g");
const LISTS = {
  eslint: new RegExp(String.raw`(?:${RULE})(?:\s*,\s*(?:${RULE}))*`, "y"),
  biome: /lint\/[\w/]+(?:[ \t]+lint\/[\w/]+)*/y,
};
/** What may follow a list. With anything else there, the list may go on in a way that is not read here. */
const AFTER_LISTS = { eslint: /\s*$|\s+--+(\s|$)/y, biome: /\s*$|:/y };
const ENDINGS: Record<string, RegExp> = { "//": /(?=[\r\n]|$)/g, "/*": /\*\//g, "<!--": /-->/g };

export function suppressionsIn(text: string): Suppression[] {
  const found = [...text.matchAll(DIRECTIVE)].map((match) => {
    const { mark, verb, biomeVerb } = match.groups!;
    const from = match.index + match[0].length;
    const list = matchAt(LISTS[verb ? "eslint" : "biome"], text, from)?.[0] ?? "";
    const ending = matchAt(ENDINGS[mark!]!, text, from);
    const body = text.slice(from + list.length, ending?.index);
    const isInComment = text.slice(lineStartOf(text, match.index), match.index).includes("//");
    return {
      isSure: !isInComment && matchAt(AFTER_LISTS[verb ? "eslint" : "biome"], body, 0) !== null,
      verb: (verb ?? biomeVerb)!,
      comment: { start: match.index, end: ending ? ending.index + ending[0].length : text.length },
      rules: list.split(/[\s,]+/).filter(Boolean),
      list: { start: from, end: from + list.length },
      separator: verb ? ", " : " ",
    };
  });
  const closes = (verb: string): boolean => verb === "enable" || verb === "ignore-end";
  return found.flatMap(({ verb, isSure, ...one }, index): Suppression[] => {
    const { comment, rules } = one;
    if (closes(verb) || rules.length === 0 || !isSure) return [];
    if (verb === "disable-line")
      return [{ ...one, covers: { start: lineStartOf(text, comment.start), end: lineEndOf(text, comment.end) } }];
    if (verb === "disable-next-line" || verb === "ignore") {
      // Biome looks past further comments.
      const below = matchAt(
        verb === "ignore" ? /.*(\r\n?|\n)(\s*\/\/.*(\r\n?|\n))*.*/y : /.*(\r\n?|\n).*/y,
        text,
        comment.end,
      );
      const start = verb === "ignore" ? comment.end : lineEndOf(text, comment.end);
      return [{ ...one, covers: { start, end: comment.end + (below?.[0].length ?? 0) } }];
    }
    const closing = found
      .slice(index + 1)
      .find(
        (other) => closes(other.verb) && (other.rules.length === 0 || other.rules.some((rule) => rules.includes(rule))),
      );
    // A range that is closed in parts, or together with another, is left as it is.
    if (closing && (!closing.isSure || String(closing.rules) !== String(rules))) return [];
    return [
      { ...one, covers: { start: comment.end, end: closing?.comment.start ?? text.length }, closing: closing?.comment },
    ];
  });
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
