import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./package.mts";

export const FIXTURES: string = path.join(ROOT, "tests/fixtures");

/** Each fixture project, relative to `FIXTURES`. Entry points are global, so each set of them needs a project. */
export function fixtureConfigs(): string[] {
  return fs
    .readdirSync(FIXTURES, { recursive: true, encoding: "utf8" })
    .filter((file) => /^tsconfig.*\.json$/.test(path.basename(file)))
    .sort();
}
