// Compares what files export, by their declarations. If no edited file's differ, neither do those of its importers.
import path from "node:path";
import { emitsDeclarations } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import { groupBy } from "../common/collections.mts";
import { foldersFrom, manifestIn } from "../common/manifest.mts";
import { descendants, parse } from "../text/syntax.mts";
import type { View } from "../check/view.mts";
import type { ProjectSet } from "../check/project-set.mts";
import { readTheSame } from "../analysis/calls.mts";
import { codeBehind } from "../analysis/trace.mts";
import { angularComponentsIn } from "../analysis/unchecked/angular.mts";
import type { Objection } from "./objection.mts";

/** The declarations of some files, by top-level name. A file whose declarations cannot be had has none. */
export type Exports = Map<string, Map<string, string> | undefined>;

export function hasDeclarationsEmitted({ projects }: ProjectSet, file: string): boolean {
  return projects.some(({ files, config }) => files.has(file) && emitsDeclarations(config.facts.options));
}

/** A bundler may emit the declarations of a library whose config does not. */
export function isInTypedLibrary(file: string): boolean {
  const manifest = foldersFrom(path.dirname(file)).map(manifestIn).find(Boolean);
  return /\.d\.[cm]?ts"/.test(JSON.stringify([manifest?.types, manifest?.typings, manifest?.exports]));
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
      const [sources, unedited] = [byName(draft.syntax(file)), byName(projectSet.unedited.syntax(file))];
      const isAccepted = ([name, text]: [string, string]): boolean => {
        // Older compilers order a union by what they checked first, which is no change unless an edit is near.
        const mustBeExact =
          textOf(sources.get(name)) !== textOf(unedited.get(name)) && hasDeclarationsEmitted(projectSet, file);
        const others = accepted.map((exports) => exports.get(file)?.get(name) ?? "");
        return others.some((other) => (mustBeExact ? other === text : readTheSame(other, text)));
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
  const declared = new Map([...byName(parse("exports.d.ts", text))].map(([name, all]) => [name, textOf(all)]));
  // A template also sees the members that declarations leave out.
  for (const { name, members } of view.has(file) ? angularComponentsIn(view.draft, file) : []) {
    const key = name?.text ?? "_default";
    const types = members.flatMap((member) => (member.name ? [view.print(member.name)] : []));
    declared.set(key, [declared.get(key), ...types].join("\n"));
  }
  return declared;
}

function textOf(statements: ts.Statement[] = []): string {
  return statements.map((statement) => statement.getText()).join("\n");
}

/** Imports and export lists follow from the rest. */
function byName({ statements }: ts.SourceFile): Map<string, ts.Statement[]> {
  const declaring = statements.filter((one) => !ts.isImportDeclaration(one) && !ts.isExportDeclaration(one));
  return groupBy(declaring, (statement) => {
    const { name } = (
      ts.isVariableStatement(statement) ? (statement.declarationList.declarations[0] ?? {}) : statement
    ) as { name?: ts.Node };
    // The compiler declares the value of `export default` under this name.
    return (name && descendants(name, ts.isIdentifier)[0]?.text) ?? "_default";
  });
}
