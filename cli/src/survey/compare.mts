// Checks a workspace without the package and with it, and keeps what differs.
import type ts from "typescript";
import { beyond, type Problem } from "../project/problems.mts";
import type { Workspace } from "../project/workspace.mts";
import { findCalls, type Call } from "./calls.mts";
import { regionsReachedFrom } from "./reach.mts";

export interface Comparison {
  calls: Call[];
  /** The code that the changed types flow into. */
  reached: ts.Node[];
  /** The errors that are there with the package and without it. */
  ownErrors: Problem[];
  /** Those that the package adds, directives that it leaves unused included. */
  newErrors: Problem[];
  /** Those that are there without the package and gone with it. They cost a check, which a run that edits seldom needs. */
  goneErrors(): Problem[];
}

export function compare(workspace: Workspace): Comparison {
  const { unedited, ownFiles } = workspace;
  const after = workspace.check("with", unedited);
  workspace.scope.progress("Comparing the types of the calls");
  const [without, withPackage] = [workspace.view("without"), workspace.view("with")];
  const calls = findCalls(workspace, without, withPackage);
  const changed = calls.filter(({ gains }) => gains).map(({ node }) => node);
  const reached = regionsReachedFrom(changed, ownFiles, without, withPackage);

  // Any other file has no error to account for, and no changed type that could mend one.
  const withErrors = after.map(({ file }) => file);
  const withChanges = reached.map((region) => region.getSourceFile().fileName);
  const before = (files: string[]): Problem[] => workspace.check("without", unedited, new Set(files));
  const newErrors = beyond(before(withErrors), after);
  let gone: Problem[] | undefined;
  for (const error of newErrors) workspace.watch(error);
  return {
    calls,
    reached,
    ownErrors: after.filter((error) => !newErrors.includes(error)),
    newErrors,
    goneErrors: () => (gone ??= beyond(after, before([...withErrors, ...withChanges]))),
  };
}
