// Follows imports without building a program, to tell which files some code reaches.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { CHECKERS, declaredBy, isEmbedded } from "./embedded.mts";
import { installedFrom } from "./installed.mts";
import { memoize } from "../common/collections.mts";
import { isInNodeModules, manifestIn } from "../common/manifest.mts";

type Resolve = (file: string) => string[];

interface Named {
  modules: string[];
  paths: string[];
}

/** No parser reads every kind of embedded code, and a false import costs only some care. */
const IMPORT = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+)["']/g;

const MANIFEST = "package.json";

export class ImportGraph {
  private readonly resolvers = new Map<string, Resolve>();
  private readonly namedIn = memoize((file: string): Named =>
    path.basename(file) === MANIFEST
      ? { modules: dependenciesUsedIn(path.dirname(file), this.namedIn), paths: [] }
      : readNamed(file),
  );
  private readonly host: ts.ModuleResolutionHost = {
    ...ts.sys,
    fileExists: memoize(
      (file) => ts.sys.fileExists(file) || (declaredBy(file) !== file && ts.sys.fileExists(declaredBy(file))),
    ),
    directoryExists: memoize(ts.sys.directoryExists),
  };

  /** The files, and all that they import outside `node_modules`. */
  reachOf(files: string[], options: ts.CompilerOptions): Set<string> {
    const resolve = this.resolverFor(options);
    const reached = new Set(files);
    // A set also visits what is added while it is iterated.
    for (const file of reached) for (const imported of resolve(file)) reached.add(imported);
    return reached;
  }

  importsOf(file: string, options: ts.CompilerOptions): string[] {
    return this.resolverFor(options)(file);
  }

  private resolverFor(all: ts.CompilerOptions): Resolve {
    const { paths, baseUrl, pathsBasePath, rootDirs, customConditions, moduleSuffixes } = all;
    const { Node10, Bundler } = ts.ModuleResolutionKind;
    const moduleResolution = all.moduleResolution === Node10 ? Node10 : Bundler;
    const options = { paths, baseUrl, pathsBasePath, rootDirs, customConditions, moduleSuffixes, moduleResolution };
    const key = JSON.stringify(options);
    if (!this.resolvers.has(key)) {
      const cache = ts.createModuleResolutionCache(path.resolve("/"), (name) => name, options);
      const fileFor = (name: string, from: string): string[] => {
        const found = ts.resolveModuleName(name, from, options, this.host, cache).resolvedModule?.resolvedFileName;
        if (!found) return unbuiltPackage(name, from);
        const file = path.resolve(ts.sys.fileExists(found) ? found : ts.sys.realpath!(declaredBy(found)));
        return isInNodeModules(file) ? [] : [file];
      };
      const resolve: Resolve = (file) => {
        const { modules, paths: referenced } = this.namedIn(file);
        return [...modules.flatMap((name) => fileFor(name, file)), ...referenced];
      };
      this.resolvers.set(key, memoize(resolve));
    }
    return this.resolvers.get(key)!;
  }
}

function packageOf(specifier: string): string | undefined {
  return /^(@[^/]+\/)?[^./#][^/]*/.exec(specifier)?.[0];
}

/** A package of the workspace that is not built yet has no declarations, so its manifest stands for them. */
function unbuiltPackage(specifier: string, from: string): string[] {
  const name = packageOf(specifier);
  const folder = name && installedFrom(path.dirname(from), name)?.folder;
  return folder && !isInNodeModules(folder) ? [path.join(folder, MANIFEST)] : [];
}

/** Once built, its declarations may import what its sources do, and the importer's `paths` then decide where that leads. */
function dependenciesUsedIn(folder: string, namedIn: (file: string) => Named): string[] {
  const { dependencies, peerDependencies } = manifestIn(folder) ?? {};
  const needed = { ...dependencies, ...peerDependencies };
  const sources = ts.sys.readDirectory(
    folder,
    [".ts", ".tsx", ".mts", ".cts", ...Object.keys(CHECKERS)],
    ["**/node_modules"],
  );
  const named = new Set(sources.flatMap((file) => namedIn(file).modules));
  return [...named].filter((specifier) => Object.hasOwn(needed, packageOf(specifier) ?? ""));
}

function readNamed(file: string): Named {
  const text = ts.sys.readFile(file) ?? "";
  if (isEmbedded(file)) return { modules: [...text.matchAll(IMPORT)].map((match) => match[1]!), paths: [] };
  const { importedFiles, referencedFiles } = ts.preProcessFile(text, true, true);
  return {
    modules: importedFiles.map(({ fileName }) => fileName),
    paths: referencedFiles.map(({ fileName }) => path.resolve(file, "..", fileName)),
  };
}
