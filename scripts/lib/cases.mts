// Compiles the files in `tests/conformance/`, whose format `docs/contributing.md` gives.
import fs from "node:fs";
import path from "node:path";
import { compile, type Version } from "./compilers.mts";
import { ROOT } from "./package.mts";
import { scratchProject } from "./scratch.mts";

const FOLDER = path.join(ROOT, "tests/conformance");

export const CASE_FILES = fs
  .readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".cases"))
  .map((file) => file.replaceAll(path.sep, "/"))
  .sort();

export const readCases = (file: string) => fs.readFileSync(path.join(FOLDER, file), "utf8");

/** Each case with its errors. An error in no case counts against all. `entries` take the place of the file's own. */
export function compileCases(text: string, version: Version, entries?: string[]) {
  const [head, ...cases] = text.split(/^\/\/\/\/ /m);
  const setting = (name: string) => head!.match(`(?:^|\n)//@ ${name} (.*)`)?.[1];
  const given = ["assert.d.ts", setting("given") ?? []].flat();
  const folder = scratchProject({
    files: Object.fromEntries([
      ...given.map((file) => [file, readCases(file)]),
      ...cases.map((one, index) => [`case${index}.ts`, `// ${one}`]),
    ]),
    entries: entries ?? (setting("entries") ?? ".").split(" "),
    options: { lib: ["es2022", "dom", "dom.iterable"], ...JSON.parse(setting("options") ?? "{}") },
  });
  const errors = compile(version, folder);
  const caseOf = (file: string) => Number(/^case(\d+)\.ts$/.exec(path.basename(file))?.[1] ?? -1);
  return cases.map((one, index) => ({
    name: one.split(/\r?\n/)[0]!,
    errors: errors.filter(({ file }) => [index, -1].includes(caseOf(file))).map((error) => error.text),
  }));
}
