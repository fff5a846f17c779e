// Takes names out of the imports of a file.
import ts from "../../compilers/typescript.cjs";
import { deleteCode, deleteWithSpace } from "../../text/deletions.mts";
import type { Edit } from "../../text/draft.mts";
import { hasModifier } from "../../text/syntax.mts";

/** With `verbatimModuleSyntax`, an import is emitted unless it is marked as a type, and so is left unused. */
export function deleteImports(
  file: ts.SourceFile,
  names: Set<string>,
  isVerbatim: boolean,
): { edits: Edit[]; nodes: ts.Node[]; leavesUnused: boolean } {
  const imports = file.statements.filter(ts.isImportDeclaration);
  const plans = imports.map((statement) => {
    const bindings = bindingsOf(statement);
    const mayGo = (binding: Binding): boolean => !isVerbatim || ts.isTypeOnlyImportDeclaration(binding);
    const going = bindings.filter((binding) => names.has(binding.name!.text) && mayGo(binding));
    const isEmitted = isVerbatim && !ts.isTypeOnlyImportDeclaration(statement.importClause ?? statement);
    return { statement, going, goesWhole: going.length > 0 && going.length === bindings.length && !isEmitted };
  });

  const leaving = new Set<ts.Node>(plans.filter(({ goesWhole }) => goesWhole).map(({ statement }) => statement));
  const staysModule = file.statements.some((statement) => !leaving.has(statement) && makesModule(statement));
  const edits = plans.flatMap(({ statement, going, goesWhole }) => {
    if (!goesWhole) return deleteBindings(file, going);
    const [start, end] = [statement.getStart(), statement.end];
    if (staysModule || statement !== imports[0]) return [deleteWithSpace(file, start, end)];
    return [{ file: file.fileName, start, end, text: "export {};" }];
  });
  const nodes = plans.flatMap(({ statement, going, goesWhole }): ts.Node[] => (goesWhole ? [statement] : going));
  return { edits, nodes, leavesUnused: plans.flatMap(({ going }) => going).length < names.size };
}

type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier;

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): Binding[] {
  const named = clause?.namedBindings;
  return [...(clause?.name ? [clause] : []), ...(!named ? [] : ts.isNamedImports(named) ? named.elements : [named])];
}

function makesModule(statement: ts.Statement): boolean {
  return (
    hasModifier(statement, ts.SyntaxKind.ExportKeyword) ||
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
      return deleteWithSpace(file, specifier.getStart(), afterComma);
    });
  return [...withCommas, ...(tail.length > 0 ? [deleteCode(file, lastKept.end, tail.at(-1)!.end)] : [])];
}
