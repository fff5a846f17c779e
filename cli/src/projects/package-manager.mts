// Which package manager a project uses.
import fs from "node:fs";
import path from "node:path";
import { detect } from "package-manager-detector/detect";
import { foldersFrom } from "../common/paths.mts";
import { plugAndPlayAbove } from "./installed.mts";

/** `berry` is Yarn from version 2 on. */
export async function managerOf(folder: string): Promise<"npm" | "pnpm" | "yarn" | "berry" | "bun"> {
  const { name, agent } = (await detect({ cwd: folder })) ?? {};
  if (name === "pnpm" || name === "bun") return name;
  if (name !== "yarn") return plugAndPlayAbove(folder) ? "berry" : "npm";
  const home = foldersFrom(folder).find((one) => fs.existsSync(path.join(one, "yarn.lock"))) ?? folder;
  const lock = fs.existsSync(path.join(home, "yarn.lock")) ? fs.readFileSync(path.join(home, "yarn.lock"), "utf8") : "";
  const hasItsFiles = /^__metadata:/m.test(lock) || fs.existsSync(path.join(home, ".yarnrc.yml"));
  return agent === "yarn@berry" || hasItsFiles || plugAndPlayAbove(folder) ? "berry" : "yarn";
}
