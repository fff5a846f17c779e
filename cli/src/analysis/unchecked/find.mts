// Finds the code that the run does not check, and that may import what it edits.
import path from "node:path";
import type ts from "typescript";
import { isComponent } from "../../frameworks/components.mts";
import { CHECKERS, isEmbedded } from "../../projects/embedded.mts";
import { groupBy, memoize } from "../../common/collections.mts";
import { packageAround } from "../../common/manifest.mts";
import { isJavaScript, isSourceFile } from "../../text/syntax.mts";
import type { ProjectSet } from "../../check/project-set.mts";
import { angularComponentsIn } from "./angular.mts";
import type { OtherConfigs } from "./other-configs.mts";
import type { UncheckedCode } from "./unchecked-code.mts";

/** `unusable` has the cause for each config that was found to be broken. */
export function findUnchecked(
  projectSet: ProjectSet,
  others: OtherConfigs,
  configFiles: string[],
  unusable: ReadonlyMap<string, string>,
): UncheckedCode[] {
  projectSet.state.progress("Looking for code that is not checked");
  const configs = [...new Set([...configFiles, ...unusable.keys()])].map((file): UncheckedCode => ({
    kind: "config",
    files: [file],
    cause: unusable.get(file),
    isInBuild: false,
    mayImport: (one) => others.reachOf(file).has(one),
  }));
  const parsedConfigs = configFiles.map(others.parsedOf);
  const listed = new Set(parsedConfigs.flatMap(({ files, embedded }) => [...files, ...embedded.filter(isComponent)]));
  const onDisk = [...configs, ...embeddedCode(projectSet, listed), ...importers(projectSet, listed)];
  const { state } = projectSet;
  return [
    ...onDisk.map((one) => ({ ...one, mayImport: (file: string) => one.mayImport(state.pathOf(file)) })),
    ...templates(projectSet),
  ];
}

/** An alias or an automatic import can lead anywhere in a package, so such code may import any file of its own one. */
function embeddedCode(projectSet: ProjectSet, listedElsewhere: Set<string>): UncheckedCode[] {
  const { state, projects, ownFiles } = projectSet;
  const { causes } = state.components;
  const checked = new Set([...ownFiles].map((file) => state.pathOf(file)));
  const left = state.files.filter(
    (file) => isEmbedded(file) && !checked.has(file) && (causes.has(file) || !listedElsewhere.has(file)),
  );
  const groups = groupBy(left, (file) => [path.extname(file), packageAround(file), causes.get(file)].join());
  return [...groups.values()].map((files) => {
    const home = packageAround(files[0]!);
    const reaches = reachFrom(projectSet, files);
    const isInBuild = projects.some(({ config }) => packageAround(config.configFile) === home);
    // A page of prose has its imports in plain sight.
    const importsFreely = path.extname(files[0]!) !== ".mdx";
    return {
      kind: "embedded",
      files,
      cause: causes.get(files[0]!) ?? (isComponent(files[0]!) ? "no config has such a file in it" : undefined),
      checker: CHECKERS[path.extname(files[0]!)],
      isInBuild,
      mayImport: (file) => (importsFreely && packageAround(file) === home) || reaches(file),
    };
  });
}

/** A template sees whatever the members of its component hold. */
function templates(projectSet: ProjectSet): UncheckedCode[] {
  const { state, ownFiles, unedited } = projectSet;
  const components = [...ownFiles].filter((file) => angularComponentsIn(unedited, file).length > 0);
  return [...groupBy(components, projectSet.ownerOf)].map(([{ config, seen }, files]) => ({
    kind: "templates",
    files,
    checker: `ngc -p ${state.nameOf(config.configFile)} --noEmit`,
    isInBuild: true,
    mayImport: (file) => seen.has(file),
  }));
}

function importers(projectSet: ProjectSet, listedElsewhere: Set<string>): UncheckedCode[] {
  const { state, ownFiles } = projectSet;
  const files = state.files
    .filter((file) => isSourceFile(file) && !isJavaScript(file) && !ownFiles.has(file) && !listedElsewhere.has(file))
    .filter((file) => state.imports.importsOf(file, optionsNear(projectSet, file)).some((one) => ownFiles.has(one)));
  return files.length > 0
    ? [{ kind: "importers", files, isInBuild: false, mayImport: reachFrom(projectSet, files) }]
    : [];
}

/** The imports are followed when they are first asked about. */
function reachFrom(projectSet: ProjectSet, files: string[]): (file: string) => boolean {
  const reachOf = memoize((from: string[]) =>
    projectSet.state.imports.reachOf(from, optionsNear(projectSet, from[0]!)),
  );
  return (file) => reachOf(files).has(file);
}

/** A file with no config of its own is likely to use the aliases of its package. */
function optionsNear({ projects }: ProjectSet, file: string): ts.CompilerOptions {
  const home = packageAround(file);
  const near = projects.filter(({ config }) => packageAround(config.configFile) === home);
  const all = [...near, ...projects].map(({ config }) => config.parsed().options);
  return all.find(({ paths }) => paths) ?? all[0] ?? {};
}
