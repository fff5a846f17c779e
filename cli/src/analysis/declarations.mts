// Loading the package can change what a library declares, and so break code that reads only its built files.
import { emitsDeclarations } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";
import { entriesBeyond } from "../types-package/entries.mts";
import { entriesLoadedBy } from "../check/project.mts";
import { NAME } from "../types-package/package.mts";
import type { ProjectSet } from "../check/project-set.mts";
import { readTheSame } from "./calls.mts";
import type { Comparison } from "./compare.mts";

export interface ChangedDeclarations {
  file: string;
  /** True if they import a type from the package, which their users then need too. */
  namesPackage: boolean;
}

export function findChangedDeclarations(
  projectSet: ProjectSet,
  { reached }: Comparison,
  draft: Draft,
): ChangedDeclarations[] {
  const [without, edited] = [projectSet.view("without"), projectSet.view("with", draft)];
  return [...new Set(reached.map((region) => region.getSourceFile().fileName))].sort().flatMap((file) => {
    const project = projectSet.ownerOf(file);
    const isNewlyLoaded = entriesBeyond(entriesLoadedBy(project), projectSet.adoption.wantedBy(project)).length > 0;
    if (!isNewlyLoaded || !emitsDeclarations(project.config.facts.options) || project.config.facts.options.noEmit)
      return [];
    const [before = "", after = ""] = [without, edited].map((view) => view.declarationText(file));
    return readTheSame(before, after) ? [] : [{ file, namesPackage: after.includes(`"${NAME}`) }];
  });
}
