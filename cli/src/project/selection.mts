// Which projects the paths that a user names stand for.
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { CONFIG_NAMES, configsOfPackages, type Target } from "./configs.mts";
import { readLayout } from "./layout.mts";
import { ConfigError, type Project, type Projects } from "./projects.mts";
import { isSourceFile, mayCallBuiltIns } from "./syntax.mts";

export interface Selection {
  projects: Project[];
  /** The configs of a workspace's packages that cannot be used, each with the message that says why. */
  unusable: Map<string, string>;
}

/** To adopt the package, a workspace whose root config has code of its own also needs the packages that have calls. */
export async function select(projects: Projects, targets: Target[], adopts: boolean): Promise<Selection> {
  const chosen: Project[] = [];
  const unusable = new Map<string, string>();
  for (const { folder, configFile } of targets) {
    const isRoot = configFile === undefined || CONFIG_NAMES.includes(path.basename(configFile));
    const packages = isRoot ? configsOfPackages(folder).filter((file) => file !== configFile) : [];
    const named = configFile ? await projects.open(configFile, packages.length > 0) : [];
    const root = named.at(-1);
    const standsForPackages = packages.length > 0 && (!root || !holdsCode(root) || (adopts && includesAll(root)));
    const covered = new Set(named.flatMap(({ config }) => config.fileNames));
    const inPackages: Project[] = [];
    for (const file of packages.filter((one) => standsForPackages || (adopts && hasCallsBeyond(covered, one)))) {
      try {
        inPackages.push(...(await projects.open(file, true)));
      } catch (error) {
        if (!(error instanceof ConfigError) || (standsForPackages && !error.lacksFile)) throw error;
        unusable.set(file, error.message);
      }
    }
    // The first project that lists a file answers for it, which a mere base should not.
    chosen.push(...(standsForPackages ? [...inPackages, ...named] : [...named, ...inPackages]));
  }
  return { projects: [...new Set(chosen)], unusable };
}

export function hasFiles(project: Project): boolean {
  return project.config.fileNames.length > 0 || project.layout().embedded.length > 0;
}

function holdsCode(project: Project): boolean {
  return project.config.fileNames.some(isSourceFile) || project.layout().embedded.length > 0;
}

/** With no list of files, a root config is a base for the packages, and includes them by the way. */
function includesAll(root: Project): boolean {
  const { files, include } = root.layout().lists;
  return !files && !include;
}

function hasCallsBeyond(covered: Set<string>, configFile: string): boolean {
  const { files, embedded } = readLayout(configFile);
  return [...files.filter(isSourceFile), ...embedded].some(
    (file) => !covered.has(file) && mayCallBuiltIns(ts.sys.readFile(file) ?? ""),
  );
}
