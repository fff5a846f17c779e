// Gives the classic compiler its files and its imports, and works out neither twice.
import path from "node:path";
import type ts from "typescript";
import { memoize } from "../common/collections.mts";
import { ParsedFiles } from "./classic-files.mts";
import type { Texts } from "./compiler.mts";
import { PATHS_BASE, READS_REFERENCED_SOURCES } from "./unpublished.mts";

/** What all configs of one compiler share during a run. */
export class SharedHost {
  readonly files: ParsedFiles;
  readonly disk: Required<Pick<ts.System, "fileExists" | "directoryExists" | "realpath">>;
  readonly manifests: ts.PackageJsonInfoCache;

  constructor(readonly api: typeof ts) {
    this.files = new ParsedFiles(api);
    this.disk = {
      fileExists: memoize((name) => api.sys.fileExists(name)),
      directoryExists: memoize((name) => api.sys.directoryExists(name)),
      realpath: memoize((name) => api.sys.realpath!(name)),
    };
    this.manifests = api.createModuleResolutionCache(path.resolve("/"), (name) => name).getPackageJsonInfoCache();
  }
}

/** Where the compiler looks for the types of a file in another language: for `Menu.vue`, in `Menu.d.vue.ts`. */
const FOREIGN_TYPES = /\.d(\.\w+)\.ts$/;

/** The hosts for the programs of one config. */
export class ConfigHosts {
  /** The files in other languages that an import has led to. */
  readonly foreignImports = new Set<string>();
  private readonly optionsKey: string;
  private resolutions?: { foreignCount: number; cache: ts.ModuleResolutionCache };

  constructor(
    private readonly shared: SharedHost,
    private readonly options: ts.CompilerOptions,
  ) {
    // The compiler's key also tells configs apart by the folder of their `paths`, which has no bearing on a syntax tree.
    const registry = shared.api.createDocumentRegistry();
    this.optionsKey = registry.getKeyForCompilationSettings({ ...options, [PATHS_BASE]: undefined });
  }

  with(texts: Texts): ts.CompilerHost {
    const { api, disk } = this.shared;
    const host = api.createCompilerHost(this.options);
    const readFile = host.readFile.bind(host);
    const overlay = new Map([...texts].map(([file, text]) => [file.replaceAll(path.sep, "/"), text]));
    const folders = new Set([...overlay.keys()].map((file) => path.posix.dirname(file)));
    // A file that is on no disk can still be reached through a linked package.
    const behindLink = (name: string): string =>
      FOREIGN_TYPES.test(name) && name.includes("node_modules")
        ? path.posix.join(disk.realpath(path.dirname(name)).replaceAll(path.sep, "/"), path.basename(name))
        : name;
    host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
    host.fileExists = (name) => {
      if (overlay.has(behindLink(name)) || disk.fileExists(name)) return true;
      const foreign = name.replace(FOREIGN_TYPES, "$1");
      if (foreign !== name && disk.fileExists(foreign)) this.foreignImports.add(path.resolve(disk.realpath(foreign)));
      return false;
    };
    host.realpath = (name) => disk.realpath(behindLink(name));
    host.directoryExists = (name) => folders.has(name.replace(/\/$/, "")) || disk.directoryExists(name);
    host.readFile = (name) => overlay.get(name) ?? readFile(name);
    host.getSourceFile = this.parser(host, overlay);

    const cache = this.resolutionsFor([...overlay.keys()].filter((file) => FOREIGN_TYPES.test(file)).length, host);
    host.getModuleResolutionCache = () => cache;
    host.resolveModuleNameLiterals = (literals, from, reference, options, file) =>
      literals.map((literal) => {
        const mode = api.getModeForUsageLocation(file, literal, reference?.commandLine.options ?? options);
        return api.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
      });
    return Object.assign(host, READS_REFERENCED_SOURCES);
  }

  forget(): void {
    this.shared.files.release(this);
  }

  private parser(host: ts.CompilerHost, overlay: Texts): ts.CompilerHost["getSourceFile"] {
    const { api, files } = this.shared;
    const getSourceFile = host.getSourceFile.bind(host);
    const libraryPrefix = `${host.getDefaultLibLocation!()}/lib.`;
    return (name, settings) => {
      const isDeclarations = /\.d\.[cm]?ts$/.test(name);
      const text = overlay.get(name);
      const format = typeof settings === "object" ? settings.impliedNodeFormat : undefined;
      // Only its format bears on a declaration file, and those are most of a program.
      const key = `${isDeclarations ? "" : this.optionsKey} ${format} ${name}`;
      if (name.startsWith(libraryPrefix) && text === undefined)
        return files.library(key, () => getSourceFile(name, settings));
      return files.get(this, key, text, () =>
        text === undefined ? getSourceFile(name, settings) : api.createSourceFile(name, text, settings),
      );
    };
  }

  /** An import that failed may succeed once the types of more foreign files are given. */
  private resolutionsFor(foreignCount: number, host: ts.CompilerHost): ts.ModuleResolutionCache {
    const { api, manifests } = this.shared;
    if (this.resolutions?.foreignCount !== foreignCount) {
      const cache = api.createModuleResolutionCache(
        host.getCurrentDirectory(),
        (name) => host.getCanonicalFileName(name),
        this.options,
        manifests,
      );
      this.resolutions = { foreignCount, cache };
    }
    return this.resolutions.cache;
  }
}
