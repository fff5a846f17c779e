// What only some removed casts used goes with them: their local types and their imports.
import ts from "../../compilers/typescript.cjs";
import type { Config } from "../../projects/configs.mts";
import { deleteWithSpace } from "../../text/deletions.mts";
import type { Draft, Edit } from "../../text/draft.mts";
import {
  descendants,
  hasModifier,
  lineAbove,
  lineEndOf,
  lineStartOf,
  namesDeclaredBy,
  spanOf,
} from "../../text/syntax.mts";
import { deleteImports } from "./imports.mts";

export interface Leftovers {
  edits: Edit[];
  /** True if a name that cannot go, as that of a value or one with a comment, is left with no use. */
  leavesUnused: boolean;
}

/** The types that are removed are all in one file, which `config` compiles. */
export function leftoversOf(draft: Draft, removed: ts.TypeNode[], config: Config): Leftovers {
  const file = removed[0]!.getSourceFile();
  const isAuthors = (name: ts.Identifier): boolean =>
    draft.isWritten(file.fileName, name.end - 1) && !isMemberName(draft, name);
  const namesIn = (node: ts.Node): ts.Identifier[] => descendants(node, ts.isIdentifier).filter(isAuthors);
  const gone = new Set(removed.flatMap(namesIn));
  if (gone.size === 0) return { edits: [], leavesUnused: false };
  const implied = namesUsedUnseen(file, config.parsed().options);
  const isUsed = (name: string, scope: ts.Node, declaration: ts.Node): boolean =>
    implied.has(name) ||
    usesOf(name, file).some((use) => holds(scope, use) && !holds(declaration, use) && !gone.has(use) && isAuthors(use));

  const [types, imports] = [new Set<ts.Node>(), new Set<string>()];
  let leavesUnused = false;
  // A type that goes can be the last use of another.
  for (let size = 0; size < gone.size;) {
    size = gone.size;
    for (const name of gone) {
      const found = declarationOf(name);
      if (!found || types.has(found.declaration) || gone.has(found.name)) continue;
      const { declaration, scope } = found;
      if (
        isVisibleOutside(declaration) ||
        isUsed(name.text, scope, ts.isVariableStatement(declaration) ? found.name : declaration)
      )
        continue;
      if (ts.isImportDeclaration(declaration)) imports.add(name.text);
      else if (ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) {
        types.add(declaration);
        for (const inner of namesIn(declaration)) gone.add(inner);
      } else leavesUnused = true;
    }
  }
  const deleted = deleteImports(file, imports, config.facts.options.verbatimModuleSyntax ?? false);
  const edits = [...types].map((type) => deleteWithSpace(file, type.getStart(), type.end));
  const losesComment = [...types, ...deleted.nodes].some((node) => hasComment(draft, node));
  return { edits: [...deleted.edits, ...edits], leavesUnused: leavesUnused || deleted.leavesUnused || losesComment };
}

function holds(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

const identifiersByFile = new WeakMap<ts.SourceFile, ts.Identifier[]>();

function usesOf(name: string, file: ts.SourceFile): ts.Identifier[] {
  if (!identifiersByFile.has(file)) identifiersByFile.set(file, descendants(file, ts.isIdentifier));
  // Svelte reads a store as `$name`.
  return identifiersByFile.get(file)!.filter(({ text }) => text === name || text === `$${name}`);
}

/** The nearest statement or type parameter that declares a name. */
function declarationOf(use: ts.Identifier): { declaration: ts.Node; name: ts.Identifier; scope: ts.Node } | undefined {
  const declares = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node)
      ? descendants(node, ts.isIdentifier).some(
          (one) => one.text === use.text && (one.parent as ts.NamedDeclaration).name === one,
        )
      : namesDeclaredBy(node as ts.Statement).includes(use.text);
  for (let scope = use.parent; scope; scope = scope.parent) {
    const { statements = [], typeParameters = [] } = scope as { statements?: ts.Node[]; typeParameters?: ts.Node[] };
    const declaration = [...typeParameters, ...statements].find(declares);
    const name = declaration && descendants(declaration, ts.isIdentifier).find(({ text }) => text === use.text);
    if (name) return { declaration, name, scope };
  }
  return undefined;
}

function isVisibleOutside(declaration: ts.Node): boolean {
  const { parent } = declaration;
  const isGlobal = ts.isSourceFile(parent) && !ts.isExternalModule(parent);
  return isGlobal || hasModifier(declaration, ts.SyntaxKind.ExportKeyword);
}

/** A component's markup reads a name as a member of something that its author never wrote. */
function isMemberName(draft: Draft, name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent)) {
    const member = ts.isQualifiedName(parent) ? parent.right : parent.name;
    return member === name && draft.isWritten(name.getSourceFile().fileName, name.pos - 1);
  }
  return (ts.isPropertyAssignment(parent) || ts.isTypeElement(parent)) && parent.name === name;
}

/** Those in links of JSDoc, those that Svelte's generator reads, and the factories that JSX calls without naming them. */
function namesUsedUnseen(file: ts.SourceFile, options: ts.CompilerOptions): Set<string> {
  const named = [...file.text.matchAll(/\{@link(?:code|plain)?\s+([\w$]+)|@jsx(?:Frag)?\s+([\w$]+)/g)];
  const isAutomatic = options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev;
  const isJsx = (node: ts.Node): node is ts.Node => ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  const callsFactory =
    !isAutomatic && file.languageVariant === ts.LanguageVariant.JSX && descendants(file, isJsx).length > 0;
  const factories = callsFactory
    ? [options.jsxFactory ?? options.reactNamespace ?? "React", options.jsxFragmentFactory]
    : [];
  return new Set([
    ...named.map((match) => (match[1] ?? match[2])!),
    ...factories.flatMap((factory) => factory?.split(".")[0] ?? []),
    ...["$$Props", "$$Events", "$$Slots"],
  ]);
}

/** True if a comment is in a node, on its lines or above it. A string that reads like one only keeps a cast. */
function hasComment(draft: Draft, node: ts.Node): boolean {
  const { text, start, end } = draft.written(spanOf(node));
  const lines = text.slice(lineStartOf(text, start), lineEndOf(text, end));
  return /\/[/*]|\*\//.test(lines) || /^\s*\/\/|\*\/$/.test(lineAbove(text, start));
}
