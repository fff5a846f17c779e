// Reads the command line.
import { parseArgs } from "node:util";
import type { Action } from "./pipeline/result.mts";
import { ENTRIES, NAME, TOOL_NAME } from "./types-package/package.mts";
import { UsageError } from "./common/usage-error.mts";

export const USAGE: string = `Usage: ${TOOL_NAME} [path ...] [options]

Shows what ${NAME} would change in a project, and can adopt it there.
A path is a tsconfig.json, a jsconfig.json, a folder with one, or a workspace root.
The default is the current folder.

  --init            Does what --fix does, and loads the entry points in every config that needs them.
  --entries <list>  The entry points to try. The default is those that the project loads,
                    or else ".", which is the main one.
                    Choose from: ${ENTRIES.join(" ")}
  --fix             Removes needless casts and directives, and puts each call that causes a
                    new error back on its loose type. Exits with 1 if a new error is left,
                    or if the edits need an entry point that is not loaded.
  --diff            Prints the edits of --fix, or of --init, as a patch for \`git apply\`, and writes nothing.
  --keep-errors     Loosens no call, and lists the new errors for you to fix.
  --verbose         Lists every call, error and config, and each cast that stays with its reason.
  -h, --help        Prints this text.
  -v, --version     Prints the version.`;

export interface Request {
  paths: string[];
  entries?: string[];
  action: Action | "help" | "version";
  /** Whether the edits also load the entry points. */
  adopts: boolean;
  keepsErrors: boolean;
  isVerbose: boolean;
}

const OPTIONS = {
  entries: { type: "string", multiple: true },
  init: { type: "boolean", default: false },
  fix: { type: "boolean" },
  diff: { type: "boolean" },
  "keep-errors": { type: "boolean", default: false },
  verbose: { type: "boolean", default: false },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readArguments(args: string[]): Request {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return {
      paths: positionals,
      entries: values.entries && readEntries(values.entries.join(" ")),
      action:
        (["help", "version", "diff", "fix"] as const).find((flag) => values[flag]) ?? (values.init ? "fix" : "report"),
      adopts: values.init,
      keepsErrors: values["keep-errors"],
      isVerbose: values.verbose,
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
