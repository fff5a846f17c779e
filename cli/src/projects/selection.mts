// Which projects the paths that a user names stand for.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { CONFIG_NAMES, configsOfPackages, type Target } from "./targets.mts";
import { parseConfig } from "./parsed-config.mts";
import { ConfigError, type Config, type Configs } from "./configs.mts";
import { isSourceFile, mayCallBuiltIns } from "../text/syntax.mts";

export interface Selection {
  configs: Config[];
  /** The configs of a workspace's packages that cannot be used, each with the message that says why. */
  unusable: Map<string, string>;
}

/** To adopt the package, a workspace whose root config has code of its own also needs the packages that have calls. */
export async function select(configs: Configs, targets: Target[], adopts: boolean): Promise<Selection> {
  const chosen: Config[] = [];
  const unusable = new Map<string, string>();
  for (const { folder, configFile } of targets) {
    const isRoot = configFile === undefined || CONFIG_NAMES.includes(path.basename(configFile));
    const packages = isRoot ? configsOfPackages(folder).filter((file) => file !== configFile) : [];
    const named = configFile ? await configs.open(configFile, packages.length > 0) : [];
    const root = named.at(-1);
    const standsForPackages = packages.length > 0 && (!root || !holdsCode(root) || (adopts && includesAll(root)));
    const covered = new Set(named.flatMap(({ facts }) => facts.fileNames));
    const inPackages: Config[] = [];
    for (const file of packages.filter((one) => standsForPackages || (adopts && hasCallsBeyond(covered, one)))) {
      try {
        inPackages.push(...(await configs.open(file, true)));
      } catch (error) {
        if (!(error instanceof ConfigError) || (standsForPackages && !error.lacksFile)) throw error;
        unusable.set(file, error.message);
      }
    }
    // The first project that lists a file answers for it, which a mere base should not.
    chosen.push(...(standsForPackages ? [...inPackages, ...named] : [...named, ...inPackages]));
  }
  return { configs: [...new Set(chosen)], unusable };
}

export function hasFiles(config: Config): boolean {
  return config.facts.fileNames.length > 0 || config.parsed().embedded.length > 0;
}

function holdsCode(config: Config): boolean {
  return config.facts.fileNames.some(isSourceFile) || config.parsed().embedded.length > 0;
}

/** With no list of files, a root config is a base for the packages, and includes them by the way. */
function includesAll(root: Config): boolean {
  const { files, include } = root.parsed().lists;
  return !files && !include;
}

function hasCallsBeyond(covered: Set<string>, configFile: string): boolean {
  const { files, embedded } = parseConfig(configFile);
  return [...files.filter(isSourceFile), ...embedded].some(
    (file) => !covered.has(file) && mayCallBuiltIns(ts.sys.readFile(file) ?? ""),
  );
}
