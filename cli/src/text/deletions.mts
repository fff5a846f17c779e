// Deletes code and keeps what is around it.
import ts from "../compilers/typescript.cjs";
import type { Edit } from "./draft.mts";
import { commentsIn, lineStartOf, nodeAround } from "./syntax.mts";

/** Deletes the code in a range. Its comments stay, each line comment with its line break. */
export function deleteCode(file: ts.SourceFile, start: number, end: number): Edit {
  let text = "";
  for (const comment of commentsIn(file, { start, end })) {
    const spaceBefore = /\s*$/.exec(file.text.slice(start, comment.pos))![0];
    const isLineComment = comment.kind === ts.SyntaxKind.SingleLineCommentTrivia;
    const lineBreak = isLineComment ? /^\s*/.exec(file.text.slice(comment.end, end))![0] : "";
    text += (/\s$/.test(text) ? "" : spaceBefore) + file.text.slice(comment.pos, comment.end) + lineBreak;
  }
  return { file: file.fileName, start, end, text };
}

/** Deletes a range with its line if nothing else is on that, and else with the spaces on one side. */
export function deleteWithSpace(
  { fileName, text }: { fileName: string; text: string },
  start: number,
  end: number,
): Edit {
  const before = text.slice(lineStartOf(text, start), start);
  const [after, spaces, lineBreak] = /^([ \t]*)(\r\n?|\n|$)?/.exec(text.slice(end))!;
  const deletion = (from: number, to: number): Edit => ({ file: fileName, start: from, end: to, text: "" });
  if (lineBreak === undefined) return deletion(start, end + spaces!.length);
  if (before.trim() === "") return deletion(start - before.length, end + after.length);
  return deletion(start - (before.length - before.trimEnd().length), end);
}

/** The ways to delete a comment, the tidiest first. In JSX, its braces may be what keeps a space in the text beside it. */
export function commentDeletions(file: ts.SourceFile, start: number, end: number): Edit[][] {
  const braces = ts.findAncestor(nodeAround<ts.Node>(file, { start, end }), ts.isJsxExpression);
  const isAlone = braces?.getText().slice(1, -1).trim() === file.text.slice(start, end).trim();
  if (!isAlone) return [[deleteWithSpace(file, start, end)]];
  const emptying = { file: file.fileName, start: braces.getStart() + 1, end: braces.end - 1, text: "" };
  return [[deleteWithSpace(file, braces.getStart(), braces.end)], [emptying]];
}
