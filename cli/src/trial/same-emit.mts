// An edit to types can still change a program: without semicolons, a parenthesis joins two statements into one.
import ts from "../compilers/typescript.cjs";
import type { Draft } from "../text/draft.mts";
import type { ProjectSet } from "../check/project-set.mts";

interface Emitted {
  original: string;
  /** True if that is from what a component compiles to, and not from the file's own code. */
  isCompiled: boolean;
  /** The last text that gave the same. */
  approved?: string;
}

const emittedFrom = new WeakMap<ts.SourceFile, Emitted>();

/** True if a file can be written, and compiles to the same tokens as before any edit. */
export function emitsTheSame(projectSet: ProjectSet, draft: Draft, file: string): boolean {
  if (!draft.canBeWritten(file)) return false;
  const { verbatimModuleSyntax } = projectSet.ownerOf(file).config.facts.options;
  const [unedited, text] = [projectSet.unedited.syntax(file), draft.text(file)];
  if (!emittedFrom.has(unedited)) {
    const compiled = projectSet.unedited.compiled(file);
    const original = emit(file, compiled ?? unedited.text, verbatimModuleSyntax);
    emittedFrom.set(unedited, { original, isCompiled: compiled !== undefined });
  }
  const emitted = emittedFrom.get(unedited)!;
  if (emitted.approved === text) return true;
  const edited = emit(file, emitted.isCompiled ? (draft.compiled(file) ?? "") : text, verbatimModuleSyntax);
  if (edited !== emitted.original && tokensOf(edited) !== tokensOf(emitted.original)) return false;
  emitted.approved = text;
  return true;
}

/** JSX becomes calls, so that the white space which a page shows is inside strings. */
function emit(fileName: string, text: string, verbatimModuleSyntax: boolean | undefined): string {
  return ts.transpileModule(text, {
    fileName,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.React,
      removeComments: true,
      verbatimModuleSyntax,
    },
  }).outputText;
}

/** Only the parser can tell where a template or a regular expression ends. */
function tokensOf(javaScript: string): string {
  const file = ts.createSourceFile("emitted.js", javaScript, ts.ScriptTarget.Latest);
  const tokens: string[] = [];
  const waiting: ts.Node[] = [file];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.kind <= ts.SyntaxKind.LastToken) tokens.push(node.getText(file));
    else for (const child of node.getChildren(file)) waiting.push(child);
  }
  return JSON.stringify(tokens);
}
