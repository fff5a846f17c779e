// Finds the code that the run does not check, and that may import what it edits.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { COMPONENT_EXTENSION } from "../project/components.mts";
import { CONFIG_NAMES } from "../project/configs.mts";
import { readSource } from "../project/sources.mts";
import { isJavaScript } from "../project/syntax.mts";
import { isSourceFile, type Workspace } from "../project/workspace.mts";

export interface Unchecked {
  /** `.vue`, `.svelte` and `.astro` files. */
  components: string[];
  /** The repository's other configs. */
  configs: string[];
  /** TypeScript files that no checked config includes, and that import a file of one. */
  importers: string[];
}

const COMPONENT = new RegExp(`${COMPONENT_EXTENSION}$`);

export function findUnchecked(workspace: Workspace): Unchecked {
  workspace.scope.progress("Looking for code that is not checked");
  const files = [...new Set(workspace.repositories.flatMap((repository) => repository.files))].sort();
  const checked = new Set(workspace.projects.map(({ configFile }) => configFile));
  const configs = configsAmong(files).filter((file) => !checked.has(file));
  const isLeftOut = (file: string): boolean =>
    isSourceFile(file) && !isJavaScript(file) && !workspace.ownFiles.has(file);
  return {
    components: files.filter((file) => COMPONENT.test(file)),
    configs,
    // Beside other configs, such files are likely to be theirs.
    importers: configs.length > 0 ? [] : files.filter((file) => isLeftOut(file) && importsFrom(workspace, file)),
  };
}

/** An alias, a workspace link or an automatic import can lead anywhere, so any such code may import any file. */
export function isAnyUnchecked({ components, configs, importers }: Unchecked): boolean {
  return components.length + configs.length + importers.length > 0;
}

interface ConfigText {
  extends?: string | string[];
  files?: unknown[];
  include?: unknown[];
}

/** Leaves out those that build nothing: a base for others, and a list of references. */
function configsAmong(files: string[]): string[] {
  const configs = files
    .filter((file) => /(^|[.-])[jt]sconfig([.-].*)?\.json$/.test(path.basename(file)))
    .map((file) => ({ file, ...(ts.parseConfigFileTextToJson(file, readSource(file).text).config as ConfigText) }));
  const bases = new Set(
    configs.flatMap((config) => [config.extends ?? []].flat().map((base) => path.basename(String(base), ".json"))),
  );
  const buildsNothing = ({ file, files, include }: ConfigText & { file: string }): boolean =>
    (files ?? include)
      ? !files?.length && !include?.length
      : !CONFIG_NAMES.includes(path.basename(file)) && bases.has(path.basename(file, ".json"));
  return configs.filter((config) => !buildsNothing(config)).map(({ file }) => file);
}

function importsFrom({ members, ownFiles }: Workspace, file: string): boolean {
  const { paths, baseUrl, pathsBasePath } = (members.at(-1)?.project.config.options ?? {}) as ts.CompilerOptions;
  const options = { paths, baseUrl, pathsBasePath, moduleResolution: ts.ModuleResolutionKind.Bundler };
  return ts.preProcessFile(readSource(file).text).importedFiles.some(({ fileName }) => {
    const { resolvedModule } = ts.resolveModuleName(fileName, file, options, ts.sys);
    return resolvedModule !== undefined && ownFiles.has(path.resolve(resolvedModule.resolvedFileName));
  });
}
