// Leaves a comment above each loosened call that hides a possible bug, so that the diff shows it.
import cliTruncate from "cli-truncate";
import { fileOfCall } from "../../analysis/calls.mts";
import type { PossibleBug } from "../../analysis/possible-bugs.mts";
import { groupBy } from "../../common/collections.mts";
import ts from "../../compilers/typescript.cjs";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { lineEndingOf, lineStartOf, nodeAt } from "../../text/syntax.mts";
import { editsOf, type Trials } from "../../trial/trials.mts";
import type { Loosened } from "../loosen/loosen.mts";
import { FOR_A_TOOL } from "./directives.mts";

const MAX_CODE = 40;
const MAX_MESSAGE = 90;

export function commentOnBugs(
  trials: Trials,
  draft: Draft,
  loosened: Loosened[],
  bugs: PossibleBug[],
): { draft: Draft; commented: Set<PossibleBug> } {
  const hidden = loosened.flatMap(({ call, errors }) => {
    const file = fileOfCall(call);
    const position = draft.positionOf(file, call.node.getStart());
    return bugs.filter(({ error }) => errors.includes(error)).map((bug) => ({ bug, file, position }));
  });
  const lineOf = ({ file, position }: (typeof hidden)[number]): string => `${lineAt(draft, file, position)} ${file}`;
  const rewrites = [...groupBy(hidden, lineOf).values()].map((some) => {
    const { file, position, bug } = some[0]!;
    const more = some.length > 1 ? ` (and ${some.length - 1} more)` : "";
    const place = draft.originOfSpan({ file, start: position, end: position + 1 });
    return { place, bugs: some.map((one) => one.bug), forms: formsOf(draft, file, position, noteOn(bug) + more) };
  });
  const chosen = trials.harmless(
    (edits) => draft.withWritten(edits),
    rewrites.filter(({ forms }) => forms.length > 0),
  );
  return {
    draft: draft.withWritten(editsOf(chosen)),
    commented: new Set([...chosen.keys()].flatMap((one) => one.bugs)),
  };
}

function noteOn({ error, finding }: PossibleBug): string {
  // A word that the cut goes through is left out whole.
  const short = (text: string, width: number): string =>
    cliTruncate(text.replace(/\s+/g, " "), width, { position: "middle" }).replace(/ ?\w*…\w* ?/, " ... ");
  const what =
    finding.kind === "any"
      ? short(finding.message, MAX_MESSAGE)
      : `no match is possible in \`${short(finding.code, MAX_CODE)}\`.` +
        (finding.nearestKey === undefined ? "" : ` Did you mean ${JSON.stringify(finding.nearestKey)}?`);
  // Nothing in it may end a comment or a script.
  return `Possible bug (TS${error.code}): ${what}`.replace(/\*\/|--+>|<\/|[\u2028\u2029]/g, " ");
}

/** The start of the written line for a position of the code. */
function lineAt(draft: Draft, file: string, position: number): number {
  const { text, start } = draft.written({ file, start: position, end: position });
  return lineStartOf(text, start);
}

/** The nearest place first. Which of them leaves the program as it is, a trial shows. */
function formsOf(draft: Draft, file: string, position: number, note: string): Edit[][] {
  const text = draft.writtenFile(file);
  const above = (line: number, comment: string): Edit[] => {
    const indent = /^[ \t]*/.exec(text.slice(line))![0];
    return [insertion(file, aboveItsComments(text, line), indent + comment + (lineEndingOf(text) ?? "\n"))];
  };
  const line = lineAt(draft, file, position);
  const component = draft.generated(file);
  const before = text.slice(0, line);
  const isInMarkup =
    /\.(vue|svelte)\./.test(file) && component && before.lastIndexOf("<script") <= before.lastIndexOf("</script>");
  if (isInMarkup) {
    // A line of attributes takes no comment, but the line that opens their tag does.
    const tag = [...before.matchAll(/^[ \t]*<\w/gm)].at(-1)?.index;
    const lines = component.takesMarkupComments ? [line, ...(tag === undefined ? [] : [tag])] : [];
    return lines.map((one) => above(one, `<!-- ${note} -->`));
  }
  const call = nodeAt(draft.syntax(file), position);
  const statement = ts.findAncestor(call, (node) => ts.isStatement(node) || ts.isClassElement(node))!;
  const isInJsx = ts.findAncestor(call, ts.isJsxExpression) !== undefined;
  return [
    above(line, `// ${note}`),
    ...(isInJsx ? [above(line, `{/* ${note} */}`)] : []),
    above(lineAt(draft, file, statement.getStart()), `// ${note}`),
  ];
}

/** A comment that a tool reads, or that documents a declaration, must stay next to its line. */
function aboveItsComments(text: string, line: number): number {
  if (line === 0) return 0;
  const previous = lineStartOf(text, line - (text.startsWith("\r\n", line - 2) ? 2 : 1));
  const content = text.slice(previous, line).trim();
  const opening = content.endsWith("*/") ? text.lastIndexOf("/*", line) : -1;
  if (opening >= 0 && text.startsWith("/**", opening) && text.slice(lineStartOf(text, opening), opening).trim() === "")
    return aboveItsComments(text, lineStartOf(text, opening));
  return /^(\{?\/[/*]|<!--)/.test(content) && FOR_A_TOOL.test(content) ? aboveItsComments(text, previous) : line;
}
