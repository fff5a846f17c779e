// Deletes the `@ts-expect-error` directives that have no error left to expect.
import ts from "typescript";
import type { Draft, Edit } from "../project/draft.mts";
import { beyond, isUnusedDirective, type Problem } from "../project/problems.mts";
import { nodeAround } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";
import { deleteWithSpace } from "./deletions.mts";
import type { Groups } from "./groups.mts";
import { lockOn } from "./locks.mts";
import { runTogether, safeAmong } from "./trials.mts";

export interface DirectivesRemoved {
  draft: Draft;
  directives: Problem[];
}

/** `unused` is from the unedited project. A call that went back to its loose type may need its directive again. */
export function removeDirectives(
  workspace: Workspace,
  draft: Draft,
  groups: Groups<string>,
  unused: Problem[],
): DirectivesRemoved {
  const files = [...new Set(unused.map(({ file }) => file))].filter((file) => !lockOn(workspace, file));
  const present = workspace.view("with", draft).errorsIn(files).filter(isUnusedDirective);
  const unusedBefore = beyond(unused, present);
  const candidates = present.filter((directive) => !unusedBefore.includes(directive));

  const editsFor = (some: Problem[]): Edit[] => some.map((one) => deleteDirective(draft.syntax(one.file), one));
  const jobs = groups
    .split(candidates, ({ file }) => file)
    .map(({ members, items }) => ({ files: members, search: safeAmong(workspace, draft, items, editsFor) }));
  const directives = runTogether(workspace, "with", draft, jobs).flat();
  return { draft: draft.with(editsFor(directives)), directives };
}

/** The compiler points at the comment, or at the last line of one that has several. */
function deleteDirective(file: ts.SourceFile, { start, end }: Problem): Edit {
  const comment = file.text.slice(start, end);
  if (!/^\/[/*]/.test(comment)) {
    return { file: file.fileName, start: start + comment.search(/\S/), end: end - 2, text: "" };
  }
  const holder = nodeAround<ts.Node>(file, { start, end });
  const braces = ts.findAncestor(holder, ts.isJsxExpression);
  const isAlone = braces !== undefined && braces.getText().slice(1, -1).trim() === comment.trim();
  return isAlone ? deleteWithSpace(file, braces.getStart(), braces.end) : deleteWithSpace(file, start, end);
}
