// The check of the edits as a whole. Each project checks the files that they can affect, and no others.
import { subtract, type TracedError } from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { Project } from "../check/project.mts";
import { groupBy } from "../common/collections.mts";
import type { Draft } from "../text/draft.mts";
import { affectedFiles } from "./affected/affected-files.mts";
import { filesAffectedByPackage } from "./affected/package-uses.mts";
import { isAboutPublishing } from "./published-types.mts";

/** The errors that the projects have after some edits, and lacked without the package. `known` are those before the edits. */
export function errorsAfter(projectSet: ProjectSet, draft: Draft, known: TracedError[]): TracedError[] {
  const { state, adoption } = projectSet;
  const [before, after] = [projectSet.view("with"), projectSet.view("with", draft)];
  const errors = known.filter((error) => !isAboutPublishing(error));
  const editedIn = ({ code }: Project): string[] => draft.editedFiles.filter((file) => code.has(file));
  // Such a project has yet to check another's files with the package, and does so now, with the edits in place.
  const sharesFiles = (project: Project): boolean =>
    !adoption.withoutTypes.has(project) &&
    projectSet.filesCheckedBy(project).length > projectSet.filesOwnedBy(project).length;
  const projects = projectSet.projects.filter(
    (project) =>
      sharesFiles(project) || (editedIn(project).length > 0 && projectSet.filesCheckedBy(project).length > 0),
  );

  const found = projects.flatMap((project, index) => {
    state.progress(`Checking ${project.name} after the edits, ${index + 1} of ${projects.length}`);
    state.programs.makeRoomFor(project.config);
    const wanted = projectSet.filesCheckedBy(project);
    const earlier = errors.filter((error) => error.project === project);
    if (sharesFiles(project)) {
      const files = new Set([...filesAffectedByPackage(projectSet, project, wanted, draft), ...filesOf(earlier)]);
      return projectSet.withoutOwnErrors(after.errorsOf(project, [...files]));
    }
    const affected = new Set(affectedFiles(state, { project, wanted, seeds: editedIn(project), before, after }));
    const unchanged = earlier.filter(({ file }) => !affected.has(file));
    return [...unchanged, ...projectSet.withoutOwnErrors(after.errorsOf(project, [...affected]))];
  });
  return [...errors.filter(({ project }) => !projects.includes(project)), ...found];
}

/** The errors that the package adds, before any edit, to the files and projects that have some errors. */
export function errorsOfPackageAt(projectSet: ProjectSet, errors: TracedError[]): TracedError[] {
  return [...groupBy(errors, ({ project }) => project)].flatMap(([project, some]) => {
    const present = projectSet.view("with").errorsOf(project, filesOf(some));
    return subtract(present, projectSet.view("without").errorsOf(project, filesOf(present)));
  });
}
