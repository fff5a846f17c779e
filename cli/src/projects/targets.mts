// Finds the config files behind the paths that a user names.
import fs from "node:fs";
import path from "node:path";
import { globbySync } from "globby";
import { UsageError } from "../common/usage-error.mts";
import { adviceToGenerate } from "./generated-configs.mts";
import { packagesOf } from "./workspaces.mts";

export const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export interface Target {
  /** The folder in which files may be edited. */
  folder: string;
  /** The root of a workspace may have none. */
  configFile?: string;
}

export function resolveTarget(named: string): Target {
  if (!fs.existsSync(named)) throw new UsageError(`Cannot find ${named}${adviceToGenerate(named)}`);
  // The compilers follow links in imports, so a linked folder would give each file two names.
  if (!fs.statSync(named).isDirectory()) {
    const folder = fs.realpathSync(path.dirname(named));
    return { folder, configFile: path.join(folder, path.basename(named)) };
  }
  const folder = fs.realpathSync(named);
  const [configFile] = configIn(folder);
  if (!configFile && configsOfPackages(folder).length === 0)
    throw new UsageError(`There is no ${CONFIG_NAMES.join(" or ")} in ${named}${configsBelow(folder)}`);
  return { folder, configFile };
}

const NEARBY = { deep: 4, ignore: ["**/node_modules", "**/vendor"], followSymbolicLinks: false, suppressErrors: true };
const MAX_SUGGESTED = 5;

/** A further line for a folder whose TypeScript is in a part of it, as in an app with a back end in another language. */
function configsBelow(folder: string): string {
  const found = globbySync(`**/{${CONFIG_NAMES.join()}}`, { cwd: folder, ...NEARBY });
  const nearest = found.sort().sort((left, right) => left.split("/").length - right.split("/").length);
  return found.length > 0 ? `\nGive the path of one, such as ${nearest.slice(0, MAX_SUGGESTED).join(" or ")}` : "";
}

function configIn(folder: string): string[] {
  return CONFIG_NAMES.map((name) => path.join(folder, name))
    .filter((file) => fs.existsSync(file))
    .slice(0, 1);
}

/** Those of the packages of a workspace. A folder that is no such root has none. */
export function configsOfPackages(root: string): string[] {
  return packagesOf(root).flatMap(configIn);
}
