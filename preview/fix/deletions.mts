// Deletes code and keeps what is around it.
import ts from "typescript";
import type { Edit } from "../project/draft.mts";

/** Deletes the code in a range. Its comments stay, each line comment with its line break. */
export function deleteCode(file: ts.SourceFile, start: number, end: number): Edit {
  const { SingleLineCommentTrivia, MultiLineCommentTrivia, EndOfFileToken } = ts.SyntaxKind;
  const code = file.text.slice(start, end);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, ts.LanguageVariant.Standard, code);
  let text = "";
  for (let kind = scanner.scan(); kind !== EndOfFileToken; kind = scanner.scan()) {
    if (kind !== SingleLineCommentTrivia && kind !== MultiLineCommentTrivia) continue;
    const spaceBefore = /\s*$/.exec(code.slice(0, scanner.getTokenStart()))![0];
    const lineBreak = kind === SingleLineCommentTrivia ? /^\s*/.exec(code.slice(scanner.getTokenEnd()))![0] : "";
    text += (/\s$/.test(text) ? "" : spaceBefore) + scanner.getTokenText() + lineBreak;
  }
  return { file: file.fileName, start, end, text };
}

/** Deletes a range with its line if nothing else is on that, and else with the spaces on one side. */
export function deleteWithSpace({ fileName, text }: ts.SourceFile, start: number, end: number): Edit {
  const lineStart = Math.max(text.lastIndexOf("\n", start - 1), text.lastIndexOf("\r", start - 1)) + 1;
  const before = text.slice(Math.min(lineStart, start), start);
  const [after, spaces, lineBreak] = /^([ \t]*)(\r\n?|\n|$)?/.exec(text.slice(end))!;
  const deletion = (from: number, to: number): Edit => ({ file: fileName, start: from, end: to, text: "" });
  if (lineBreak === undefined) return deletion(start, end + spaces!.length);
  if (before.trim() === "") return deletion(start - before.length, end + after.length);
  return deletion(start - (before.length - before.trimEnd().length), end);
}

/** Deletes code with the space around it, unless a comment in it stays there. */
export function deleteCodeWithSpace(file: ts.SourceFile, start: number, end: number): Edit {
  const deletion = deleteCode(file, start, end);
  return deletion.text === "" ? deleteWithSpace(file, start, end) : deletion;
}
