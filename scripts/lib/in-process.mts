import path from "node:path";
import type ts from "typescript";

/** Parsing the standard library is most of a small compilation, so runs of one compiler share it. */
const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** Does what `tsc -p` does in a folder, and returns what it would print. */
export function compileInProcess(api: typeof ts, folder: string, configFile: string): string {
  const config = api.getParsedCommandLineOfConfigFile(path.resolve(folder, configFile), undefined, {
    ...api.sys,
    onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
      throw new Error(api.flattenDiagnosticMessageText(messageText, "\n"));
    },
  })!;
  const host = api.createCompilerHost(config.options);
  // As `tsc` does. Compilers before 5.3 have no such setting.
  host.jsDocParsingMode = api.JSDocParsingMode?.ParseForTypeErrors;
  const libraries = host.getDefaultLibLocation!();
  const parse = host.getSourceFile.bind(host);
  host.getSourceFile = (name, settings) => {
    if (!name.startsWith(libraries)) return parse(name, settings);
    if (!parsedLibraries.has(name)) parsedLibraries.set(name, parse(name, settings));
    return parsedLibraries.get(name);
  };
  const program = api.createProgram({
    rootNames: config.fileNames,
    options: config.options,
    host,
    configFileParsingDiagnostics: api.getConfigFileParsingDiagnostics(config),
  });
  const diagnostics = [...api.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return api.formatDiagnostics(api.sortAndDeduplicateDiagnostics(diagnostics), {
    ...host,
    getCurrentDirectory: () => folder,
  });
}
