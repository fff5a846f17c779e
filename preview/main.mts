import path from "node:path";
import { parseArgs } from "node:util";
import { ENTRIES, NAME } from "../scripts/lib/package.mts";
import { WriteError } from "./fix/write.mts";
import { UsageError } from "./usage-error.mts";

const USAGE = `Usage: npm start -- [tsconfig.json | jsconfig.json | folder] [--entries "<entry> ..."] [--fix]

With a path, shows what the package would change in that project. Without one, runs the example app.
  --entries  The entry points to try, from: ${ENTRIES.join(" ")}
             The default is "." and any that the project loads already.
  --fix      Makes the listed edits: removes needless casts and directives, and puts each call
             that causes a new error back on its loose type. Exits with 1 if a new error is left.`;

interface Request {
  target?: string;
  entries?: string[];
  fix: boolean;
  help: boolean;
}

function readArguments(): Request {
  try {
    const options = {
      entries: { type: "string", multiple: true },
      fix: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    } as const;
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (positionals.length > 1) throw new Error(`Expected one path, but got: ${positionals.join(" ")}`);
    if (values.fix && !values.help && positionals.length === 0) throw new Error("--fix needs the path of a project.");
    return {
      target: positionals[0],
      entries: values.entries && readEntries(values.entries.join(" ")),
      fix: values.fix,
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

async function main({ target, entries, fix, help }: Request): Promise<number> {
  if (help) {
    console.log(USAGE);
    return 0;
  }
  // The compiler takes a second or two to load, which a bad argument need not wait for.
  if (target === undefined) return (await import("./example.mts")).runExample(entries);
  const { run } = await import("./run.mts");

  // npm runs scripts in the package's folder, and keeps the user's in INIT_CWD.
  const base = process.env.INIT_CWD ?? process.cwd();
  const { report, exitCode } = await run(path.resolve(base, target), { entries, fix, base });
  console.log(report);
  return exitCode;
}

try {
  process.exitCode = await main(readArguments());
} catch (error) {
  if (!(error instanceof UsageError || error instanceof WriteError)) throw error;
  console.error(error.message);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
