// What the imports of one file bring in of the exports that have changed.
import ts from "../../compilers/typescript.cjs";
import { descendants, isJavaScript } from "../../text/syntax.mts";

export interface Changes {
  /** The changed exports of each module that has any. */
  exports: Map<string, Set<string>>;
  /** All their names. A declaration can reach one through an import that its source lacks. */
  names: Set<string>;
}

/** Among the changed exports of a module, this stands for all. */
export const EVERY_EXPORT = "*";

export interface SeenChanges {
  seesAny: boolean;
  /** The names under which the file has them. */
  locals: string[];
  /** The names under which it passes them on. */
  passedOn: string[];
}

export function changesSeenBy(file: ts.SourceFile, imports: Map<string, string>, { exports }: Changes): SeenChanges {
  const seen: SeenChanges = { seesAny: false, locals: [], passedOn: [] };
  const changedModules = [...imports].filter(([, target]) => exports.has(target));
  const literals = changedModules.length > 0 ? descendants(file, ts.isStringLiteralLike) : [];
  for (const [specifier, target] of changedModules) {
    const changed = exports.get(target)!;
    const has = (name: string): boolean => changed.has(name) || changed.has(EVERY_EXPORT);
    const namesAmong = (elements: readonly (ts.ImportSpecifier | ts.ExportSpecifier)[]): string[] =>
      elements.filter(({ name, propertyName = name }) => has(propertyName.text)).map(({ name }) => name.text);
    const uses = literals.filter(({ text }) => text === specifier).map(({ parent }) => parent);
    // JSDoc and JSX import without a statement.
    if (uses.length === 0 || isJavaScript(file.fileName)) seen.seesAny = true;
    for (const use of uses) {
      if (ts.isImportDeclaration(use)) {
        const { name, namedBindings: named } = use.importClause ?? {};
        if (name && has("default")) seen.locals.push(name.text);
        if (named) seen.locals.push(...(ts.isNamedImports(named) ? namesAmong(named.elements) : [named.name.text]));
      } else if (ts.isExportDeclaration(use)) {
        const { exportClause: named } = use;
        if (!named) seen.passedOn.push(...changed);
        else seen.passedOn.push(...(ts.isNamedExports(named) ? namesAmong(named.elements) : [named.name.text]));
      } else if (ts.isExternalModuleReference(use)) seen.locals.push(use.parent.name.text);
      else seen.seesAny = true;
    }
  }
  return { ...seen, seesAny: seen.seesAny || seen.locals.length + seen.passedOn.length > 0 };
}
