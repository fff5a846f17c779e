// Loading the package can change what a library declares, and so break code that reads only its built files.
import { emitsDeclarations } from "../compilers/compiler.mts";
import type { Draft } from "../project/draft.mts";
import { entriesBeyond } from "../project/entries.mts";
import { entriesLoadedBy } from "../project/member.mts";
import { NAME } from "../project/package.mts";
import type { Workspace } from "../project/workspace.mts";
import { readTheSame } from "./calls.mts";
import type { Comparison } from "./compare.mts";

export interface ChangedDeclarations {
  file: string;
  /** True if they import a type from the package, which their users then need too. */
  namesPackage: boolean;
}

export function findChangedDeclarations(
  workspace: Workspace,
  { reached }: Comparison,
  draft: Draft,
): ChangedDeclarations[] {
  const [without, edited] = [workspace.view("without"), workspace.view("with", draft)];
  return [...new Set(reached.map((region) => region.getSourceFile().fileName))].sort().flatMap((file) => {
    const member = workspace.memberFor(file);
    const isNewlyLoaded = entriesBeyond(entriesLoadedBy(member), workspace.adoption.wantedBy(member)).length > 0;
    if (!isNewlyLoaded || !emitsDeclarations(member.project.config.options) || member.project.config.options.noEmit)
      return [];
    const [before = "", after = ""] = [without, edited].map((view) => view.declarationText(file));
    return readTheSame(before, after) ? [] : [{ file, namesPackage: after.includes(`"${NAME}`) }];
  });
}
