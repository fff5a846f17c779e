// Before TypeScript 6.0, a config with no `types` list loads every `@types` package, and a new list ends that.
// Each item must then be there on every machine, so the list has the declared packages, and others only at need.
import fs from "node:fs";
import path from "node:path";
import type { ConfigIndex } from "../../analysis/config-index.mts";
import type { RunState } from "../../check/run-state.mts";
import { memoize } from "../../common/collections.mts";
import { dependenciesIn } from "../../common/manifest.mts";
import { isInNodeModules, isInside } from "../../common/paths.mts";
import { resolveTypesItem } from "../../compilers/types-items.mts";
import ts from "../../compilers/typescript.cjs";
import type { Config } from "../../projects/configs.mts";
import { declaringFoldersOf, foldersInstalledWith } from "../../projects/workspaces.mts";
import { readSource } from "../../text/source.mts";
import { namesUsedIn } from "../../text/globals.mts";
import { parse } from "../../text/syntax.mts";
import { BUILT_IN_FILE, VIRTUAL_FILES } from "../../types-package/entries.mts";
import { fileChecksOf } from "./file-checks.mts";

interface TypesPackage {
  name: string;
  /** Its first file. */
  entry: string;
  /** All the files that it brings, those of other packages too. */
  files: string[];
  /** Those among them that declare globals or ambient modules. */
  globals: string[];
  /** True if it is there for its globals, and does not just bring some by the way. */
  hasOwnGlobals: boolean;
  isAskedFor: boolean;
  /** False too for a package above one that is installed alone. */
  isInRepository: boolean;
}

export class AutomaticTypes {
  /** By the first file of a package. Configs mostly share their packages. */
  private readonly filesByEntry = new Map<string, string[]>();
  private readonly namesUsedIn = memoize((file: string) => namesUsedIn(file, this.state.unedited.text(file)));

  constructor(
    private readonly state: RunState,
    private readonly index: ConfigIndex,
  ) {}

  /** The list, in the compiler's order. There is none if a file needs a package from outside the repository. */
  listFor(config: Config): string[] | undefined {
    const packages = this.packagesOf(config);
    const namesOf = (some: TypesPackage[]): string[] =>
      packages.filter((one) => some.includes(one)).map(({ name }) => name);
    let listed = packages.filter(({ isAskedFor, hasOwnGlobals }) => isAskedFor && hasOwnGlobals);
    const kept = new Set(listed.flatMap(({ globals }) => globals));
    const others = packages.filter(({ globals }) => globals.some((file) => !kept.has(file)));
    if (others.length === 0) return namesOf(listed);

    // `node` is to stay in the list, and not a package that only brings it, or that brings more.
    const candidates = others
      .filter((one) => one.isInRepository)
      .sort((a, b) => Number(a.hasOwnGlobals) - Number(b.hasOwnGlobals) || b.files.length - a.files.length);
    const entries = others.map(({ entry }) => entry);
    const doubtful = new Set(others.flatMap(({ files }) => files));
    for (const { files, lacking, passesWith } of fileChecksOf(config, entries, this.index, this.state)) {
      const lacked = others.filter(({ entry }) => lacking.includes(entry));
      let atStake = this.globalNamesLost(lacked, listed);
      for (const file of files.filter((one) => !doubtful.has(one))) {
        if (!this.mayNeed(file, atStake) || passesWith(file, namesOf(listed))) continue;
        const droppable = candidates.filter((one) => !listed.includes(one));
        listed = [...listed, ...droppable];
        if (!passesWith(file, namesOf(listed))) return undefined;
        for (const candidate of droppable) {
          const fewer = listed.filter((one) => one !== candidate);
          if (passesWith(file, namesOf(fewer))) listed = fewer;
        }
        atStake = this.globalNamesLost(lacked, listed);
      }
    }
    return namesOf(listed);
  }

  private globalNamesLost(others: TypesPackage[], listed: TypesPackage[]): Set<string> {
    const namesIn = (some: TypesPackage[]): string[] =>
      some.flatMap(({ globals }) => globals.flatMap(this.state.globalsIn));
    const kept = new Set(namesIn(listed));
    return new Set(namesIn(others).filter((name) => !kept.has(name)));
  }

  /** A file can need a package without naming any of its globals. The full check shows that, and the run starts over. */
  private mayNeed(file: string, names: Set<string>): boolean {
    if (this.state.filesThatFailed.has(file)) return true;
    return names.size > 0 && this.namesUsedIn(file).some((name) => names.has(name));
  }

  private packagesOf(config: Config): TypesPackage[] {
    const { api, configFile } = config;
    const { options } = config.parsed();
    const everything = { ...options, types: parseInt(api.version) >= 6 ? ["*"] : undefined };
    const declared = declaringFoldersOf(configFile).flatMap((folder) => Object.keys(dependenciesIn(folder)));
    const roots = api.getEffectiveTypeRoots(options, api.sys) ?? [];
    const installRoot = foldersInstalledWith(path.dirname(configFile)).at(-1)!;
    const lister = config.withFiles([]);
    const packages = [...new Set(api.getAutomaticTypeDirectiveNames(everything, api.sys))].flatMap((name) => {
      const resolved = resolveTypesItem(api, configFile, options, name);
      const folder = roots.map((root) => path.resolve(root, name)).find((one) => fs.existsSync(one));
      if (!resolved || !folder) return [];
      const entry = path.resolve(resolved);
      const files = this.filesOf(lister, name, entry);
      const globals = files.filter((file) => this.state.declaresGlobals(file));
      const isInstalledWithIt = !isInNodeModules(folder) || isInside(installRoot, folder);
      const isInRepository = this.state.isInRepository(folder) && isInstalledWithIt;
      // A folder of the project's own under `typeRoots` needs no manifest to name it.
      const isAskedFor = declared.includes(`@types/${name}`) || (isInRepository && !isInNodeModules(folder));
      const home = fs.realpathSync(folder);
      const isOwn = (file: string): boolean => isInside(home, file) && !isInNodeModules(path.relative(home, file));
      const hasOwnGlobals = globals.some(isOwn) || (globals.length > 0 && onlyForwards(entry));
      return [{ name, entry, files, globals, hasOwnGlobals, isAskedFor, isInRepository }];
    });
    this.state.programs.drop(lister);
    return packages;
  }

  private filesOf(lister: Config, name: string, entry: string): string[] {
    if (!this.filesByEntry.has(entry)) {
      const overrides = { roots: [BUILT_IN_FILE], options: { types: [name] }, ignoresReferences: true };
      const files = [...this.state.programs.variantOf(lister, overrides, VIRTUAL_FILES).fileNames()];
      this.filesByEntry.set(
        entry,
        files.filter((file) => file !== BUILT_IN_FILE),
      );
    }
    return this.filesByEntry.get(entry)!;
  }
}

/** `@types/bun` has nothing but a reference to `bun-types`. */
function onlyForwards(entry: string): boolean {
  const { statements } = parse(entry, readSource(entry).text);
  return statements.every((statement) => ts.isImportDeclaration(statement) && !statement.importClause);
}
