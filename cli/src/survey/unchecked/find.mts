// Finds the code that the run does not check, and that may import what it edits.
import path from "node:path";
import type ts from "typescript";
import { isComponent } from "../../project/components/components.mts";
import { CHECKERS, isEmbedded } from "../../project/embedded.mts";
import { groupBy, remembered } from "../../project/lists.mts";
import { packageAround } from "../../project/manifest.mts";
import { isJavaScript, isSourceFile } from "../../project/syntax.mts";
import type { Workspace } from "../../project/workspace.mts";
import { angularComponentsIn } from "./angular.mts";
import type { OtherConfigs } from "./other-configs.mts";
import type { Outsider } from "./outsider.mts";

/** `unusable` has the cause for each config that was found to be broken. */
export function findUnchecked(
  workspace: Workspace,
  others: OtherConfigs,
  configFiles: string[],
  unusable: ReadonlyMap<string, string>,
): Outsider[] {
  workspace.scope.progress("Looking for code that is not checked");
  const configs = [...new Set([...configFiles, ...unusable.keys()])].map((file): Outsider => ({
    kind: "config",
    files: [file],
    cause: unusable.get(file),
    isInBuild: false,
    mayImport: (one) => others.reachOf(file).has(one),
  }));
  const layouts = configFiles.map(others.layoutOf);
  const listed = new Set(layouts.flatMap(({ files, embedded }) => [...files, ...embedded.filter(isComponent)]));
  const onDisk = [...configs, ...embeddedCode(workspace, listed), ...importers(workspace, listed)];
  const { scope } = workspace;
  return [
    ...onDisk.map((one) => ({ ...one, mayImport: (file: string) => one.mayImport(scope.pathOf(file)) })),
    ...templates(workspace),
  ];
}

/** An alias or an automatic import can lead anywhere in a package, so such code may import any file of its own one. */
function embeddedCode(workspace: Workspace, listedElsewhere: Set<string>): Outsider[] {
  const { scope, members, ownFiles } = workspace;
  const { causes } = scope.components;
  const checked = new Set([...ownFiles].map((file) => scope.pathOf(file)));
  const left = scope.files.filter(
    (file) => isEmbedded(file) && !checked.has(file) && (causes.has(file) || !listedElsewhere.has(file)),
  );
  const groups = groupBy(left, (file) => [path.extname(file), packageAround(file), causes.get(file)].join());
  return [...groups.values()].map((files) => {
    const home = packageAround(files[0]!);
    const reaches = reachFrom(workspace, files);
    const isInBuild = members.some(({ project }) => packageAround(project.configFile) === home);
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
function templates(workspace: Workspace): Outsider[] {
  const { scope, ownFiles, unedited } = workspace;
  const components = [...ownFiles].filter((file) => angularComponentsIn(unedited, file).length > 0);
  return [...groupBy(components, workspace.memberFor)].map(([{ project, seen }, files]) => ({
    kind: "templates",
    files,
    checker: `ngc -p ${scope.nameOf(project.configFile)} --noEmit`,
    isInBuild: true,
    mayImport: (file) => seen.has(file),
  }));
}

function importers(workspace: Workspace, listedElsewhere: Set<string>): Outsider[] {
  const { scope, ownFiles } = workspace;
  const files = scope.files
    .filter((file) => isSourceFile(file) && !isJavaScript(file) && !ownFiles.has(file) && !listedElsewhere.has(file))
    .filter((file) => scope.imports.importsOf(file, optionsNear(workspace, file)).some((one) => ownFiles.has(one)));
  return files.length > 0
    ? [{ kind: "importers", files, isInBuild: false, mayImport: reachFrom(workspace, files) }]
    : [];
}

/** The imports are followed when they are first asked about. */
function reachFrom(workspace: Workspace, files: string[]): (file: string) => boolean {
  const reachOf = remembered((from: string[]) =>
    workspace.scope.imports.reachOf(from, optionsNear(workspace, from[0]!)),
  );
  return (file) => reachOf(files).has(file);
}

/** A file with no config of its own is likely to use the aliases of its package. */
function optionsNear({ members }: Workspace, file: string): ts.CompilerOptions {
  const home = packageAround(file);
  const near = members.filter(({ project }) => packageAround(project.configFile) === home);
  const all = [...near, ...members].map(({ project }) => project.layout().options);
  return all.find(({ paths }) => paths) ?? all[0] ?? {};
}
