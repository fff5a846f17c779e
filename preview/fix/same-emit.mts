// An edit to types can still change a program: without semicolons, a parenthesis joins two statements into one.
import ts from "typescript";
import type { Draft, Edit } from "../project/draft.mts";
import type { Workspace } from "../project/workspace.mts";

const emitted = new WeakMap<ts.SourceFile, string>();

/** True if each edited file compiles to the same JavaScript as before, comments and layout aside. */
export function emitsTheSame(workspace: Workspace, draft: Draft, edits: Edit[]): boolean {
  const edited = draft.with(edits);
  return [...new Set(edits.map(({ file }) => file))].every((file) => {
    const { verbatimModuleSyntax } = workspace.memberFor(file).project.config.options;
    const original = workspace.unedited.syntax(file);
    if (!emitted.has(original)) emitted.set(original, emit(file, original.text, verbatimModuleSyntax));
    return emitted.get(original) === emit(file, edited.text(file), verbatimModuleSyntax);
  });
}

function emit(fileName: string, text: string, verbatimModuleSyntax: boolean | undefined): string {
  const { outputText } = ts.transpileModule(text, {
    fileName,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.React,
      removeComments: true,
      verbatimModuleSyntax,
    },
  });
  return outputText.replace(/\s+/g, "");
}
