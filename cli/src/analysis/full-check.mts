// The check that a run rests on. It follows no type: each project checks all its files, as they will be on the disk.
import { Likeness } from "../check/alike.mts";
import { subtract, type TracedError } from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { Project } from "../check/project.mts";
import type { View } from "../check/view.mts";
import { groupBy, memoize } from "../common/collections.mts";
import { WHOLE_PROGRAM } from "../compilers/compiler.mts";
import type { Draft } from "../text/draft.mts";

export interface Verdict {
  /** The errors that the projects lacked before the run. */
  added: TracedError[];
  /** Those that they had anyway. */
  own: TracedError[];
}

const PROGRESS_STEPS = 10;

export function checkInFull(projectSet: ProjectSet, draft: Draft): Verdict {
  const { state, adoption } = projectSet;
  const [before, after] = [projectSet.view("without"), projectSet.view("with", draft)];
  const isUntouched = (project: Project): boolean =>
    adoption.withoutTypes.has(project) && after.variantOf(project) === before.variantOf(project);
  const projects = projectSet.projects.filter((project) => !isUntouched(project));
  const filesAfter = (project: Project): Set<string> => after.variantOf(project).fileNames();

  const first = checkEach(projectSet, after, projects, (project) => {
    // What a project loads by itself is part of its build, and the tool's own copy is not.
    const checksPackage = adoption.loading && !project.config.facts.options.skipLibCheck;
    const gained = checksPackage ? [...filesAfter(project)].filter((file) => !project.programFiles.has(file)) : [];
    return [WHOLE_PROGRAM, ...projectSet.filesCheckedBy(project), ...gained];
  });

  // Two projects that shared a check are alike no more if the edits take a file of globals from one.
  const likeness = new Likeness(state, adoption, filesAfter);
  const leftOverIn = memoize((project: Project): string[] =>
    [...project.checkedFiles].filter(
      (file) => !projectSet.checkersOf(file).some((other) => likeness.checkAlike(project, other)),
    ),
  );
  const parted = projects.filter((project) => leftOverIn(project).length > 0);
  const second = checkEach(projectSet, after, parted, leftOverIn);
  return { added: [...first.added, ...second.added], own: [...first.own, ...second.own] };
}

/** The errors that the package adds before any edit, in all the files that some projects own. */
export function errorsOfPackageIn(projectSet: ProjectSet, projects: Project[]): TracedError[] {
  return checkEach(projectSet, projectSet.view("with"), projects, projectSet.filesOwnedBy).added;
}

/** The same for some files, each as one project sees it. */
export function errorsOfPackageAt(projectSet: ProjectSet, places: { project: Project; file: string }[]): TracedError[] {
  return [...groupBy(places, ({ project }) => project)].flatMap(([project, some]) => {
    const present = projectSet.view("with").errorsOf(project, filesOf(some));
    return subtract(present, projectSet.view("without").errorsOf(project, filesOf(present)));
  });
}

function checkEach(
  projectSet: ProjectSet,
  view: View,
  projects: Project[],
  filesToCheck: (project: Project) => string[],
): Verdict {
  const { progress, programs } = projectSet.state;
  const subject = view.draft === projectSet.unedited ? "the package" : "the edits";
  const verdicts = projects.map((project, index) => {
    const step = `Checking ${project.name} with ${subject} (TypeScript ${project.config.version}), ${index + 1} of ${projects.length}`;
    progress(step);
    programs.makeRoomFor(project.config);
    const files = filesToCheck(project);
    const errors: TracedError[] = [];
    const size = Math.ceil(files.length / PROGRESS_STEPS);
    for (let done = 0; done < files.length; done += size) {
      progress(step, `${done} of ${files.length} files`);
      errors.push(...view.errorsOf(project, files.slice(done, done + size)));
    }
    // A checker that has seen every file holds most of the run's memory.
    programs.drop(project.config);
    const added = addedAmong(projectSet, project, errors);
    programs.drop(project.config);
    return { added, own: subtract(errors, added) };
  });
  return { added: verdicts.flatMap(({ added }) => added), own: verdicts.flatMap(({ own }) => own) };
}

function addedAmong(projectSet: ProjectSet, project: Project, errors: TracedError[]): TracedError[] {
  // In a project that loads the package already, an error that only the package takes away is new too.
  if (project.loaded.length > 0) return projectSet.withoutOwnErrors(errors);
  return subtract(errors, projectSet.view("without").errorsOf(project, filesOf(errors)));
}
