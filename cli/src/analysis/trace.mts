// Follows the names in an error back to their declarations, to find the calls and edits that may have caused it.
import type { FileSpan } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import type { TracedError } from "../check/errors.mts";
import { descendants, nodeAt, spanOf } from "../text/syntax.mts";
import type { View } from "../check/view.mts";

const MAX_REGIONS = 150;

/** The code that the types at a node are inferred from, the nearest first, as spans of the unedited text. */
export function codeBehind(view: View, node: ts.Node): FileSpan[] {
  const regions = new Set([partOfStatement(node)]);
  // A set also visits what is added while it is iterated.
  for (const region of regions) {
    if (regions.size > MAX_REGIONS) break;
    for (const name of descendants(region, ts.isIdentifier))
      for (const declaration of view.declarationsOf(name)) regions.add(sourceOfType(declaration));
  }
  return [...regions].filter((region) => !ts.isSourceFile(region)).map((one) => view.draft.originOfSpan(spanOf(one)));
}

/** Traces each error once, since one that comes back in a later trial has the same code behind it. */
export class Tracer {
  private readonly traces = new Map<string, FileSpan[]>();

  constructor(private readonly sourceFiles: Set<string>) {}

  behind(view: View, { file, start, origin, project }: TracedError): FileSpan[] {
    if (!this.sourceFiles.has(file)) return [];
    const key = `${origin.end} ${file}`;
    if (!this.traces.has(key))
      this.traces.set(key, codeBehind(view.of(project), nodeAt(view.draft.syntax(file), start)));
    return this.traces.get(key)!;
  }
}

/** The whole expression around a node, or the declaration that it names. */
function partOfStatement(node: ts.Node): ts.Node {
  const { parent } = node;
  if (!parent || ts.isSourceFile(parent) || ts.isStatement(node) || ts.isClassElement(node)) return node;
  const hasBranches =
    ts.isIfStatement(parent) || ts.isIterationStatement(parent, false) || ts.isSwitchStatement(parent);
  if (ts.isCaseClause(parent)) return parent.parent.parent.expression;
  return hasBranches ? node : partOfStatement(parent);
}

function sourceOfType(declaration: ts.Node): ts.Node {
  const { parent } = declaration;
  // An imported module. Its members are followed one by one.
  if (!parent) return (declaration as ts.SourceFile).endOfFileToken;
  const isPart = ts.isIdentifier(declaration) || ts.isBindingElement(declaration) || ts.isBindingName(declaration);
  if (isPart) return sourceOfType(parent);
  if (ts.isVariableDeclaration(declaration) && ts.isForOfStatement(parent.parent)) return parent.parent.expression;
  if (ts.isVariableDeclaration(declaration) && ts.isForInStatement(parent.parent)) return parent.parent.expression;
  const annotation =
    "type" in declaration && !ts.isExpression(declaration) && (declaration.type as ts.Node | undefined);
  if (annotation) return annotation;
  // A callback's parameter takes its type from the call around it.
  if (ts.isParameter(declaration)) return ts.isExpression(parent) ? parent.parent : declaration;
  // A variable with no first value takes its type from the assignments around it.
  if (ts.isVariableDeclaration(declaration) && !declaration.initializer && ts.isVariableDeclarationList(parent))
    return parent.parent.parent;
  return ts.isClassLike(declaration) ? (declaration.name ?? declaration) : declaration;
}
