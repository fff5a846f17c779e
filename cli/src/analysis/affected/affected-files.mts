// Finds the files of a project whose errors can differ between two views, so that no other need be checked again.
// As in `tsc --incremental`, a change spreads only where it shows in a file's declarations. Here it spreads by name.
import { groupBy } from "../../common/collections.mts";
import type { Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import type { View } from "../../check/view.mts";
import { ChangedDeclarations, mentionsOfHiddenNames } from "./changed-declarations.mts";
import { changesSeenBy, type Changes } from "./changed-imports.mts";

export interface Question {
  project: Project;
  /** The files whose errors are of interest. */
  wanted: string[];
  /** The files that the change is in. */
  seeds: string[];
  /** Global names whose types have changed. */
  globals?: string[];
  before: View;
  after: View;
}

export function affectedFiles(state: RunState, question: Question): string[] {
  const { project, wanted, seeds, globals = [] } = question;
  if (wanted.length === 0 || seeds.length === 0) return [];
  const [before, after] = [question.before.of(project), question.after.of(project)];
  const affected = new Set(seeds);
  const isComplete = (): boolean => wanted.every((file) => affected.has(file));
  const importsOf = (file: string): Map<string, string> => after.variantOf(project).importsOf(file);
  const changes: Changes = { exports: new Map(), names: new Set(globals) };
  const compared: ChangedDeclarations[] = [];
  let importers: Map<string, { file: string }[]> | undefined;

  for (let wave = seeds; wave.length > 0 && !isComplete();) {
    // A view costs a program each time that it follows the other, so each is asked for the whole wave.
    const earlier = wave.map((file) => before.declarationText(file));
    for (const [index, file] of wave.entries())
      compared.push(new ChangedDeclarations(after.draft.syntax(file), earlier[index], after.declarationText(file)));
    while (compared.filter((one) => one.update(changes, importsOf)).length > 0);
    if (compared.some(({ changesGlobal }) => changesGlobal)) return wanted;

    const hidden = mentionsOfHiddenNames(
      wave.map((file) => after.draft.syntax(file)),
      project.config.facts.options,
    );
    const next = new Set(hidden ? [...project.code].filter((file) => hidden.test(after.draft.text(file))) : []);
    for (const changed of changes.exports.keys()) {
      importers ??= groupBy(
        [...project.code].flatMap((file) => [...importsOf(file).values()].map((target) => ({ file, target }))),
        ({ target }) => target,
      );
      for (const { file } of importers.get(changed) ?? [])
        if (!affected.has(file) && changesSeenBy(after.draft.syntax(file), importsOf(file), changes).seesAny)
          next.add(file);
    }
    wave = [...next].filter((file) => !affected.has(file));
    for (const file of wave) affected.add(file);
  }
  // A file may leave the program with its last import, and take its globals along.
  const remaining = after.variantOf(project).fileNames();
  const hasLostGlobals = [...before.variantOf(project).fileNames()].some(
    (file) => !remaining.has(file) && state.declaresGlobals(file),
  );
  return hasLostGlobals ? wanted : wanted.filter((file) => affected.has(file));
}
