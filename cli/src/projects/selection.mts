// Finds every config of a run: those that the user's paths stand for, and the others in their repositories.
import path from "node:path";
import { isSourceFile } from "../text/syntax.mts";
import { ConfigError, embeddedIn, hasFiles, type Config, type Configs } from "./configs.mts";
import { configsInScripts } from "./scripts.mts";
import { CONFIG_NAMES, configsOfPackages, type Target } from "./targets.mts";

export interface Selection {
  /** Those that the user names, and those that they refer to. */
  named: Config[];
  /** Those of the packages of a workspace whose root the user names. */
  packages: Config[];
  /** What the paths stand for without `--init`: the named ones, and the packages of a root that holds no code. */
  requested: Config[];
  /** Every config, broken ones too. Of several that list a file, the first answers for it. */
  all: Config[];
  /** Why each broken one cannot be used. */
  unusable: Map<Config, ConfigError>;
}

const CONFIG_NAME = /(^|[.-])[jt]sconfig([.-].*)?\.json$/;

/** `files` are those of the repositories. */
export async function selectConfigs(configs: Configs, targets: Target[], files: string[]): Promise<Selection> {
  const unusable = new Map<Config, ConfigError>();
  const openAll = async (configFiles: string[]): Promise<Config[]> => {
    const opened: Config[] = [];
    for (const file of configFiles) {
      try {
        opened.push(...(await configs.open(file, true)));
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        opened.push(await configs.read(file));
        unusable.set(opened.at(-1)!, error);
      }
    }
    return opened;
  };

  const [named, packages, requested, ordered]: [Config[], Config[], Config[], Config[]] = [[], [], [], []];
  for (const { folder, configFile } of targets) {
    const isRoot = configFile === undefined || CONFIG_NAMES.includes(path.basename(configFile));
    const packageFiles = isRoot ? configsOfPackages(folder).filter((file) => file !== configFile) : [];
    const own = configFile ? await configs.open(configFile, packageFiles.length > 0) : [];
    const inPackages = await openAll(packageFiles);
    const root = own.at(-1);
    const holdsCode = root !== undefined && (root.facts.fileNames.some(isSourceFile) || embeddedIn(root).length > 0);
    named.push(...own);
    packages.push(...inPackages);
    requested.push(...(holdsCode ? [] : inPackages), ...own);
    // With no list of files, a root config is a base for the packages, and includes them by the way.
    ordered.push(...(holdsCode && root.parsed().listsFiles ? [...own, ...inPackages] : [...inPackages, ...own]));
  }

  const manifests = files.filter((file) => path.basename(file) === "package.json");
  const used = [...ordered, ...(await openAll(manifests.flatMap((file) => configsInScripts(path.dirname(file)))))];
  const found = await openAll(files.filter((file) => CONFIG_NAME.test(path.basename(file))));
  const referenced = found.flatMap((config) => [...config.referenced]);
  const bases = new Set([...used, ...found].flatMap((config) => config.parsed().bases));
  const isOnlyBase = (config: Config): boolean =>
    bases.has(config.configFile) &&
    !config.parsed().listsFiles &&
    !CONFIG_NAMES.includes(path.basename(config.configFile));
  const all = [...new Set([...used, ...found.filter((config) => !isOnlyBase(config)), ...referenced])];
  for (const config of unusable.keys()) if (!all.includes(config)) unusable.delete(config);
  return { named: [...new Set(named)], packages, requested: [...new Set(requested)], all, unusable };
}

/** The sound ones among some configs, if they have any files. */
export function usableAmong(configs: Config[], { unusable }: Selection): Config[] {
  return configs.filter((config) => !unusable.has(config) && hasFiles(config));
}
