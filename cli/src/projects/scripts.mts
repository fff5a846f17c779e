// Finds the configs that a package's scripts hand to a compiler.
import fs from "node:fs";
import path from "node:path";
import { manifestIn } from "../common/manifest.mts";
import { withSlashes } from "../common/paths.mts";
import ts from "../compilers/typescript.cjs";

const PROJECT_FLAG = /^(-p|-P|--project|--tsconfig|TS_NODE_PROJECT)$/;
const BUILD_FLAG = /^(-b|--build)$/;
const CONFIG_KEYS = ["compilerOptions", "extends", "files", "include", "references"];

export function configsInScripts(folder: string): string[] {
  return Object.values(manifestIn(folder)?.scripts ?? {}).flatMap((script) => {
    let current = folder;
    return String(script)
      .split(/&&|\|\|?|;/)
      .flatMap((command) => {
        const words = command.match(/[^\s="'\\()]+/g) ?? [];
        if (words[0] === "cd" && words[1]) current = path.resolve(current, words[1]);
        const firstBuilt = words.findIndex((word) => BUILD_FLAG.test(word)) + 1 || Infinity;
        const named = words.filter((_, index) => index >= firstBuilt || PROJECT_FLAG.test(words[index - 1] ?? ""));
        return named.flatMap((word) => configAt(path.resolve(current, word)));
      });
  });
}

/** Other commands have such flags too, as in `mkdir -p dist`. */
function configAt(place: string): string[] {
  const file = [place, path.join(place, "tsconfig.json")].find((one) => ts.sys.fileExists(one));
  if (!file?.endsWith(".json") || path.basename(file) === "package.json") return [];
  const { config = {}, error } = ts.readConfigFile(withSlashes(file), (name) => ts.sys.readFile(name)) as {
    config?: object;
    error?: unknown;
  };
  const isConfig = error !== undefined || CONFIG_KEYS.some((key) => key in config);
  return isConfig ? [path.join(fs.realpathSync(path.dirname(file)), path.basename(file))] : [];
}
