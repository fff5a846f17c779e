// A project with `typescript` as a regular dependency probably builds where its development dependencies are missing.
import { groupBy } from "../common/collections.mts";
import { dependenciesIn, manifestIn } from "../common/manifest.mts";
import { NAME } from "../types-package/names.mts";
import { quoted, type Command } from "./commands.mts";
import { tarballFrom } from "./install-steps.mts";
import { installedFrom, packageNameIn } from "./installed.mts";
import { managerOf } from "./package-manager.mts";
import { declaringFoldersOf, workspaceAround } from "./workspaces.mts";

export interface ProductionNeeds {
  /** The items of `types` lists that such an install lacks. */
  items: string[];
  commands: Command[];
}

/** `lists` has the items that each config is to load. */
export async function productionNeedsOf(lists: { configFile: string; items: string[] }[]): Promise<ProductionNeeds> {
  const lacking = lists.flatMap(({ configFile, items }) => {
    const folders = declaringFoldersOf(configFile);
    const isRegular = (name: string): boolean => folders.some((one) => name in { ...manifestIn(one)?.dependencies });
    if (!isRegular("typescript")) return [];
    return items.flatMap((item) => {
      const found = packageBehind(item, folders[0]!);
      if (!found || isRegular(found.name)) return [];
      const folder = folders.find((one) => found.name in dependenciesIn(one)) ?? folders[0]!;
      const range =
        dependenciesIn(folder)[found.name] ?? (found.name === NAME ? tarballFrom(folder) : `^${found.version}`);
      return [{ item, folder, name: found.name, range }];
    });
  });
  const commands = [...groupBy(lacking, ({ folder }) => folder)].map(([folder, some]) =>
    promoteCommandFor(folder, new Map(some.map(({ name, range }) => [name, range]))),
  );
  return { items: [...new Set(lacking.map(({ item }) => item))], commands: await Promise.all(commands) };
}

/** An item that is a path, or a folder of the project's own, has none. */
function packageBehind(item: string, folder: string): { name: string; version: string } | undefined {
  const own = packageNameIn(item);
  const names = own ? [`@types/${own.replace(/^@(.*)\//, "$1__")}`, own] : [];
  return names.flatMap((name) => {
    const installed = installedFrom(folder, name);
    return installed ? [{ name, version: installed.version }] : [];
  })[0];
}

/** Makes regular dependencies of some packages, each with the range that it is to have. */
async function promoteCommandFor(folder: string, ranges: Map<string, string>): Promise<Command> {
  const isRoot = workspaceAround(folder) === folder;
  const wanted = [...ranges].map(([name, range]) => quoted(`${name}@${range}`)).join(" ");
  const declared = [...ranges.keys()].filter((name) => name in dependenciesIn(folder)).join(" ");
  // These would leave a development dependency where it is.
  const again = (manager: string, flag = ""): string =>
    `${declared && `${manager} remove ${flag}${declared} && `}${manager} add ${flag}`;
  const commands = {
    npm: "npm install --save-prod ",
    pnpm: `pnpm add --save-prod ${isRoot ? "-w " : ""}`,
    yarn: again("yarn", isRoot ? "-W " : ""),
    berry: again("yarn"),
    bun: again("bun"),
  };
  return { folder, command: commands[await managerOf(folder)] + wanted };
}
