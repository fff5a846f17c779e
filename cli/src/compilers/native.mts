// TypeScript 7.1 and later, which run in a process of their own and answer through `typescript/sync`.
import path from "node:path";
import type { Node } from "typescript-7.1/ast";
import type * as ast from "typescript-7.1/ast";
import type * as sync from "typescript-7.1/sync";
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
import { resolveTypesItem } from "./types-items.mts";
import ts from "./typescript.cjs";

export type NativeApi = typeof sync & Pick<typeof ast, "isShorthandPropertyAssignment" | "SyntaxKind">;

interface State {
  snapshot: sync.Snapshot;
  id: sync.Program["id"];
  texts: Texts;
}

/** `classic` answers the two questions that this API does not. */
export function nativeCompiler(api: NativeApi, version: string, classic: Compiler): Compiler {
  // One process serves all configs, so that it parses each file once.
  let running: sync.API | undefined;
  const server = (): sync.API => {
    try {
      return (running ??= new api.API({ cwd: path.resolve("/") }));
    } catch (cause) {
      throw new Error(`the process of TypeScript ${version} cannot start. ${(cause as Error).message}`, { cause });
    }
  };
  return {
    version,
    open: (configFile, host) => open(api, server(), configFile, host, classic),
    close() {
      running?.close();
      running = undefined;
    },
  };
}

function open(api: NativeApi, server: sync.API, configFile: string, host: Host, classic: Compiler): Session {
  const { fileNames, options, projectReferences, errors } = server.parseConfigFile(configFile);
  const syntaxError = server.readConfigFile(configFile).error;

  const latest = new Map<Overrides, State>();
  let helper: Session | undefined;
  return {
    facts: {
      errors: [...(syntaxError ? [syntaxError] : []), ...errors].map((error) => plain(api, error)),
      // Any other file needs one of the config's `contentMappers`, which are programs that the tool does not run.
      fileNames: fileNames.filter((file) => /\.([cm]?[jt]sx?|json)$/.test(file)).map((file) => path.resolve(file)),
      references: (projectReferences ?? []).map((reference) => path.resolve(reference.path)),
      options,
    },
    program(overrides, texts) {
      const start = (): State => {
        const merged = { ...options, ...overrides.options, noCheck: false };
        // The process would look an item up from its working folder, and not from that of the config.
        const types = merged.types?.map(
          (name) => resolveTypesItem(ts, configFile, merged as ts.CompilerOptions, name) ?? name,
        );
        const compilerOptions = { ...merged, types };
        const snapshot = server.createSnapshot({
          fileSystem: { kind: "layer", files: Object.fromEntries(texts) },
          createPrograms: [
            {
              rootFiles: overrides.roots,
              compilerOptions,
              options: overrides.ignoresReferences ? {} : { projectReferences },
            },
          ],
        });
        return { snapshot, id: snapshot.operation.createdPrograms[0].id, texts };
      };
      const state = withTexts(latest.get(overrides) ?? start(), texts);
      latest.set(overrides, state);
      const asClassic = (): Program => (helper ??= classic.open(configFile, host)).program(overrides, texts);
      return {
        ...wrap(api, state.snapshot.getProgram(state.id)!),
        foreignImports: () => asClassic().foreignImports(),
        importers: () => asClassic().importers(),
      };
    },
    forget() {
      for (const { snapshot } of latest.values()) snapshot.dispose();
      latest.clear();
      helper?.forget();
    },
  };
}

/** The compiler swaps one file in a moment, but for two or more it builds the program anew, which takes some 50 times as long. */
const MAX_SWAPS = 40;

function withTexts(state: State, texts: Texts): State {
  const textOf = (file: string): string => texts.get(file) ?? ts.sys.readFile(file) ?? "";
  // A layer cannot be taken off again, only covered.
  const changes = filesThatDiffer(state.texts, texts).map((file) => [file, textOf(file)] as const);
  let { snapshot } = state;
  for (const layer of changes.length <= MAX_SWAPS ? changes.map((change) => [change]) : [changes]) {
    const earlier = snapshot;
    snapshot = earlier.update({
      fileSystem: { kind: "layer", files: Object.fromEntries(layer) },
      ensurePrograms: true,
    });
    earlier.dispose();
  }
  return { ...state, snapshot, texts };
}

function wrap(api: NativeApi, program: sync.Program): Omit<Program, "foreignImports" | "importers"> {
  const config = program.getProject();
  const { checker } = config;
  const spansOf = (handle: sync.NodeHandle | undefined): FileSpan[] => {
    const node = handle?.resolve(config);
    return node ? [{ file: path.resolve(node.getSourceFile().fileName), start: node.getStart(), end: node.end }] : [];
  };
  const isLibrary = (file: string): boolean =>
    path.basename(file).startsWith("lib.") && program.getSourceFileMetadata(file)?.isDefaultLibrary === true;
  return {
    fileNames: () =>
      program
        .getSourceFileNames()
        .filter((file) => !isLibrary(file))
        .map((file) => path.resolve(file)),
    errorsIn: (files) =>
      [
        ...program.getSyntacticDiagnostics(files),
        ...program.getSemanticDiagnostics(files),
        ...(emitsDeclarations(program.getCompilerOptions()) ? program.getDeclarationDiagnostics(files) : []),
      ].map((error) => plain(api, error)),
    generalErrors: () => program.getProgramDiagnostics().map((error) => plain(api, error)),
    declarationText: (file) =>
      [...program.getDeclarationEmit([file]).outputFiles].find(([name]) => !name.endsWith(".map"))?.[1].text,
    root: (file) => program.getSourceFile(file),
    checker: () => checker,
    overloadOf: (call) => spansOf(checker.getResolvedSignature(call as Node).declaration)[0],
    declarationsOf(name, isWanted) {
      const { parent } = name as Node;
      const symbol = api.isShorthandPropertyAssignment(parent)
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(name as Node);
      const target = symbol && symbol.flags & api.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      // Resolving a handle fetches its whole file.
      return (target?.declarations ?? [])
        .filter((handle) => !handle.path.endsWith(".d.ts"))
        .flatMap(spansOf)
        .filter(({ file }) => isWanted(file));
    },
    types: typeFacts(api, config),
  };
}

function typeFacts({ TypeFlags, SymbolFlags, SyntaxKind }: NativeApi, config: sync.Project): TypeFacts {
  return {
    isNever: ({ flags }) => (flags & TypeFlags.Never) !== 0,
    isObject: ({ flags }) => (flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0,
    membersOf: (type) => (type.flags & TypeFlags.Union ? (type as sync.UnionType).getTypes() : [type]),
    instanceOf(type) {
      const whole = type as sync.Type;
      if (!whole.isTypeReference()) return undefined;
      return { generic: whole.getTarget(), typeArguments: config.checker.getTypeArguments(whole) };
    },
    modifiersAddedBy(type) {
      const whole = type as sync.Type;
      const node = whole.isMappedType() ? whole.getSymbol()?.declarations[0]?.resolve(config) : undefined;
      const { readonlyToken, questionToken } = (node ?? {}) as Partial<ast.MappedTypeNode>;
      const adds = (token?: Node): boolean => token !== undefined && token.kind !== SyntaxKind.MinusToken;
      return { isReadonly: adds(readonlyToken), isOptional: adds(questionToken) };
    },
    modifiersOf: (property) => ({
      isReadonly: config.checker.isReadonlySymbol(property as sync.Symbol),
      isOptional: ((property as sync.Symbol).flags & SymbolFlags.Optional) !== 0,
    }),
  };
}

function plain(api: NativeApi, error: sync.Diagnostic): CompilerError {
  const { fileName, pos, end, code } = error;
  const message = api.flattenDiagnosticMessage(error, "\n");
  return { file: fileName ? path.resolve(fileName) : WHOLE_PROGRAM, start: Math.max(pos, 0), end, code, message };
}
