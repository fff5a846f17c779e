import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../scripts/lib/package.mts";

export const read = (file: string) => fs.readFileSync(path.join(ROOT, file), "utf8");

/** The files at any depth in a folder of the project, relative to its root. */
export const filesUnder = (folder: string) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .map((file) => path.posix.join(folder, ...file.split(path.sep)))
    .filter((file) => fs.statSync(path.join(ROOT, file)).isFile());
