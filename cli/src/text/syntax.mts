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

/** The parser's own findings, which its published types leave out. */
export function syntaxErrorsIn(file: ts.SourceFile): number {
  return (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length;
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
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** A quick look at a text, which misses only a call under another name. */
export function mayCallBuiltIns(text: string): boolean {
  return /\bObject\s*\.\s*(fromEntries|entries|keys|values)\b/.test(text);
}
