// Before TypeScript 6.0, a config with no `types` list loads every `@types` package, and a new list ends that.
// This finds the ones that the list must name so that no global is lost, even to a file that is checked alone.
import path from "node:path";
import type { RunState } from "../../check/run-state.mts";
import { dependenciesIn, foldersFrom, isInside } from "../../common/manifest.mts";
import { resolveTypesItem } from "../../compilers/types-items.mts";
import type { Config } from "../../projects/configs.mts";
import { BUILT_IN_FILE, VIRTUAL_FILES } from "../../types-package/entries.mts";

export class AutomaticTypes {
  /** The files with globals that each package brings, by its first file. Configs mostly share their packages. */
  private readonly globalsByEntry = new Map<string, string[]>();

  constructor(private readonly state: RunState) {}

  neededBy(config: Config): string[] {
    const { api, configFile } = config;
    const { options } = config.parsed();
    const everything = { ...options, types: parseInt(api.version) >= 6 ? ["*"] : undefined };
    const declared = Object.assign({}, ...foldersFrom(path.dirname(configFile)).map(dependenciesIn)) as object;
    const lister = config.withFiles([]);
    const packages = [...new Set(api.getAutomaticTypeDirectiveNames(everything, api.sys))].sort().flatMap((name) => {
      const entry = resolveTypesItem(api, configFile, options, name);
      if (!entry) return [];
      const globals = this.globalsOf(lister, name, entry);
      const folder = /^.*\/@types\/[^/]+/.exec(entry)?.[0] ?? path.dirname(entry);
      const declaresSome = globals.some((file) => isInside(folder, file));
      return [{ name, globals, declaresSome, isDirect: `@types/${name}` in declared }];
    });
    this.state.programs.drop(lister);

    // A package that only another depends on may go with its next update, so it is named only if it has to be.
    const rankOf = (one: (typeof packages)[number]): number => 2 * Number(!one.declaresSome) + Number(!one.isDirect);
    const ranked = packages.toSorted((a, b) => rankOf(a) - rankOf(b) || b.globals.length - a.globals.length);
    const kept = new Set<string>();
    const needed = ranked.filter((one) => {
      const isNeeded = rankOf(one) === 0 || one.globals.some((file) => !kept.has(file));
      if (isNeeded) for (const file of one.globals) kept.add(file);
      return isNeeded;
    });
    return needed.map(({ name }) => name).sort();
  }

  private globalsOf(lister: Config, name: string, entry: string): string[] {
    if (!this.globalsByEntry.has(entry)) {
      const { programs, declaresGlobals } = this.state;
      const setUp = { roots: [BUILT_IN_FILE], options: { types: [name] }, ignoresReferences: true };
      const files = [...programs.variantOf(lister, setUp, VIRTUAL_FILES).fileNames()];
      this.globalsByEntry.set(
        entry,
        files.filter((file) => file !== BUILT_IN_FILE && declaresGlobals(file)),
      );
    }
    return this.globalsByEntry.get(entry)!;
  }
}
