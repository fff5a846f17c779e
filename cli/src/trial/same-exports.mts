// Compares what files export, by their declarations. If no edited file's differ, neither do those of its importers.
import { isSameDeclaration, statementsByName, textOf } from "../analysis/declarations.mts";
import { codeBehind } from "../analysis/trace.mts";
import { angularComponentsIn } from "../analysis/unchecked/angular.mts";
import type { ProjectSet } from "../check/project-set.mts";
import type { View } from "../check/view.mts";
import { emitsDeclarations } from "../compilers/compiler.mts";
import { parse } from "../text/syntax.mts";
import type { Objection } from "./objection.mts";

/** The declarations of some files, by top-level name. A file whose declarations cannot be had has none. */
export type Exports = Map<string, Map<string, string> | undefined>;

export function hasDeclarationsEmitted({ projects }: ProjectSet, file: string): boolean {
  return projects.some(({ checkedFiles, config }) => checkedFiles.has(file) && emitsDeclarations(config.facts.options));
}

export function exportsOf(view: View, files: Iterable<string>): Exports {
  return new Map([...files].map((file) => [file, declarationsOf(view, file)]));
}

/** Objects to each export of an edited file that is as in none of the `accepted`. */
export function changedExports(projectSet: ProjectSet, view: View, accepted: Exports[]): Objection[] {
  const { draft } = view;
  return draft.editedFiles
    .filter((file) => accepted[0]!.has(file))
    .flatMap((file) => {
      const declared = declarationsOf(view, file);
      if (!declared) return [{ to: "exports", file, behind: [] }];
      const [sources, unedited] = [
        statementsByName(draft.syntax(file)),
        statementsByName(projectSet.unedited.syntax(file)),
      ];
      const isAccepted = ([name, text]: [string, string]): boolean => {
        // Older compilers order a union by what they checked first, which is no change unless an edit is near.
        const mustBeExact =
          textOf(sources.get(name)) !== textOf(unedited.get(name)) && hasDeclarationsEmitted(projectSet, file);
        const others = accepted.map((exports) => exports.get(file)?.get(name) ?? "");
        return others.some((other) => (mustBeExact ? other === text : isSameDeclaration(other, text)));
      };
      return [...declared]
        .filter((declaration) => !isAccepted(declaration))
        .map(([name]): Objection => {
          const behind = (sources.get(name) ?? []).flatMap((statement) => codeBehind(view, statement));
          return { to: "exports", file, behind };
        });
    });
}

function declarationsOf(view: View, file: string): Map<string, string> | undefined {
  const text = view.declarationText(file);
  if (text === undefined) return undefined;
  const declared = new Map(
    [...statementsByName(parse("exports.d.ts", text))].map(([name, all]) => [name, textOf(all)]),
  );
  // A template also sees the members that declarations leave out.
  for (const { name, members } of view.has(file) ? angularComponentsIn(view.draft, file) : []) {
    const key = name?.text ?? "_default";
    const types = members.flatMap((member) => (member.name ? [`type Member = ${view.print(member.name)};`] : []));
    declared.set(key, [declared.get(key), ...types].join("\n"));
  }
  return declared;
}
