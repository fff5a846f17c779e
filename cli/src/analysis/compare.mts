// Checks the projects with the package, and keeps what differs from them without it.
import type ts from "typescript";
import { subtract, type TracedError } from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { Project } from "../check/project.mts";
import { filesAffectedByPackage } from "./affected/package-uses.mts";
import { callFinder, type Call } from "./calls.mts";
import type { PublishedTypes } from "./published-types.mts";
import { regionsReachedFrom } from "./type-flow.mts";

interface Errors {
  /** The errors that are there with the package and without it, in what was checked in full. */
  ownErrors: TracedError[];
  /** Those that the package adds in each project, directives that it leaves unused included. */
  newErrors: TracedError[];
}

export interface Comparison extends Errors {
  calls: Call[];
  /** The code that the changed types flow into. */
  reached: ts.Node[];
  /** Those that are there without the package and gone with it. They cost a check, which a run that edits seldom needs. */
  goneErrors(): TracedError[];
}

const PROGRESS_STEPS = 10;

/**
 * Checks each file under the project that owns it: in full if that is one of `inFull`, and else if the package can
 * affect it. What other projects make of the file is left to the last check.
 */
export function compare(projectSet: ProjectSet, inFull: ReadonlySet<Project>, published: PublishedTypes): Comparison {
  const { state, adoption, ownFiles } = projectSet;
  const [without, withPackage] = [projectSet.view("without"), projectSet.view("with")];
  const findCalls = callFinder(projectSet);
  const projects = projectSet.projects.filter(
    (one) => !adoption.withoutTypes.has(one) && projectSet.filesOwnedBy(one).length > 0,
  );
  const owned = new Map(
    projects.map((one) => [one, projectSet.filesOwnedBy(one).filter((file) => ownFiles.has(file))]),
  );

  // A project's work is done in one visit, while its programs are in memory. Those of the largest stay there.
  const visits = projects.toSorted((left, right) => owned.get(left)!.length - owned.get(right)!.length);
  const found = new Map(
    visits.map((project, index) => {
      const step = `Checking ${project.name} with the package (TypeScript ${project.config.version}), ${index + 1} of ${visits.length}`;
      state.progress(step);
      state.programs.makeRoomFor(project.config);
      const errors = checkProject(projectSet, project, inFull.has(project), published, step);
      return [project, { ...errors, calls: findCalls(owned.get(project)!) }];
    }),
  );
  const inOrder = projects.map((project) => found.get(project)!);
  const calls = inOrder.flatMap((one) => one.calls);
  const newErrors = [
    ...inOrder.flatMap((one) => one.newErrors),
    ...published.errorsIn(withPackage, [...published.files]),
  ];
  for (const error of newErrors) projectSet.watch(error);

  state.progress("Following the changed types");
  const changed = calls.filter(({ gains }) => gains).map(({ node }) => node);
  const reached = regionsReachedFrom(changed, ownFiles, without, withPackage);
  // Any other file has no changed type that could mend an error.
  const reachedFiles = new Set(reached.map((region) => region.getSourceFile().fileName));
  const goneIn = (project: Project): TracedError[] => {
    const before = without.errorsOf(
      project,
      owned.get(project)!.filter((file) => reachedFiles.has(file)),
    );
    return subtract(before, withPackage.errorsOf(project, filesOf(before)));
  };
  let gone: TracedError[] | undefined;
  const ownErrors = inOrder.flatMap((one) => one.ownErrors);
  return { calls, reached, ownErrors, newErrors, goneErrors: () => (gone ??= projects.flatMap(goneIn)) };
}

function checkProject(
  projectSet: ProjectSet,
  project: Project,
  isInFull: boolean,
  published: PublishedTypes,
  step: string,
): Errors {
  const { state, adoption } = projectSet;
  const [without, withPackage] = [projectSet.view("without").of(project), projectSet.view("with").of(project)];
  const files = projectSet.filesOwnedBy(project);
  // What a project loads by itself is part of its build, and the tool's own copy is not.
  const checksPackage = isInFull && adoption.loading && !project.config.facts.options.skipLibCheck;
  const added = checksPackage
    ? [...withPackage.variantOf(project).fileNames()].filter((file) => !project.seen.has(file))
    : [];
  const whole = new Set(isInFull ? ["", ...files, ...added] : []);
  const errors: TracedError[] = [];
  const size = Math.ceil(whole.size / PROGRESS_STEPS);
  for (let done = 0; done < whole.size; done += size) {
    state.progress(step, `${done} of ${whole.size} files`);
    errors.push(...withPackage.errorsOf(project, [...whole].slice(done, done + size)));
  }

  const isShipped = (file: string): boolean => published.mayChange(file);
  const wanted = files.filter((file) => !whole.has(file) || isShipped(file));
  const affected = filesAffectedByPackage(projectSet, project, wanted, projectSet.unedited);
  errors.push(
    ...withPackage.errorsOf(
      project,
      affected.filter((file) => !whole.has(file)),
    ),
  );
  published.watch(affected.filter(isShipped));

  const newErrors = subtract(errors, without.errorsOf(project, filesOf(errors)));
  return { newErrors, ownErrors: subtract(errors, newErrors).filter(({ file }) => whole.has(file)) };
}
