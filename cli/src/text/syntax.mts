// One parser reads the syntax, whatever compiler checks the project. The two meet through positions.
import type { FileSpan, Span } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";

export interface Place {
  line: number;
  column: number;
}

export function parse(file: string, text: string): ts.SourceFile {
  const parsed = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  // The parser normalises the name.
  parsed.fileName = file;
  return parsed;
}

export function spanOf(node: ts.Node): FileSpan {
  return { file: node.getSourceFile().fileName, start: node.getStart(), end: node.end };
}

/** The nodes that pass a test, outer ones first. It keeps its own stack, since generated code can nest deeply. */
export function descendants<Found extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Found): Found[] {
  const found: Found[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (test(node)) found.push(node);
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) waiting.push(child);
  }
  return found;
}

interface Tree<Node> {
  pos: number;
  end: number;
  forEachChild<Result>(visit: (child: Node) => Result | undefined): Result | undefined;
}

/** The deepest node around a span, in the tree of either compiler. */
export function nodeAround<Node extends Tree<Node>>(root: Node, { start, end }: Span): Node {
  for (let node = root; ;) {
    const inner: Node | undefined = node.forEachChild((child) =>
      child.pos <= start && end <= child.end ? child : undefined,
    );
    if (!inner) return node;
    node = inner;
  }
}

/** The deepest node that holds the character at a position. */
export function nodeAt(file: ts.SourceFile, position: number): ts.Node {
  return nodeAround<ts.Node>(file, { start: position, end: position + 1 });
}

/** The top-level statement or class member that holds a node. */
export function regionAround(node: ts.Node): ts.Node {
  const isOutermost = (one: ts.Node): boolean =>
    ts.isSourceFile(one.parent) || ts.isModuleBlock(one.parent) || (ts.isClassElement(one) && isOutermost(one.parent));
  return ts.isSourceFile(node) || isOutermost(node) ? node : regionAround(node.parent);
}

/** The comments that lie within a span. They are found between tokens, since a scanner alone misreads a template. */
export function commentsIn(file: ts.SourceFile, { start, end }: Span = { start: 0, end: file.end }): ts.CommentRange[] {
  const found = new Map<number, ts.CommentRange>();
  const waiting: ts.Node[] = [file];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.end < start || node.pos > end || ts.isJSDoc(node) || ts.isJsxText(node)) continue;
    if (!ts.isToken(node) && !ts.isIdentifier(node)) {
      for (const child of node.getChildren(file)) waiting.push(child);
      continue;
    }
    for (const comments of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges])
      for (const comment of comments(file.text, node.pos) ?? []) found.set(comment.pos, comment);
  }
  return [...found.values()].filter((one) => start <= one.pos && one.end <= end).sort((a, b) => a.pos - b.pos);
}

export function isSourceFile(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
}

export function isJavaScript(file: string): boolean {
  return /\.[cm]?jsx?$/.test(file);
}

/** Both count from 1. */
export function placeIn(text: string, position: number): Place {
  const start = lineStartOf(text, position);
  return { line: (text.slice(0, start).match(/\r\n?|\n/g)?.length ?? 0) + 1, column: position - start + 1 };
}

/** The names that a statement declares. The compiler calls the value of `export default` by the last one. */
export function namesDeclaredBy(statement: ts.Statement): string[] {
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const names = declarations
    .flatMap((declaration) => (declaration as { name?: ts.Node }).name ?? [])
    .flatMap((name) => descendants(name, ts.isIdentifier).map(({ text }) => text));
  return names.length > 0 ? names : ["_default"];
}

/** The start of the line that holds a position. */
export function lineStartOf(text: string, position: number): number {
  let start = position;
  while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
  return start;
}

/** The end of the line that holds a position, before its line break. */
export function lineEndOf(text: string, position: number): number {
  return position + text.slice(position).search(/[\r\n]|$/);
}

/** The nearest line above a position that is not empty. */
export function lineAbove(text: string, position: number): string {
  const above = text.slice(0, lineStartOf(text, position)).trimEnd();
  return above.slice(lineStartOf(above, above.length));
}

export function lineEndingOf(text: string): string | undefined {
  return /\r\n?|\n/.exec(text)?.[0];
}

/** True for what leaves a value as it is at run time: parentheses, `!` and a cast. */
export function isWrapper(node: ts.Node): boolean {
  return ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isAssertionExpression(node);
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((modifier) => modifier.kind === kind);
}
