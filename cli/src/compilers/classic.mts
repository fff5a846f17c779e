// TypeScript 5.4 to 6.x, which run in this process.
import path from "node:path";
import type ts from "typescript";
import { withSlashes } from "../common/paths.mts";
import { ConfigHosts, SharedHost } from "./classic-hosts.mts";
import { emitsDeclarations, filesThatDiffer, WHOLE_PROGRAM } from "./compiler.mts";
import type {
  Compiler,
  CompilerError,
  FileSpan,
  Host,
  Program,
  Session,
  Overrides,
  Texts,
  TypeFacts,
} from "./compiler.mts";
import { forceDeclarations, includeReasonsOf, isMadeReadonly } from "./unpublished.mts";

export function classicCompiler(api: typeof ts): Compiler {
  const shared = new SharedHost(api);
  return { version: api.version, open: (configFile, host) => open(shared, configFile, host), close() {} };
}

function open(shared: SharedHost, configFile: string, { allTypes }: Host): Session {
  const { api } = shared;
  const errors: ts.Diagnostic[] = [];
  const parsed = api.getParsedCommandLineOfConfigFile(withSlashes(configFile), undefined, {
    ...api.sys,
    readFile: (file) => api.sys.readFile(file === withSlashes(configFile) ? configFile : file),
    onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
  });
  if (parsed) errors.push(...api.getConfigFileParsingDiagnostics(parsed));
  const { fileNames = [], projectReferences, options: ownOptions } = parsed ?? {};
  const options: ts.CompilerOptions = { ...(allTypes && { types: ["*"] }), ...ownOptions, noCheck: false };
  // Each file's declarations are asked for alone.
  delete options.outFile;

  const keepsImports = ["verbatimModuleSyntax", "preserveValueImports", "importsNotUsedAsValues"].some(
    (name) => options[name],
  );
  const hosts = new ConfigHosts(shared, options);
  const latest = new Map<Overrides, { program: ts.Program; texts: Texts }>();
  const build = (overrides: Overrides, texts: Texts, oldProgram?: ts.Program): ts.Program =>
    api.createProgram({
      rootNames: overrides.roots,
      options: { ...options, ...overrides.options },
      projectReferences: overrides.ignoresReferences ? undefined : projectReferences,
      oldProgram,
      host: hosts.with(texts),
    });
  return {
    facts: {
      errors: errors.map((error) => plain(api, error)),
      fileNames: fileNames.map((file) => path.resolve(file)),
      references: (projectReferences ?? []).map((reference) => path.resolve(reference.path)),
      options: { ...options, verbatimModuleSyntax: keepsImports },
    },
    program(overrides, texts) {
      const last = latest.get(overrides);
      const program =
        last && filesThatDiffer(last.texts, texts).length === 0 ? last.program : build(overrides, texts, last?.program);
      latest.set(overrides, { program, texts });
      return wrap(api, program, hosts);
    },
    forget() {
      latest.clear();
      hosts.forget();
    },
  };
}

function wrap(api: typeof ts, program: ts.Program, hosts: ConfigHosts): Program {
  const errorsOf = (file: ts.SourceFile): ts.Diagnostic[] => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(emitsDeclarations(program.getCompilerOptions()) ? program.getDeclarationDiagnostics(file) : []),
  ];
  return {
    fileNames: () =>
      program
        .getSourceFiles()
        .filter((file) => !program.isSourceFileDefaultLibrary(file))
        .map(({ fileName }) => path.resolve(fileName)),
    foreignImports: () => [...hosts.foreignImports],
    importers: () => importersIn(program),
    errorsIn: (files) =>
      files
        .flatMap((file) => program.getSourceFile(file) ?? [])
        .flatMap(errorsOf)
        .map((error) => plain(api, error)),
    generalErrors: () => program.getOptionsDiagnostics().map((error) => plain(api, error)),
    declarationText(file) {
      let declared: string | undefined;
      const keep = (name: string, text: string): void => void (name.endsWith(".map") || (declared = text));
      const source = program.getSourceFile(file);
      if (source) forceDeclarations(program, source, keep);
      return declared;
    },
    root: (file) => program.getSourceFile(file),
    checker: () => program.getTypeChecker(),
    overloadOf(call) {
      const declaration = program.getTypeChecker().getResolvedSignature(call as ts.CallExpression)?.declaration;
      return declaration && spanOf(declaration);
    },
    declarationsOf(name, isWanted) {
      const checker = program.getTypeChecker();
      const { parent } = name as ts.Node;
      const symbol = api.isShorthandPropertyAssignment(parent)
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(name as ts.Node);
      const target = symbol && symbol.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return (target?.declarations ?? []).map(spanOf).filter(({ file }) => isWanted(file));
    },
    types: typeFacts(api, program),
  };
}

function importersIn(program: ts.Program): Map<string, string[]> {
  const nameOf = (file: ts.Path): string => path.resolve(program.getSourceFileByPath(file)?.fileName ?? file);
  const reasons = [...includeReasonsOf(program)];
  return new Map(reasons.map(([file, some]) => [nameOf(file), some.flatMap((one) => one.file ?? []).map(nameOf)]));
}

function typeFacts(api: typeof ts, program: ts.Program): TypeFacts {
  const { TypeFlags, ObjectFlags, SymbolFlags, ModifierFlags, SyntaxKind } = api;
  const isObjectOfKind = (type: unknown, kind: ts.ObjectFlags): boolean =>
    ((type as ts.Type).flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & kind) !== 0;
  return {
    isNever: ({ flags }) => (flags & TypeFlags.Never) !== 0,
    isObject: ({ flags }) => (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0,
    membersOf: (type) => (type.flags & TypeFlags.Union ? (type as ts.UnionType).types : [type]),
    instanceOf(type) {
      if (!isObjectOfKind(type, ObjectFlags.Reference)) return undefined;
      const reference = type as ts.TypeReference;
      return { generic: reference.target, typeArguments: program.getTypeChecker().getTypeArguments(reference) };
    },
    modifiersAddedBy(type) {
      const node = isObjectOfKind(type, ObjectFlags.Mapped) ? (type as ts.Type).symbol.declarations?.[0] : undefined;
      const { readonlyToken, questionToken } = (node ?? {}) as Partial<ts.MappedTypeNode>;
      const adds = (token?: ts.Node): boolean => token !== undefined && token.kind !== SyntaxKind.MinusToken;
      return { isReadonly: adds(readonlyToken), isOptional: adds(questionToken) };
    },
    modifiersOf(property) {
      const { flags, valueDeclaration } = property as ts.Symbol;
      const isReadonly =
        isMadeReadonly(api, property as ts.Symbol) ||
        ((flags & SymbolFlags.GetAccessor) !== 0 && (flags & SymbolFlags.SetAccessor) === 0) ||
        (valueDeclaration !== undefined &&
          (api.getCombinedModifierFlags(valueDeclaration) & ModifierFlags.Readonly) !== 0);
      return { isReadonly, isOptional: (flags & SymbolFlags.Optional) !== 0 };
    },
  };
}

function spanOf(node: ts.Node): FileSpan {
  return { file: path.resolve(node.getSourceFile().fileName), start: node.getStart(), end: node.end };
}

function plain(api: typeof ts, { file, start = 0, length = 0, code, messageText }: ts.Diagnostic): CompilerError {
  const message = api.flattenDiagnosticMessageText(messageText, "\n");
  return { file: file ? path.resolve(file.fileName) : WHOLE_PROGRAM, start, end: start + length, code, message };
}
