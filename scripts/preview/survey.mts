// Reads the calls, casts and errors of one program into plain data, so that two programs need not be in memory at once.
import path from "node:path";
import type ts from "typescript";
import type { Project } from "./projects.mts";

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Call extends Place {
  name: string;
  type: string;
}

export interface Cast extends Place {
  target: string;
  /** Whether the value has the target type without the cast. */
  fits: boolean;
}

export interface Problem extends Place {
  message: string;
}

/** Each is keyed by where it stands in the source. */
export interface Survey {
  calls: Map<string, Call>;
  casts: Map<string, Cast>;
  errors: Map<string, Problem>;
}

const METHODS = ["fromEntries", "entries", "keys", "values"];

export function survey(project: Project, program: ts.Program, onFile: (done: number, total: number) => void): Survey {
  const { compiler, config } = project;
  const checker = program.getTypeChecker();
  const found: Survey = { calls: new Map(), casts: new Map(), errors: new Map() };

  const visit = (node: ts.Node): void => {
    const name = compiler.isCallExpression(node) ? methodCalled(compiler, checker, node) : undefined;
    if (name) {
      const flags = compiler.TypeFormatFlags.NoTruncation | compiler.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
      const type = checker.typeToString(checker.getTypeAtLocation(node), undefined, flags);
      found.calls.set(idOf(node), { ...placeOf(node.getSourceFile(), node.getStart()), name, type });
    }
    if (compiler.isAssertionExpression(node) && !compiler.isConstTypeReference(node.type)) {
      const place = placeOf(node.getSourceFile(), node.type.getStart());
      found.casts.set(idOf(node), {
        ...place,
        target: node.type.getText(),
        fits: fitsWithoutCast(compiler, checker, node),
      });
    }
    compiler.forEachChild(node, visit);
  };

  // The sources of a referenced project are read under that project's own settings.
  const referenced = new Set(referencedFiles(program.getResolvedProjectReferences()));
  for (const own of config.fileNames) referenced.delete(own);
  const isChecked = (file: ts.SourceFile): boolean =>
    !(file.isDeclarationFile && config.options.skipLibCheck) && !program.isSourceFileDefaultLibrary(file);
  const files = program.getSourceFiles().filter((file) => isChecked(file) && !referenced.has(file.fileName));

  const emitsDeclarations = config.options.declaration === true || config.options.composite === true;
  files.forEach((file, index) => {
    const errors = [
      ...program.getSemanticDiagnostics(file),
      ...(emitsDeclarations ? program.getDeclarationDiagnostics(file) : []),
    ];
    for (const { start = 0, code, messageText } of errors) {
      const message = `TS${code}: ${compiler.flattenDiagnosticMessageText(messageText, "\n")}`;
      found.errors.set(`${file.fileName}:${start}`, { ...placeOf(file, start), message });
    }
    if (!file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)) visit(file);
    onFile(index + 1, files.length);
  });
  return found;
}

function referencedFiles(
  references: readonly (ts.ResolvedProjectReference | undefined)[] = [],
  seen: Set<unknown> = new Set(),
): string[] {
  return references.flatMap((reference) => {
    if (!reference || seen.has(reference)) return [];
    seen.add(reference);
    return [...reference.commandLine.fileNames, ...referencedFiles(reference.references, seen)];
  });
}

/** Goes by the signature, which finds `globalThis.Object.entries` and detached calls, and skips a local `Object`. */
function methodCalled(compiler: typeof ts, checker: ts.TypeChecker, call: ts.CallExpression): string | undefined {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (!declaration || !compiler.isMethodSignature(declaration) || !compiler.isInterfaceDeclaration(declaration.parent))
    return undefined;
  const { name, parent } = declaration;
  return parent.name.text === "ObjectConstructor" && compiler.isIdentifier(name) && METHODS.includes(name.text)
    ? `Object.${name.text}`
    : undefined;
}

/** In `value as unknown as Target`, the value is what is cast. An `any` fits nothing, since its cast is what types it. */
function fitsWithoutCast(compiler: typeof ts, checker: ts.TypeChecker, cast: ts.AssertionExpression): boolean {
  const isTop = ({ kind }: ts.TypeNode): boolean =>
    kind === compiler.SyntaxKind.AnyKeyword || kind === compiler.SyntaxKind.UnknownKeyword;
  let value: ts.Expression = cast.expression;
  while (compiler.isParenthesizedExpression(value) || (compiler.isAssertionExpression(value) && isTop(value.type)))
    value = value.expression;
  const type = checker.getTypeAtLocation(value);
  return (
    !isTop(cast.type) &&
    !holdsAny(compiler, checker, type) &&
    checker.isTypeAssignableTo(type, checker.getTypeFromTypeNode(cast.type))
  );
}

/** True for the loose results of the built-in types: `any`, `any[]`, `[string, any][]` and `{ [k: string]: any }`. */
function holdsAny(compiler: typeof ts, checker: ts.TypeChecker, type: ts.Type): boolean {
  const item = type.getNumberIndexType() ?? type.getStringIndexType();
  const inner = item && checker.isTupleType(item) ? item.getNumberIndexType() : undefined;
  return [type, item, inner].some((part) => part !== undefined && (part.flags & compiler.TypeFlags.Any) !== 0);
}

function idOf(node: ts.Node): string {
  return `${node.getSourceFile().fileName}:${node.pos}-${node.end}`;
}

function placeOf(file: ts.SourceFile, position: number): Place {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: path.resolve(file.fileName), line: line + 1, column: character + 1 };
}
