// Compares the declarations that the compiler emits, name by name.
import { groupBy } from "../common/collections.mts";
import ts from "../compilers/typescript.cjs";
import { namesDeclaredBy } from "../text/syntax.mts";

/** Imports and export lists follow from the rest. */
export function statementsByName({ statements }: ts.SourceFile): Map<string, ts.Statement[]> {
  const declaring = statements.filter((one) => !ts.isImportDeclaration(one) && !ts.isExportDeclaration(one));
  return groupBy(declaring, (statement) => namesDeclaredBy(statement)[0]!);
}

export function textOf(statements: ts.Statement[] = []): string {
  return statements.map((statement) => statement.getText()).join("\n");
}

/** The types of two programs can be compared only in print, and they can print one union in different orders. */
export function readTheSame(left: string, right: string): boolean {
  const wordsOf = (type: string): string => (type.match(/[\w$]+|\S/g) ?? []).sort().join(" ");
  return left === right || wordsOf(left) === wordsOf(right);
}
