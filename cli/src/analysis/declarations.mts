// Compares the types and declarations that the compiler prints.
import { groupBy } from "../common/collections.mts";
import ts from "../compilers/typescript.cjs";
import { syntaxErrorsIn } from "../compilers/unpublished.mts";
import { namesDeclaredBy, parse } from "../text/syntax.mts";

/** Imports and export lists follow from the rest. */
export function statementsByName({ statements }: ts.SourceFile): Map<string, ts.Statement[]> {
  const declaring = statements.filter((one) => !ts.isImportDeclaration(one) && !ts.isExportDeclaration(one));
  return groupBy(declaring, (statement) => namesDeclaredBy(statement)[0]!);
}

export function textOf(statements: ts.Statement[] = []): string {
  return statements.map((statement) => statement.getText()).join("\n");
}

/** The types of two programs can be compared only in print. */
export function isSameType(left: string, right: string): boolean {
  return isSameDeclaration(`type T = ${left}`, `type T = ${right}`);
}

/** Two programs can print the members of one union or object in different orders. Nothing else may differ. */
export function isSameDeclaration(left: string, right: string): boolean {
  if (left === right) return true;
  if (left.length !== right.length) return false;
  const [one, other] = [parse("left.d.ts", left), parse("right.d.ts", right)];
  return syntaxErrorsIn(one) + syntaxErrorsIn(other) === 0 && inOneOrder(one) === inOneOrder(other);
}

/** The tokens of a node, with the members of each union and object sorted. */
function inOneOrder(node: ts.Node): string {
  if (ts.isUnionTypeNode(node)) return `(${node.types.map(inOneOrder).sort().join(" | ")})`;
  if (ts.isTypeLiteralNode(node)) {
    // The overloads of one name keep their order, which decides what a call gives.
    const overloads = [...groupBy(node.members, nameOfMember).values()].map((some) => some.map(inOneOrder).join(" "));
    return `{ ${overloads.sort().join(" ")} }`;
  }
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
  return children.length > 0 ? children.map(inOneOrder).join(" ") : node.getText();
}

function nameOfMember(member: ts.TypeElement): string {
  if (ts.isIndexSignatureDeclaration(member)) return member.parameters[0]!.getText();
  return member.name?.getText() ?? "";
}
