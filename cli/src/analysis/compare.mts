// A first look at the projects with the package: their calls, and the errors near those. The full check comes later.
import type ts from "typescript";
import { subtract, type TracedError } from "../check/errors.mts";
import { filesOf, type ProjectSet } from "../check/project-set.mts";
import type { Project } from "../check/project.mts";
import { callFinder, fileOfCall, type Call } from "./calls.mts";
import { errorsOfPackageAt } from "./full-check.mts";
import type { PublishedTypes } from "./published-types.mts";
import { regionsReachedFrom } from "./type-flow.mts";

export interface Comparison {
  calls: Call[];
  /** The code that the changed types flow into. */
  reached: ts.Node[];
  /** The errors that the package adds there, directives that it leaves unused included. */
  newErrors: TracedError[];
  /** Those that are there without the package and gone with it. They cost a check, which a run that edits seldom needs. */
  goneErrors(): TracedError[];
}

export function compare(projectSet: ProjectSet, published: PublishedTypes): Comparison {
  const { state, sourceFiles, owners } = projectSet;
  const [without, withPackage] = [projectSet.view("without"), projectSet.view("with")];
  const findCalls = callFinder(projectSet);
  const sourcesOf = (project: Project): string[] =>
    projectSet.filesOwnedBy(project).filter((file) => sourceFiles.has(file));

  // A project's work is done in one visit, while its programs are in memory. Those of the largest stay there.
  const visits = owners.toSorted((left, right) => sourcesOf(left).length - sourcesOf(right).length);
  const found = new Map(
    visits.map((project, index) => {
      state.progress(`Finding the calls in ${project.name}, ${index + 1} of ${visits.length}`);
      state.programs.makeRoomFor(project.config);
      // How a type is printed depends on what was checked before, so both programs are asked this first.
      published.noteChangesIn(sourcesOf(project));
      const calls = findCalls(sourcesOf(project));
      // Their errors are asked for again below, and then need no program.
      withPackage.errorsOf(project, [...new Set(calls.filter(({ gains }) => gains).map(fileOfCall))]);
      return [project, calls];
    }),
  );
  const calls = owners.flatMap((project) => found.get(project)!);

  state.progress("Following the changed types");
  const changed = calls.filter(({ gains }) => gains).map(({ node }) => node);
  const reached = regionsReachedFrom(changed, sourceFiles, without, withPackage);
  const reachedFiles = new Set(reached.map((region) => region.getSourceFile().fileName));
  const reachedIn = (project: Project): string[] => sourcesOf(project).filter((file) => reachedFiles.has(file));
  const places = owners.flatMap((project) => reachedIn(project).map((file) => ({ project, file })));
  const newErrors = [
    ...errorsOfPackageAt(projectSet, places),
    ...published.errorsIn(withPackage, [...published.files]),
  ];

  const goneIn = (project: Project): TracedError[] => {
    const before = without.errorsOf(project, reachedIn(project));
    return subtract(before, withPackage.errorsOf(project, filesOf(before)));
  };
  let gone: TracedError[] | undefined;
  return { calls, reached, newErrors, goneErrors: () => (gone ??= owners.flatMap(goneIn)) };
}
