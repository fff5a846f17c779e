// All that the preview asks of a compiler. `classic.mts` and `native.mts` answer it for the two APIs.

export interface Compiler {
  version: string;
  /** Reads a config file. `allTypes` makes a missing `types` list mean every `@types` package. */
  open(configFile: string, allTypes: boolean): Session;
}

export interface Session {
  config: Config;
  /**
   * The project with further root files, and with other texts for some files. Nothing is written.
   * It ends the last program with those roots, and takes over what that one knows.
   */
  program(extraRoots: string[], texts: Texts): Program;
  /** Ends the programs, to free their memory. */
  forget(): void;
  close(): void;
}

export type Texts = ReadonlyMap<string, string>;

export interface Config {
  errors: Diagnostic[];
  fileNames: string[];
  references: string[];
  options: Options;
  listsTypes: boolean;
}

export interface Options {
  declaration?: boolean;
  composite?: boolean;
  strict?: boolean;
  noImplicitAny?: boolean;
  /** True if an import is emitted even when only types use it. */
  verbatimModuleSyntax?: boolean;
}

export interface Span {
  start: number;
  end: number;
}

export interface FileSpan extends Span {
  /** Absolute, or empty for an error that belongs to no file. */
  file: string;
}

export interface Diagnostic extends FileSpan {
  code: number;
  message: string;
}

export interface Program {
  /** Every file but those of the standard library. */
  fileNames(): string[];
  errorsIn(files: string[]): Diagnostic[];
  /** The errors of the program as a whole, such as a missing `types` package. */
  generalErrors(): Diagnostic[];
  root(file: string): Node | undefined;
  checker(): Checker;
  /** The declaration of the overload that a call resolves to. */
  overloadOf(call: Node): FileSpan | undefined;
  /** Where a name is declared among the wanted files, past any imports. */
  declarationsOf(name: Node, isWanted: (file: string) => boolean): FileSpan[];
  /** The object types among a type or its union members. */
  objectsIn(type: Type): Type[];
}

// The two APIs agree on these members.

export interface Node {
  end: number;
  pos: number;
  arguments?: unknown;
  forEachChild<Result>(visit: (child: Node) => Result | undefined): Result | undefined;
}

export interface Type {
  flags: number;
  getProperties(): readonly Property[];
  getProperty(name: string): Property | undefined;
  getNonNullableType(): Type;
  getNumberIndexType(): Type | undefined;
  getStringIndexType(): Type | undefined;
  getCallSignatures(): readonly { getReturnType(): Type }[];
}

export interface Property {
  name: string;
}

export interface Checker {
  getTypeAtLocation(node: Node): Type;
  getTypeOfSymbol(property: Property): Type;
  isArrayLikeType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type, enclosing: undefined, flags: number): string;
}

export function emitsDeclarations({ declaration, composite }: Options): boolean {
  return declaration === true || composite === true;
}

export function filesThatDiffer(left: Texts, right: Texts): string[] {
  return [...new Set([...left.keys(), ...right.keys()])].filter((file) => left.get(file) !== right.get(file));
}
