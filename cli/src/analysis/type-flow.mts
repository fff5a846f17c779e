// Finds the code that a changed type flows into, so that casts elsewhere need not be looked at.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { groupBy } from "../common/collections.mts";
import { descendants, regionAround } from "../text/syntax.mts";
import type { View } from "../check/view.mts";
import { changesType } from "./calls.mts";

/** The top-level statements and class members that hold a changed node, or use a name whose type it changes. */
export function regionsReachedFrom(
  changed: ts.Node[],
  files: Set<string>,
  without: View,
  withPackage: View,
): ts.Node[] {
  const { draft } = withPackage;
  const regions = new Set(changed.filter((node) => withPackage.has(node.getSourceFile().fileName)).map(regionAround));
  const followed = new Set<string>();
  const follow = (name: string, from: ts.SourceFile, isShared: boolean): void => {
    const key = isShared ? name : `${from.fileName}:${name}`;
    if (followed.has(key)) return;
    followed.add(key);
    const searched = isShared
      ? [...files].filter((file) => draft.text(file).includes(name) && withPackage.has(file))
      : [from.fileName];
    for (const use of searched.flatMap((file) => usesOf(name, draft.syntax(file)))) {
      const renamed = renamedBy(use);
      if (renamed) follow(renamed.name, use.getSourceFile(), renamed.isShared);
      else regions.add(regionAround(use));
    }
  };

  // A set also visits what is added while it is iterated.
  for (const region of regions) {
    const file = region.getSourceFile();
    // A type is printed by its name, which does not show a change.
    const changes = (node: ts.Node): boolean =>
      ts.isTypeAliasDeclaration(region) || changesType(node, without, withPackage);
    const flags = ts.getCombinedModifierFlags(region as ts.Declaration);
    const isShared = (flags & ts.ModifierFlags.Export) !== 0 || ts.isClassElement(region) || !ts.isExternalModule(file);
    const names = inferredNamesIn(region).filter(changes);
    for (const { text } of names) follow(text, file, isShared);
    const isDefault = ts.isExportAssignment(region) ? changes(region.expression) : flags & ts.ModifierFlags.Default;
    if (isDefault) follow(importedAs(file), file, true);
  }
  return [...regions];
}

function inferredNamesIn(region: ts.Node): ts.Identifier[] {
  const declarations: readonly ts.Node[] = ts.isVariableStatement(region)
    ? region.declarationList.declarations
    : [region];
  return declarations.flatMap((declaration) => {
    const { name, type } = declaration as { name?: ts.Node; type?: ts.Node };
    return name && (!type || ts.isTypeAliasDeclaration(declaration)) ? descendants(name, ts.isIdentifier) : [];
  });
}

/** A default export is imported under any name, from a path that ends in the name of its file or folder. */
function importedAs({ fileName }: ts.SourceFile): string {
  return stemOf(fileName) === "index" ? stemOf(path.dirname(fileName)) : stemOf(fileName);
}

/** An import may leave out any number of extensions. */
function stemOf(file: string): string {
  return path.basename(file).replace(/(?<=.)\..*/, "");
}

/** The name under which an import or export passes a use on. */
function renamedBy(use: ts.Node): { name: string; isShared: boolean } | undefined {
  const { parent } = use;
  if (ts.isImportSpecifier(parent)) return { name: parent.name.text, isShared: false };
  if (ts.isImportDeclaration(parent)) return { name: parent.importClause!.name!.text, isShared: false };
  if (!ts.isExportSpecifier(parent)) return undefined;
  return { name: parent.name.text === "default" ? importedAs(use.getSourceFile()) : parent.name.text, isShared: true };
}

const usesByFile = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

function usesOf(name: string, file: ts.SourceFile): ts.Node[] {
  if (!usesByFile.has(file)) {
    const isDefaultImport = (node: ts.Node): boolean =>
      ts.isStringLiteral(node) && ts.isImportDeclaration(node.parent) && node.parent.importClause?.name !== undefined;
    const isUse = (node: ts.Node): node is ts.Identifier | ts.StringLiteral =>
      ts.isIdentifier(node) || isDefaultImport(node);
    const uses = groupBy(descendants(file, isUse), (use) => (ts.isIdentifier(use) ? use.text : stemOf(use.text)));
    usesByFile.set(file, uses);
  }
  return usesByFile.get(file)!.get(name) ?? [];
}
