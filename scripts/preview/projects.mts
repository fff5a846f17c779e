// Finds the projects behind a path, and the compiler to read them with.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import ts from "typescript";

/** A fault in what the user passed, reported without a stack trace. */
export class UsageError extends Error {}

export interface Project {
  configFile: string;
  config: ts.ParsedCommandLine;
  compiler: typeof ts;
  /** Why the project's own compiler is not used, if it has one. */
  note?: string;
}

/** The project at a config file or folder, after all those that it refers to. */
export function readProjects(target: string, seen: Set<string> = new Set()): Project[] {
  const configFile = locateConfig(target);
  if (seen.has(configFile)) return [];
  seen.add(configFile);
  const project = readProject(configFile);
  const referenced = (project.config.projectReferences ?? []).flatMap((reference) =>
    readProjects(reference.path, seen),
  );
  return [...referenced, project];
}

function locateConfig(target: string): string {
  const found = fs.statSync(target, { throwIfNoEntry: false });
  if (!found) throw new UsageError(`Cannot find ${target}`);
  if (!found.isDirectory()) return target;
  const inside = path.join(target, "tsconfig.json");
  if (!fs.existsSync(inside)) throw new UsageError(`There is no tsconfig.json in ${target}`);
  return inside;
}

function readProject(configFile: string): Project {
  const own = installedCompiler(configFile);
  const isUsable = own !== undefined && hasSupportedApi(own.version);
  const compiler = isUsable ? own.load() : ts;

  const fail = (errors: ts.Diagnostic[]): never => {
    const host: ts.FormatDiagnosticsHost = {
      getCurrentDirectory: () => path.dirname(configFile),
      getCanonicalFileName: (name) => name,
      getNewLine: () => "\n",
    };
    throw new UsageError(`Cannot use ${configFile}\n${compiler.formatDiagnostics(errors, host).trimEnd()}`);
  };
  const host: ts.ParseConfigFileHost = {
    ...compiler.sys,
    onUnRecoverableConfigFileDiagnostic: (error) => fail([error]),
  };
  const config = compiler.getParsedCommandLineOfConfigFile(configFile, undefined, host)!;
  const errors = compiler.getConfigFileParsingDiagnostics(config);
  if (errors.length > 0) fail([...errors]);

  // Before 6.0, no `types` list meant every @types package. Unless the project is known to be newer, keep them in view.
  if (!isUsable && !(own && majorOf(own.version) >= 6)) config.options.types ??= ["*"];

  const note = own && !isUsable ? whyNotUsed(own.version) : undefined;
  return { configFile, config, compiler, note };
}

function installedCompiler(configFile: string): { version: string; load: () => typeof ts } | undefined {
  const require = createRequire(configFile);
  // Not `require.resolve`, which would also look in global folders.
  for (let folder = path.dirname(configFile); ; folder = path.dirname(folder)) {
    const installed = path.join(folder, "node_modules/typescript");
    if (fs.existsSync(path.join(installed, "package.json"))) {
      const { version } = require(path.join(installed, "package.json")) as { version: string };
      return { version, load: () => require(installed) as typeof ts };
    }
    if (folder === path.dirname(folder)) return undefined;
  }
}

function majorOf(version: string): number {
  return parseInt(version);
}

function isTooOld(version: string): boolean {
  return version.localeCompare("5.4", "en", { numeric: true }) < 0;
}

function hasSupportedApi(version: string): boolean {
  return !isTooOld(version) && majorOf(version) < 7;
}

function whyNotUsed(version: string): string {
  const reason = isTooOld(version)
    ? "is older than the 5.4 that the package needs"
    : "has no JavaScript API to read types from";
  return `The project's TypeScript ${version} ${reason}, so ${ts.version} stands in.`;
}
