// Leaves a comment at each loosened call that hides a possible bug, so that the diff shows it.
import { fileOfCall, type Call } from "../../analysis/calls.mts";
import type { PossibleBug } from "../../analysis/possible-bugs.mts";
import { groupBy } from "../../common/collections.mts";
import ts from "../../compilers/typescript.cjs";
import { insertion, type Draft, type Edit } from "../../text/draft.mts";
import { lineAbove, lineEndingOf, lineEndOf, lineStartOf, nodeAt } from "../../text/syntax.mts";
import { editsOf, type Trials } from "../../trial/trials.mts";
import type { Loosened } from "../loosen/loosen.mts";

const MAX_MESSAGE = 110;

/** It may as well be in a string, which only moves the new comment. */
const COMMENT_MARK = /\/[/*]|\*\/|--+>/;

export function commentOnBugs(
  trials: Trials,
  draft: Draft,
  loosened: Loosened[],
  bugs: PossibleBug[],
): { draft: Draft; commented: Set<PossibleBug> } {
  const hidden = loosened.flatMap(({ call, errors }) =>
    bugs.filter(({ error }) => errors.includes(error)).map((bug) => ({ bug, call })),
  );
  const lineOf = ({ call }: { call: Call }): string => {
    const file = fileOfCall(call);
    return `${lineAt(draft, file, draft.positionOf(file, call.node.getStart()))} ${file}`;
  };
  const rewrites = [...groupBy(hidden, lineOf).values()].map((some) => {
    const { call, bug } = some[0]!;
    const more = some.length > 1 ? ` (and ${some.length - 1} more)` : "";
    const place = { file: fileOfCall(call), start: call.node.getStart(), end: call.node.end };
    const note = noteOn(bug) + more;
    return { place, bugs: some.map((one) => one.bug), forms: formsOf(draft, call, note) };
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

/** The message quotes the project's strings, and nothing in it may end a comment or a script. */
function noteOn({ error, message }: PossibleBug): string {
  const fits = message.length <= MAX_MESSAGE && !/\*\/|--+>|<\/|[\u2028\u2029]/.test(message);
  return `Possible bug (TS${error.code}): ${fits ? message : "The type lacks a string that it is compared with."}`;
}

/** The start of the written line for a position of the code. */
function lineAt(draft: Draft, file: string, position: number): number {
  const { text, start } = draft.written({ file, start: position, end: position });
  return lineStartOf(text, start);
}

/** The best place first. Which of them leaves the program as it is, a trial shows. */
function formsOf(draft: Draft, call: Call, note: string): Edit[][] {
  const file = fileOfCall(call);
  const text = draft.writtenFile(file);
  const hasComment = (line: number): boolean => COMMENT_MARK.test(text.slice(line, lineEndOf(text, line)));
  // Any comment may be one that a tool reads, so a line that has one above it takes no new line there.
  const above = (line: number, comment: string): Edit[][] => {
    const [own, indent] = /^([ \t]*).*/.exec(text.slice(line))!;
    if (COMMENT_MARK.test(lineAbove(text, line)) || own.includes("*/")) return [];
    return [[insertion(file, line, indent + comment + (lineEndingOf(text) ?? "\n"))]];
  };
  const position = draft.positionOf(file, call.node.getStart());
  const line = lineAt(draft, file, position);
  const component = draft.generated(file);
  const before = text.slice(0, line);
  const isInMarkup =
    /\.(vue|svelte)\./.test(file) && component && before.lastIndexOf("<script") <= before.lastIndexOf("</script>");
  if (isInMarkup) {
    // A line of attributes takes no comment, but the line that opens their tag does.
    const tag = [...before.matchAll(/^[ \t]*<\w/gm)].at(-1)?.index;
    const lines = component.takesMarkupComments ? [line, ...(tag === undefined ? [] : [tag])] : [];
    return lines.flatMap((one) => above(one, `<!-- ${note} -->`));
  }
  const node = nodeAt(draft.syntax(file), position);
  const statement = ts.findAncestor(node, (one) => ts.isStatement(one) || ts.isClassElement(one))!;
  const opening = draft.positionOf(file, call.node.arguments.pos);
  return [
    ...above(line, `// ${note}`),
    ...(ts.findAncestor(node, ts.isJsxExpression) ? above(line, `{/* ${note} */}`) : []),
    ...above(lineAt(draft, file, statement.getStart()), `// ${note}`),
    ...(hasComment(line) ? [] : [[insertion(file, lineEndOf(text, line), ` // ${note}`)]]),
    [insertion(file, draft.written({ file, start: opening - 1, end: opening }).end, `/* ${note} */ `)],
  ];
}
