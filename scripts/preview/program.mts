// Builds a project's program with exactly the wanted entry points, whatever it loads by itself. Nothing is written to it.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { copyPackage, ENTRIES, fileOf, NAME } from "../lib/package.mts";
import { scratchFolder } from "../lib/scratch.mts";
import type { Project } from "./projects.mts";

export interface Build {
  program: ts.Program;
  /** The entry points that the project loads by itself. They have no effect in this program. */
  ownEntries: string[];
}

/** The main entry point only imports others, and `types` changes no global. */
const ENTRIES_WITH_EFFECT = ENTRIES.filter((entry) => entry !== "." && entry !== "types");

let privateCopy: string | undefined;

/** A copy of its own keeps the wanted entry points apart from any that a project has installed. One serves every pass. */
function packageCopy(): string {
  if (privateCopy === undefined) {
    privateCopy = scratchFolder();
    copyPackage(privateCopy);
  }
  return privateCopy;
}

export function build({ config, compiler }: Project, entries: string[]): Build {
  const copy = packageCopy();
  const options = { ...config.options, noCheck: false };
  const host = compiler.createCompilerHost(options, true);
  const ownEntries = new Set<string>();
  const { readFile } = host;
  host.readFile = (file) => {
    const entry = path.resolve(path.dirname(file)) === copy ? undefined : entryAt(file);
    if (entry === undefined) return readFile(file);
    ownEntries.add(entry);
    return "export {};";
  };
  // As in an editor, a referenced project is read from its sources, so it need not be built.
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });

  const rootNames = [...config.fileNames, ...entries.map((entry) => path.join(copy, fileOf(entry)))];
  const program = compiler.createProgram({ rootNames, options, host, projectReferences: config.projectReferences });
  return { program, ownEntries: [...ownEntries] };
}

/** The entry point that a file is, in any installed copy of the package. */
function entryAt(file: string): string | undefined {
  const entry = ENTRIES_WITH_EFFECT.find((candidate) => fileOf(candidate) === path.basename(file));
  const manifest = path.join(path.dirname(file), "package.json");
  if (entry === undefined || !fs.existsSync(manifest)) return undefined;
  return new RegExp(`"name"\\s*:\\s*"${NAME}"`).test(fs.readFileSync(manifest, "utf8")) ? entry : undefined;
}
