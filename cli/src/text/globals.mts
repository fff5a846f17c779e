// The globals and ambient modules that a file declares, and those that it may use. A pattern goes by its extension.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { descendants, namesDeclaredBy, parse } from "./syntax.mts";

/** What others see without importing the file, with each `lib` that it brings. */
export function globalsDeclaredIn(file: string, text: string): string[] {
  if (file.endsWith(".json")) return [];
  const settings = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const source = ts.createSourceFile(file, text, settings);
  const namesIn = (statement: ts.Statement): string[] => {
    if (!ts.isModuleDeclaration(statement)) return namesDeclaredBy(statement);
    const { name, body } = statement;
    const inner = body && ts.isModuleBlock(body) ? body.statements : [];
    if (isGlobalBlock(statement)) return inner.flatMap(namesIn);
    const own = name.text.includes("*") ? path.extname(name.text) : name.text;
    return [own, ...inner.filter(isGlobalBlock).flatMap(namesIn)];
  };
  const declared = source.statements.filter((statement) => isGlobal(statement, source)).flatMap(namesIn);
  return [...declared, ...source.libReferenceDirectives.map(({ fileName }) => `lib.${fileName}`)];
}

/** Every name that it reads, local ones too, and every module that it imports. */
export function namesUsedIn(file: string, text: string): string[] {
  const names = descendants(parse(file, text), ts.isIdentifier).filter(
    (name) => (name.parent as ts.NamedDeclaration).name !== name || ts.isShorthandPropertyAssignment(name.parent),
  );
  const modules = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => [fileName, path.extname(fileName)]);
  return [...new Set([...names.map((name) => name.text), ...modules])].filter(Boolean);
}

export function isGlobal(statement: ts.Statement, file: ts.SourceFile): boolean {
  if (!ts.isExternalModule(file) || ts.isNamespaceExportDeclaration(statement)) return true;
  return isGlobalBlock(statement) || (ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name));
}

function isGlobalBlock({ flags }: ts.Statement): boolean {
  return (flags & ts.NodeFlags.GlobalAugmentation) !== 0;
}
