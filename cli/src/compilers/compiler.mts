// All that the tool asks of a compiler. `classic.mts` and `native.mts` answer it for the two APIs.

export interface Compiler {
  version: string;
  open(configFile: string, host: Host): Session;
  /** Ends all its sessions. */
  close(): void;
}

export interface Host {
  /** Makes a missing `types` list mean every `@types` package. */
  allTypes: boolean;
}

export interface Session {
  facts: ConfigFacts;
  /**
   * The project with other texts for some files, which need not be on the disk. Nothing is written.
   * It ends the last program with those overrides, and takes over what that one knows.
   */
  program(overrides: Overrides, texts: Texts): Program;
  /** Ends the programs, to free their memory. The session can still make new ones. */
  forget(): void;
}

/** What a program has in place of its config's settings. The object's identity counts. */
export interface Overrides {
  roots: string[];
  options: { types?: string[]; typeRoots?: string[]; allowArbitraryExtensions?: boolean } & Options;
  ignoresReferences?: boolean;
}

export type Texts = ReadonlyMap<string, string>;

export interface ConfigFacts {
  errors: CompilerError[];
  fileNames: string[];
  references: string[];
  options: Options;
}

export interface Options {
  declaration?: boolean;
  composite?: boolean;
  noEmit?: boolean;
  strict?: boolean;
  noImplicitAny?: boolean;
  isolatedDeclarations?: boolean;
  stripInternal?: boolean;
  skipLibCheck?: boolean;
  disableSourceOfProjectReferenceRedirect?: boolean;
  /** True if an import is emitted even when only types use it. */
  verbatimModuleSyntax?: boolean;
}

export interface Span {
  start: number;
  end: number;
}

/** The `file` of an error that belongs to no file, such as a missing `types` package. */
export const WHOLE_PROGRAM = "";

export interface FileSpan extends Span {
  /** Absolute, or `WHOLE_PROGRAM`. */
  file: string;
}

export interface CompilerError extends FileSpan {
  code: number;
  message: string;
}

export interface Program {
  /** Every file but those of the standard library. */
  fileNames(): string[];
  /** The files in other languages, such as components, that an import leads to and that have had no types. */
  foreignImports(): string[];
  /** For each file, those that import it or refer to it. */
  importers(): Map<string, string[]>;
  errorsIn(files: string[]): CompilerError[];
  /** The errors of the program as a whole, such as a missing `types` package. */
  generalErrors(): CompilerError[];
  /** The declaration file of a source, whether the project emits one or not. */
  declarationText(file: string): string | undefined;
  root(file: string): Node | undefined;
  checker: () => Checker;
  /** The declaration of the overload that a call resolves to. */
  overloadOf(call: Node): FileSpan | undefined;
  /** Where a name is declared among the wanted files, past any imports. */
  declarationsOf(name: Node, isWanted: (file: string) => boolean): FileSpan[];
  types: TypeFacts;
}

/** What the two APIs tell about a type in their own ways. */
export interface TypeFacts {
  isNever: (type: Type) => boolean;
  isObject: (type: Type) => boolean;
  /** The members of a union, or else the type itself. */
  membersOf: (type: Type) => readonly Type[];
  /** The type arguments of a generic class, interface or tuple, with the generic itself. */
  instanceOf: (type: Type) => { generic: Type; typeArguments: readonly Type[] } | undefined;
  /** The modifiers that a mapped type such as `Partial` adds. */
  modifiersAddedBy: (type: Type) => Modifiers;
  modifiersOf: (property: Property) => Modifiers;
}

export interface Modifiers {
  isReadonly: boolean;
  isOptional: boolean;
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
  /** That of a literal type. */
  value?: unknown;
  getProperties(): readonly Property[];
  getProperty(name: string): Property | undefined;
  getNumberIndexType(): Type | undefined;
  getStringIndexType(): Type | undefined;
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
}

export interface Signature {
  getReturnType(): Type;
  getParameters(): readonly Property[];
}

export interface Property {
  name: string;
}

export interface Checker {
  getTypeAtLocation(node: Node): Type;
  getTypeOfSymbol(property: Property): Type;
  getApparentType(type: Type): Type;
  getBaseTypeOfLiteralType(type: Type): Type;
  getIndexInfosOfType(type: Type): readonly { isReadonly: boolean }[];
  isArrayType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type, enclosing: undefined, flags: number): string;
}

// These two flags have the same values in every compiler.

export function isAny({ flags }: Type): boolean {
  return (flags & 1) !== 0;
}

export function isUnknown({ flags }: Type): boolean {
  return (flags & 2) !== 0;
}

export function emitsDeclarations({ declaration, composite }: Options): boolean {
  return declaration === true || composite === true;
}

export function filesThatDiffer(left: Texts, right: Texts): string[] {
  return [...new Set([...left.keys(), ...right.keys()])].filter((file) => left.get(file) !== right.get(file));
}
