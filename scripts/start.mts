import path from "node:path";
import { parseArgs } from "node:util";
import { ENTRIES, NAME } from "./lib/package.mts";
import { compare } from "./preview/compare.mts";
import { runExample } from "./preview/example.mts";
import { readProjects, UsageError } from "./preview/projects.mts";
import { describeComparison } from "./preview/report.mts";

const USAGE = `Usage: npm start -- [tsconfig.json | folder] [--entries "<entry> ..."]

With a path, shows what the package would change in that project. Without one, runs the example app.
  --entries  The entry points to try, from: ${ENTRIES.join(" ")}
             The default is "." and any that the project loads already.`;

interface Request {
  target?: string;
  entries?: string[];
  help: boolean;
}

function readArguments(): Request {
  try {
    const options = {
      entries: { type: "string", multiple: true },
      help: { type: "boolean", short: "h", default: false },
    } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 1) throw new Error(`Expected one path, but got: ${positionals.join(" ")}`);
    return {
      target: positionals[0],
      entries: values.entries && readEntries(values.entries.join(" ")),
      help: values.help,
    };
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${USAGE}`);
  }
}

function readEntries(list: string): string[] {
  const entries = (list.match(/[^\s,]+/g) ?? []).map((entry) => (entry === NAME ? "." : entry.replace(`${NAME}/`, "")));
  const unknown = entries.find((entry) => !ENTRIES.includes(entry));
  if (unknown !== undefined) throw new Error(`There is no entry point "${unknown}".`);
  if (entries.length === 0) throw new Error("--entries needs at least one entry point.");
  return entries;
}

function main({ target, entries, help }: Request): number {
  if (help) {
    console.log(USAGE);
    return 0;
  }
  if (target === undefined) return runExample(entries);

  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const userFolder = process.env.INIT_CWD ?? process.cwd();
  const projects = readProjects(path.resolve(userFolder, target));
  for (const note of new Set(projects.map((project) => project.note))) if (note) console.error(note);
  console.log(describeComparison(compare(projects, entries), userFolder));
  return 0;
}

try {
  process.exitCode = main(readArguments());
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
