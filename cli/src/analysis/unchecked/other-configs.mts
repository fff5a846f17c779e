// The configs of the repository that are no part of the run.
import path from "node:path";
import type { Texts } from "../../compilers/compiler.mts";
import ts from "../../compilers/typescript.cjs";
import { CONFIG_NAMES } from "../../projects/targets.mts";
import { parseConfig, type ParsedConfig } from "../../projects/parsed-config.mts";
import { memoize } from "../../common/collections.mts";
import type { Config } from "../../projects/configs.mts";
import type { RunState } from "../../check/run-state.mts";

export class OtherConfigs {
  readonly parsedOf = memoize((configFile: string): ParsedConfig => parseConfig(configFile));
  /** The files of its program, outside `node_modules`. */
  readonly reachOf = memoize((configFile: string): Set<string> => {
    const { files, embedded, options } = this.parsedOf(configFile);
    return this.state.imports.reachOf([...files, ...embedded], options);
  });
  private readonly all: string[];

  constructor(private readonly state: RunState) {
    this.all = configsAmong(state.files);
  }

  /** Those that are not among the projects. */
  besides(configs: Config[]): string[] {
    return this.all.filter((file) => !configs.some(({ configFile }) => configFile === file));
  }

  /** True if a config's program has an edited or a new file, or inherits an edited list. */
  isAffectedBy(configFile: string, edited: Texts): boolean {
    if ([...edited.keys()].some((file) => this.reachOf(configFile).has(file))) return true;
    const now = this.parsedOf(configFile);
    const isNew = (file: string): boolean => this.state.source(file).bytes === undefined;
    if (![...edited.keys()].some((file) => isNew(file) || now.bases.includes(file))) return false;
    const then = parseConfig(configFile, edited);
    return then.files.length !== now.files.length || then.options.types?.length !== now.options.types?.length;
  }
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
    .map((file) => ({ ...(ts.readConfigFile(file, ts.sys.readFile).config as ConfigText), file }));
  const bases = new Set(
    configs.flatMap((config) => [config.extends ?? []].flat().map((base) => path.basename(String(base), ".json"))),
  );
  const buildsNothing = ({ file, files, include }: ConfigText & { file: string }): boolean =>
    (files ?? include)
      ? !files?.length && !include?.length
      : !CONFIG_NAMES.includes(path.basename(file)) && bases.has(path.basename(file, ".json"));
  return configs.filter((config) => !buildsNothing(config)).map(({ file }) => file);
}
