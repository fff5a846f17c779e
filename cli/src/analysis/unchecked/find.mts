// Finds the code that the run does not check, and that may import what it edits.
import path from "node:path";
import type { ProjectSet } from "../../check/project-set.mts";
import { readProject } from "../../check/project.mts";
import { groupBy } from "../../common/collections.mts";
import { packageAround } from "../../common/manifest.mts";
import { isInside } from "../../common/paths.mts";
import { isComponent } from "../../frameworks/components.mts";
import { embeddedIn, type Config } from "../../projects/configs.mts";
import { CHECKERS, isEmbedded } from "../../projects/embedded.mts";
import { usableAmong } from "../../projects/selection.mts";
import { isSourceFile } from "../../text/syntax.mts";
import type { ConfigIndex } from "../config-index.mts";
import { angularComponentsIn } from "./angular.mts";
import type { UncheckedCode } from "./unchecked-code.mts";

/** No parser here reads every kind of embedded code, and a false import costs only some care. */
const IMPORT = /\b(?:from|import)\s*\(?\s*(["'][^"'\n]+["'])/g;

export function findUnchecked(projectSet: ProjectSet, index: ConfigIndex): UncheckedCode[] {
  const { state, projects } = projectSet;
  state.progress("Looking for code that is not checked");
  const { all, unusable } = index.selection;
  const others = [...usableAmong(all, index.selection), ...unusable.keys()].filter(
    (config) => !projects.some((project) => project.config === config),
  );
  const configs = others.map((config): UncheckedCode => {
    return {
      kind: "config",
      files: [config.configFile],
      cause: unusable.get(config)?.message,
      isInBuild:
        config.parsed().bases.some((base) => projectSet.adoption.loading?.editedFiles.includes(base)) &&
        unusable.has(config),
      mayImport: (file) =>
        [config, index.unlistedConfigOf(config)].some((one) => one && index.projectOf(one).codeFiles.has(file)),
    };
  });
  // In a large repository, most of it has nothing to do with the folders of the run.
  const matters = ({ files, isInBuild, mayImport }: UncheckedCode): boolean =>
    isInBuild || files.some((file) => state.isInNamedFolder(file)) || [...projectSet.sourceFiles].some(mayImport);
  return [
    ...configs.filter((code) => !code.cause || matters(code)),
    ...embeddedCode(projectSet, others).filter(matters),
    ...importers(projectSet, index.orphans),
    ...templates(projectSet),
  ];
}

/** An alias or an automatic import can lead anywhere in a package, so such code may import any file of its own one. */
function embeddedCode(projectSet: ProjectSet, others: Config[]): UncheckedCode[] {
  const { state, projects } = projectSet;
  const { causes } = state.components;
  const included = new Map(projects.flatMap(({ config }) => embeddedIn(config).map((file) => [file, config])));
  const checked = new Set(projects.flatMap(({ codeFiles }) => [...codeFiles].map((file) => state.pathOf(file))));
  const listedElsewhere = new Set(state.hasComponents ? others.flatMap(embeddedIn).filter(isComponent) : []);
  const left = [...new Set([...state.files.filter(isEmbedded), ...included.keys(), ...causes.keys()])].filter(
    (file) => !checked.has(file) && (causes.has(file) || !listedElsewhere.has(file)),
  );
  const groups = groupBy(left.sort(), (file) => [path.extname(file), packageAround(file), causes.get(file)].join());
  return [...groups.values()].map((files) => {
    const [first] = files as [string];
    const [home, extension] = [packageAround(first), path.extname(first)];
    const reaches = reachFrom(projectSet, files);
    const isInPackage = projects.some(({ config }) => packageAround(config.configFile) === home);
    // A page of prose has its imports in plain sight.
    const importsFreely = extension !== ".mdx";
    return {
      kind: "embedded",
      files,
      cause: causes.get(first) ?? (isComponent(first) ? "no config has such a file in it" : undefined),
      checker: (included.get(first)?.parsed().checkers ?? CHECKERS)[extension],
      isInBuild:
        files.some((file) => included.has(file) || state.isDependency(file)) ||
        (isInPackage && files.some((file) => state.isInNamedFolder(file))),
      mayImport: (file) => (importsFreely && packageAround(file) === home) || reaches(file),
    };
  });
}

/** A template sees whatever the members of its component hold. */
function templates(projectSet: ProjectSet): UncheckedCode[] {
  const { state, sourceFiles, unedited } = projectSet;
  const components = [...sourceFiles].filter((file) => angularComponentsIn(unedited, file).length > 0);
  return [...groupBy(components, (file) => projectSet.ownerOf(file))].map(([{ config, programFiles }, files]) => ({
    kind: "templates",
    files,
    checker: `ngc -p ${state.nameOf(config.configFile)} --noEmit`,
    isInBuild: true,
    mayImport: (file) => programFiles.has(file),
  }));
}

function importers(projectSet: ProjectSet, orphans: string[]): UncheckedCode[] {
  const { sourceFiles } = projectSet;
  const groups = groupBy(
    orphans.filter((file) => !sourceFiles.has(file)),
    packageAround,
  );
  return [...groups.values()].flatMap((files) => {
    const mayImport = reachFrom(projectSet, files);
    return [...sourceFiles].some(mayImport) ? [{ kind: "importers" as const, files, isInBuild: false, mayImport }] : [];
  });
}

/** The compiler follows the imports when they are first asked about, with the options of the nearest project. */
function reachFrom({ state, projects }: ProjectSet, files: string[]): (file: string) => boolean {
  let reached: Set<string> | undefined;
  const follow = (): Set<string> => {
    const near = projects.filter(({ config }) => isInside(packageAround(config.configFile) ?? "/", files[0]!));
    const configs = [...near, ...projects].map(({ config }) => config);
    const config = configs.find((one) => one.parsed().options.paths) ?? configs[0];
    const imitations = new Map(
      files
        .filter((file) => !isSourceFile(file))
        .map((file) => {
          const specifiers = [...state.source(file).text.matchAll(IMPORT)].map((match) => match[1]);
          return [`${file}.imports.ts`, specifiers.map((specifier) => `import ${specifier};\n`).join("")];
        }),
    );
    const roots = [...files.filter(isSourceFile), ...imitations.keys()];
    return config
      ? readProject(config.withFiles(roots), state, "Looking for code that is not checked", imitations).codeFiles
      : new Set();
  };
  return (file) => (reached ??= follow()).has(file);
}
