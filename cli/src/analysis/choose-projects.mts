// Chooses the projects of a run, once and before any check.
import path from "node:path";
import type { Project } from "../check/project.mts";
import type { RunState } from "../check/run-state.mts";
import { isInNodeModules, isInside } from "../common/paths.mts";
import ts from "../compilers/typescript.cjs";
import { PATHS_BASE } from "../compilers/unpublished.mts";
import { embeddedIn, type Config } from "../projects/configs.mts";
import { installedFrom, packageNameIn } from "../projects/installed.mts";
import { usableAmong } from "../projects/selection.mts";
import type { ConfigIndex } from "./config-index.mts";

export interface Choice {
  /** The projects that are to have the types. */
  chosen: Project[];
  /** Those that share a file with one of them, and so must bear its edits. */
  neighbours: Project[];
}

/** Without `--init`, a run has just the configs that its paths stand for. */
export function chooseRequested(index: ConfigIndex): Choice {
  const { selection } = index;
  const requested = selection.requested.filter((config) => !selection.unusable.has(config));
  const chosen = usableAmong(requested, selection).map((config) => index.projectOf(config));
  const unlisted = requested.flatMap((config) => index.unlistedConfigOf(config) ?? []).filter(index.holdsCall);
  return { chosen: [...chosen, ...unlisted.map((config) => index.projectOf(config))], neighbours: [] };
}

/** `--init` loads the named configs, and every other whose program holds a call. */
export function chooseToAdopt(index: ConfigIndex, state: RunState): Choice {
  const { selection } = index;
  const { named, packages, all, unusable } = selection;
  const usable = usableAmong(all, selection);
  // The config that is read first decides how a file that several have is generated.
  for (const config of usableAmong(named, selection)) index.projectOf(config);
  const inside = usable.filter((config) => named.includes(config) || state.isInNamedFolder(config.configFile));
  const calling = new Set(inside.filter(index.holdsCall));
  const withCalls = new Set([...calling].flatMap((config) => index.filesWithCalls(config)));
  const isChosen = (config: Config): boolean =>
    named.includes(config) ||
    calling.has(config) ||
    (calling.size === 0 ? packages.includes(config) : mayLeadToCall(config, withCalls, index, state));
  const configs = inside.filter(isChosen);

  const shared = new Set(
    configs.flatMap((config) => [...index.projectOf(config).codeFiles].filter((file) => state.isSource(file))),
  );
  const sharesFile = (config: Config): boolean =>
    [...index.projectOf(config).codeFiles].some((file) => shared.has(file));
  const unlisted = all
    .filter((config) => !unusable.has(config))
    .flatMap((config) => {
      const forUnlisted = index.unlistedConfigOf(config);
      const isAffected =
        forUnlisted && (sharesFile(forUnlisted) || (configs.includes(config) && index.holdsCall(forUnlisted)));
      return isAffected ? [forUnlisted] : [];
    });
  const others = [...usable.filter((config) => !configs.includes(config) && sharesFile(config)), ...unlisted];
  const projectsOf = (some: Config[]): Project[] => some.map((config) => index.projectOf(config));
  return {
    chosen: projectsOf([...configs, ...others.filter(index.holdsCall)]),
    neighbours: projectsOf(others.filter((config) => !index.holdsCall(config))),
  };
}

/** A config that holds only declarations or generated files has nothing to gain. One with unchecked components has. */
export function hasCode({ sourceFiles, config }: Project, state: RunState): boolean {
  return [...sourceFiles, ...embeddedIn(config)].some((file) => !state.ignores(state.pathOf(file)));
}

/**
 * The compiler cannot follow an import of a workspace package that is not built. Once it is, the importer's `paths`
 * decide where its declarations lead, so such a config counts as affected if they can lead to a call.
 */
function mayLeadToCall(config: Config, withCalls: Set<string>, index: ConfigIndex, state: RunState): boolean {
  const { paths = {}, baseUrl, [PATHS_BASE]: pathsBase } = config.parsed().options;
  const base = baseUrl ?? (pathsBase as string);
  const targets = Object.values(paths).flatMap((list) =>
    list.map((target) => path.resolve(base, path.dirname(target))),
  );
  if (!targets.some((folder) => [...withCalls].some((file) => isInside(folder, file)))) return false;
  const code = [...index.projectOf(config).codeFiles];
  const specifiers = code.flatMap((file) => ts.preProcessFile(state.unedited.text(file)).importedFiles);
  const names = new Set(specifiers.flatMap(({ fileName }) => packageNameIn(fileName) ?? []));
  return [...names].some((name) => {
    const folder = installedFrom(path.dirname(config.configFile), name)?.folder;
    return folder !== undefined && !isInNodeModules(folder) && !code.some((file) => isInside(folder, file));
  });
}
