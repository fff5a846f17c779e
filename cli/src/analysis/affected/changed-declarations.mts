// Which exports of one file have changed: those that are declared differently, and those that name a changed one.
import type { Options } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { descendants, hasModifier, isGlobal, isSourceFile, namesDeclaredBy, parse } from "../../text/syntax.mts";
import { isSameDeclaration, statementsByName, textOf } from "../declarations.mts";
import { changesSeenBy, EVERY_EXPORT, type Changes } from "./changed-imports.mts";

export class ChangedDeclarations {
  changesGlobal = false;
  private readonly declared: ts.SourceFile;
  private readonly changed = new Set<ts.Statement>();
  private readonly locals = new Set<string>();
  private readonly isUnknown: boolean;

  /** Where the compiler gives no declarations, all that the source declares counts as changed. */
  constructor(
    private readonly source: ts.SourceFile,
    before: string | undefined,
    after: string | undefined,
  ) {
    this.isUnknown = before === undefined || after === undefined;
    this.declared = this.isUnknown || !isSourceFile(source.fileName) ? source : parse("after.d.ts", after!);
    const earlier =
      before === after && !this.isUnknown ? undefined : statementsByName(parse("before.d.ts", before ?? ""));
    for (const [name, statements] of statementsByName(this.declared)) {
      const text = textOf(statements);
      // The compiler cuts a recursive type short.
      if (
        this.isUnknown ||
        text.includes("/*elided*/") ||
        (earlier && !isSameDeclaration(textOf(earlier.get(name)), text))
      )
        for (const statement of statements) this.mark(statement);
    }
  }

  /** Adds its changed exports to those that are known, and tells whether that has added any. */
  update(changes: Changes, importsOf: (file: string) => Map<string, string>): boolean {
    const { fileName } = this.source;
    const imports = changes.exports.size > 0 ? importsOf(fileName) : new Map<string, string>();
    const { locals, passedOn } = changesSeenBy(this.source, imports, changes);
    for (const name of locals) this.locals.add(name);
    const isChanged = (node: ts.Node): node is ts.Node => {
      if (ts.isIdentifier(node))
        return isReference(node) && (this.locals.has(node.text) || changes.names.has(node.text));
      if (!ts.isImportTypeNode(node) || (node.qualifier && !/^default\b/.test(node.qualifier.getText()))) return false;
      const specifier = node.argument.getText().slice(1, -1);
      return imports.has(specifier) ? changes.exports.has(imports.get(specifier)!) : changes.exports.size > 0;
    };
    const statements = [...statementsByName(this.declared).values()].flat();
    for (let size = -1; size < this.changed.size;) {
      size = this.changed.size;
      for (const one of statements)
        if (!this.changed.has(one) && descendants(one, isChanged).length > 0) this.mark(one);
    }

    const known = changes.exports.get(fileName) ?? new Set();
    const added = [...passedOn, ...this.exportedNames()].filter((name) => !known.has(name));
    if (added.length > 0) changes.exports.set(fileName, new Set([...known, ...added]));
    for (const name of added) if (name !== "default") changes.names.add(name);
    return added.length > 0;
  }

  private mark(statement: ts.Statement): void {
    this.changed.add(statement);
    for (const name of namesDeclaredBy(statement)) this.locals.add(name);
    if (isGlobal(statement, this.declared)) this.changesGlobal = true;
  }

  private exportedNames(): string[] {
    const { statements } = this.declared;
    // Without one of these, a declaration file exports all that it declares.
    const exportsAll = !statements.some((one) => ts.isExportAssignment(one) || ts.isExportDeclaration(one));
    const names = statements.flatMap((statement) => {
      if (ts.isExportDeclaration(statement)) {
        const { exportClause: list, moduleSpecifier } = statement;
        const elements = list && !moduleSpecifier && ts.isNamedExports(list) ? list.elements : [];
        return elements
          .filter(({ name, propertyName = name }) => this.locals.has(propertyName.text))
          .map(({ name }) => name.text);
      }
      if (!this.changed.has(statement)) return [];
      if (ts.isExportAssignment(statement)) return [statement.isExportEquals ? EVERY_EXPORT : "default"];
      if (hasModifier(statement, ts.SyntaxKind.DefaultKeyword)) return ["default"];
      return exportsAll || hasModifier(statement, ts.SyntaxKind.ExportKeyword) ? namesDeclaredBy(statement) : [];
    });
    return this.isUnknown ? [EVERY_EXPORT, ...names] : names;
  }
}

function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  return ts.isPropertyAccessExpression(parent) || (parent as ts.NamedDeclaration).name !== name;
}

/**
 * Declarations leave out the types of private members, which `box["name"]` still reads, and may leave out all that is
 * marked as internal. This is a pattern for the code that may read such a type, where it is inferred.
 */
export function mentionsOfHiddenNames(files: ts.SourceFile[], { stripInternal }: Options): RegExp | undefined {
  const patterns = files.flatMap((file) => {
    if (!/\bprivate\s|@internal\b/.test(file.text)) return [];
    const isInferred = (node: ts.Node): node is ts.NamedDeclaration =>
      (ts.isClassElement(node) ||
        ts.isVariableDeclaration(node) ||
        ts.isFunctionDeclaration(node) ||
        ts.isParameter(node)) &&
      !(node as { type?: ts.Node }).type;
    return descendants(file, isInferred).flatMap((node) => {
      const name = node.name && ts.isIdentifier(node.name) ? node.name.text.replaceAll("$", "\\$") : undefined;
      if (name === undefined) return [];
      if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) return [`\\[["'\`]${name}["'\`]\\]`];
      const isInternal = (one: ts.Node): boolean => file.text.slice(one.pos, one.getStart()).includes("@internal");
      const isLocal = ts.isParameter(node) || ts.findAncestor(node, ts.isBlock);
      return stripInternal && !isLocal && ts.findAncestor(node, isInternal) ? [`(?<![\\w$])${name}(?![\\w$])`] : [];
    });
  });
  return patterns.length > 0 ? new RegExp([...new Set(patterns)].join("|")) : undefined;
}
