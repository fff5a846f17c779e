// Takes away what deleted code leaves behind: a second empty line, a space at a line's end, and a guarding semicolon.
import { diffLines } from "diff";
import type { Draft, Edit } from "../text/draft.mts";
import type { Trials } from "../trial/trials.mts";

/** A semicolon that guards no parenthesis, or the space before one that is gone from the end of its line. */
const LEFT_IN_LINE = /(?<=^[ \t]*);(?=[\w$])|(?<=[>=,:?&|]) +(?=\r?\n)/gm;

export function tidy(trials: Trials, draft: Draft): Draft {
  const { unedited } = trials.projectSet;
  return draft.editedFiles.reduce((tidied, file) => {
    const edits = remainsIn(file, unedited.writtenFile(file), draft.writtenFile(file));
    const next = tidied.withWritten(edits);
    return edits.length > 0 && trials.memory.javaScript.isTheSame(next, file) ? next : tidied;
  }, draft);
}

function remainsIn(file: string, before: string, text: string): Edit[] {
  const edits = new Map<number, Edit>();
  const remove = (start: number, length: number): void =>
    void edits.set(start, { file, start, end: start + length, text: "" });
  let position = 0;
  for (const { value, added, removed } of diffLines(before, text)) {
    for (const { index, 0: remains } of added ? value.matchAll(LEFT_IN_LINE) : [])
      remove(position + index, remains.length);
    if (!removed) {
      position += value.length;
      continue;
    }
    const [above, below] = [text.slice(Math.max(position - 200, 0), position), text.slice(position, position + 200)];
    const [gapAbove, gapBelow] = [/(?<=\n)\r?\n$/.exec(above)?.[0], /^\r?\n/.exec(below)?.[0]];
    const opens = position === 0 || /(\{|<script\b[^>]*>)\r?\n$/.test(above);
    if (gapBelow && (gapAbove || opens)) remove(position, gapBelow.length);
    else if (gapAbove && /^([ \t]*(\}[ \t]*\r?\n|<\/script>)|$)/.test(below))
      remove(position - gapAbove.length, gapAbove.length);
  }
  return [...edits.values()];
}
