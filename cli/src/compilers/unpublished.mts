// Every part of TypeScript 5.4 to 6.x that the tool relies on and its published types leave out.
// After an upgrade of the compiler, look here first.
import ts from "./typescript.cjs";

/** The compiler knows an item of a `types` list by this importer. */
export const TYPES_IMPORTER = "__inferred type names__.ts";

/** For a host. As in an editor, a referenced project is then read from its sources, so it need not be built. */
export const READS_REFERENCED_SOURCES = { useSourceOfProjectReferenceRedirect: (): boolean => true };

/** The option with the folder that `paths` start from. */
export const PATHS_BASE = "pathsBasePath";

/** The matcher behind `include` and `exclude`. */
export const { matchFiles } = ts as unknown as { matchFiles: (...settings: unknown[]) => string[] };

/** The parser's own findings. */
export function syntaxErrorsIn(file: ts.SourceFile): number {
  return (file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length;
}

export function hasNoCheckDirective(file: ts.SourceFile): boolean {
  return (file as { checkJsDirective?: { enabled: boolean } }).checkJsDirective?.enabled === false;
}

/** For each file, why it is in the program. */
export function includeReasonsOf(program: ts.Program): Map<ts.Path, { file?: ts.Path }[]> {
  return (
    program as unknown as { getFileIncludeReasons(): Map<ts.Path, { file?: ts.Path }[]> }
  ).getFileIncludeReasons();
}

/** True for a property that a mapped type or `as const` has made readonly. */
export function isMadeReadonly(api: typeof ts, property: ts.Symbol): boolean {
  type Internals = { getCheckFlags: (symbol: ts.Symbol) => number; CheckFlags: { Readonly: number } };
  const { getCheckFlags, CheckFlags } = api as unknown as Internals;
  return (getCheckFlags(property) & CheckFlags.Readonly) !== 0;
}

/** The last argument overrides `declaration` and `noEmit`, as it does for the compiler's incremental builds. */
export function forceDeclarations(program: ts.Program, file: ts.SourceFile, write: ts.WriteFileCallback): void {
  (program.emit as (...all: unknown[]) => void)(file, write, undefined, true, undefined, true);
}
