// Checks a workspace without the package and with it, and keeps what differs.
import type ts from "typescript";
import { subtract, type TracedError } from "../check/errors.mts";
import type { ProjectSet } from "../check/project-set.mts";
import { findCalls, type Call } from "./calls.mts";
import { regionsReachedFrom } from "./type-flow.mts";

export interface Comparison {
  calls: Call[];
  /** The code that the changed types flow into. */
  reached: ts.Node[];
  /** The errors that are there with the package and without it. */
  ownErrors: TracedError[];
  /** Those that the package adds, directives that it leaves unused included. */
  newErrors: TracedError[];
  /** Those that are there without the package and gone with it. They cost a check, which a run that edits seldom needs. */
  goneErrors(): TracedError[];
}

export function compare(projectSet: ProjectSet): Comparison {
  const { unedited, ownFiles } = projectSet;
  const after = projectSet.check("with", unedited);
  projectSet.state.progress("Comparing the types of the calls");
  const [without, withPackage] = [projectSet.view("without"), projectSet.view("with")];
  const calls = findCalls(projectSet, without, withPackage);
  const changed = calls.filter(({ gains }) => gains).map(({ node }) => node);
  const reached = regionsReachedFrom(changed, ownFiles, without, withPackage);

  // Any other file has no error to account for, and no changed type that could mend one.
  const withErrors = after.map(({ file }) => file);
  const withChanges = reached.map((region) => region.getSourceFile().fileName);
  const before = (files: string[]): TracedError[] => projectSet.check("without", unedited, new Set(files));
  const newErrors = subtract(before(withErrors), after);
  let gone: TracedError[] | undefined;
  for (const error of newErrors) projectSet.watch(error);
  return {
    calls,
    reached,
    ownErrors: after.filter((error) => !newErrors.includes(error)),
    newErrors,
    goneErrors: () => (gone ??= subtract(after, before([...withErrors, ...withChanges]))),
  };
}
