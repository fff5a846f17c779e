// Deletes the imports that only some removed casts used.
import ts from "../../compilers/typescript.cjs";
import type { Draft, Edit } from "../../text/draft.mts";
import { descendants } from "../../text/syntax.mts";
import { deleteCode, deleteCodeWithSpace } from "../../text/deletions.mts";

/** With `verbatimModuleSyntax`, an import is emitted unless it is marked as a type, and so must stay. */
export function deleteLeftoverImports(
  draft: Draft,
  file: ts.SourceFile,
  removed: ts.TypeNode[],
  isVerbatim: boolean,
): Edit[] {
  const leftover = namesUsedOnlyIn(draft, file, removed);
  const imports = file.statements.filter(ts.isImportDeclaration);
  const plans = imports.map((statement) => {
    const bindings = bindingsOf(statement);
    const mayGo = (binding: Binding): boolean => !isVerbatim || ts.isTypeOnlyImportDeclaration(binding);
    const going = bindings.filter((binding) => leftover.has(binding.name!.text) && mayGo(binding));
    const isEmitted = isVerbatim && !ts.isTypeOnlyImportDeclaration(statement.importClause ?? statement);
    return { statement, going, goesWhole: going.length > 0 && going.length === bindings.length && !isEmitted };
  });

  const leaving = new Set<ts.Node>(plans.filter(({ goesWhole }) => goesWhole).map(({ statement }) => statement));
  const staysModule = file.statements.some((statement) => !leaving.has(statement) && makesModule(statement));
  return plans.flatMap(({ statement, going, goesWhole }) => {
    if (!goesWhole) return deleteBindings(file, going);
    if (staysModule || statement !== imports[0])
      return [deleteCodeWithSpace(file, statement.getStart(), statement.end)];
    const deletion = deleteCode(file, statement.getStart(), statement.end);
    return [{ ...deletion, text: `${deletion.text}export {};` }];
  });
}

type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier;

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): Binding[] {
  const named = clause?.namedBindings;
  return [...(clause?.name ? [clause] : []), ...(!named ? [] : ts.isNamedImports(named) ? named.elements : [named])];
}

function namesUsedOnlyIn(draft: Draft, file: ts.SourceFile, removed: ts.TypeNode[]): Set<string> {
  const gone = new Set(removed.flatMap((type) => descendants(type, ts.isIdentifier)));
  const names = new Set([...gone].map(({ text }) => text));
  for (const statement of file.statements.filter((one) => !ts.isImportDeclaration(one))) {
    for (const name of descendants(statement, ts.isIdentifier))
      if (
        names.has(name.text) &&
        !gone.has(name) &&
        !isMemberName(name) &&
        draft.isWritten(file.fileName, name.end - 1)
      )
        names.delete(name.text);
  }
  for (const [, linked] of file.text.matchAll(/\{@link(?:code|plain)?\s+([\w$]+)/g)) names.delete(linked!);
  // JSX uses its factory without naming it.
  if (file.languageVariant === ts.LanguageVariant.JSX) names.delete("React");
  return names;
}

function isMemberName(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return parent.right === name;
  return (
    (ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isTypeElement(parent)) &&
    parent.name === name
  );
}

function makesModule(statement: ts.Statement): boolean {
  const modifiers = ts.canHaveModifiers(statement) ? ts.getModifiers(statement) : undefined;
  const isExported = modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword) === true;
  return (
    isExported ||
    ts.isImportDeclaration(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.isExportAssignment(statement)
  );
}

/** Takes some names out of an import that stays. */
function deleteBindings(file: ts.SourceFile, going: Binding[]): Edit[] {
  const specifiers = going.filter(ts.isImportSpecifier);
  const list = specifiers[0]?.parent;
  const others = going.flatMap((binding) => {
    if (ts.isImportClause(binding))
      return [deleteCode(file, binding.name!.getStart(), binding.namedBindings!.getStart())];
    return ts.isNamespaceImport(binding) ? [deleteCode(file, binding.parent.name!.end, binding.end)] : [];
  });
  if (!list) return others;
  if (specifiers.length < list.elements.length) return [...others, ...deleteSpecifiers(file, list, specifiers)];
  const { name } = list.parent;
  return [name ? deleteCode(file, name.end, list.end) : deleteCode(file, list.getStart() + 1, list.end - 1)];
}

/** Each goes with the comma after it. At the end of a list with no last comma, the one before them goes too. */
function deleteSpecifiers(file: ts.SourceFile, { elements }: ts.NamedImports, going: ts.ImportSpecifier[]): Edit[] {
  const lastKept = elements.findLast((element) => !going.includes(element))!;
  const tail = going.filter((specifier) => specifier.pos > lastKept.pos && !elements.hasTrailingComma);
  const withCommas = going
    .filter((specifier) => !tail.includes(specifier))
    .map((specifier) => {
      const afterComma = elements[elements.indexOf(specifier) + 1]?.pos ?? elements.end;
      return deleteCodeWithSpace(file, specifier.getStart(), afterComma);
    });
  return [...withCommas, ...(tail.length > 0 ? [deleteCode(file, lastKept.end, tail.at(-1)!.end)] : [])];
}
