// Checks projects without the package and with it, and keeps what differs.
import { build } from "./program.mts";
import { progressOf } from "./progress.mts";
import type { Project } from "./projects.mts";
import { survey, type Call, type Cast, type Problem, type Survey } from "./survey.mts";

export interface ComparedCall extends Call {
  before: string;
  gains: boolean;
}

export interface Comparison {
  calls: ComparedCall[];
  needlessCasts: Cast[];
  newErrors: Problem[];
  /** The errors that are there without the package and gone with it. */
  fixedErrors: Problem[];
}

/** Without a list of entry points, each project gets the main one and those that it loads already. */
export function compare(projects: Project[], entries?: string[]): Comparison {
  // Keyed by place, since a file can belong to several projects.
  const calls = new Map<string, ComparedCall>();
  const needlessCasts = new Map<string, Cast>();
  const newErrors = new Map<string, Problem>();
  const fixedErrors = new Map<string, Problem>();

  for (const project of projects.filter(({ config }) => config.fileNames.length > 0)) {
    const before = check(project, []);
    const after = check(project, entries ?? [".", ...before.ownEntries]);
    for (const [id, call] of after.calls) {
      const was = before.calls.get(id)?.type ?? call.type;
      if (!calls.get(id)?.gains) calls.set(id, { ...call, before: was, gains: wordsOf(was) !== wordsOf(call.type) });
    }
    for (const [id, cast] of after.casts)
      if (cast.fits && before.casts.get(id)?.fits === false) needlessCasts.set(id, cast);
    for (const [id, error] of after.errors) if (!before.errors.has(id)) newErrors.set(id, error);
    for (const [id, error] of before.errors) if (!after.errors.has(id)) fixedErrors.set(id, error);
  }
  return {
    calls: [...calls.values()],
    needlessCasts: [...needlessCasts.values()],
    newErrors: [...newErrors.values()],
    fixedErrors: [...fixedErrors.values()],
  };
}

function check(project: Project, entries: string[]): Survey & { ownEntries: string[] } {
  const onFile = progressOf(project, `${entries.length > 0 ? "with" : "without"} the package`);
  const { program, ownEntries } = build(project, entries);
  return { ...survey(project, program, onFile), ownEntries };
}

/** Two programs can print one union in different orders. */
function wordsOf(type: string): string {
  return (type.match(/[\w$]+|\S/g) ?? []).sort().join(" ");
}
