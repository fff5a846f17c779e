// Turns what a run has found and planned into plain data, which holds no syntax tree and no program.
import { fileOfCall } from "../../analysis/calls.mts";
import { gainsEntries } from "../../check/adoption.mts";
import {
  distinct,
  isAtSamePlace,
  isErrorInCode,
  isImportOfEmbeddedCode,
  isUnresolvedImport,
  type TracedError,
} from "../../check/errors.mts";
import type { RunState } from "../../check/run-state.mts";
import { groupBy } from "../../common/collections.mts";
import { packageAround } from "../../common/manifest.mts";
import { foldersFrom, isInside, realPathOf } from "../../common/paths.mts";
import type { Texts } from "../../compilers/compiler.mts";
import { formatCommandsFor } from "../../projects/formatters.mts";
import { bringsTypesPackage } from "../../projects/publishing.mts";
import type { Draft } from "../../text/draft.mts";
import { bytesWith, type FileChange } from "../../text/source.mts";
import { isJavaScript, spanOf } from "../../text/syntax.mts";
import { entriesWithout } from "../../types-package/entries.mts";
import type { Loosened } from "../../fixes/loosen/loosen.mts";
import type { Findings, Plan, Untrusted } from "../plan.mts";
import type { LoosenedEntry, OwnErrors, Refusal, Result, RunOptions } from "../result.mts";
import { describeLoading } from "./describe-loading.mts";
import { describeCommands, Places } from "./places.mts";
import { warningsOn } from "./warnings.mts";

export async function describe(findings: Findings, plan: Plan, options: RunOptions): Promise<Result> {
  const { projectSet, comparison, unchecked, published, loading } = findings;
  const { state, unedited, adoption, projects } = projectSet;
  const isWritten = options.action === "fix";
  // What is left for the user to look at is given where it stands now.
  const [before, now] = [new Places(state, unedited), new Places(state, isWritten ? plan.draft : unedited)];
  const changes = changesIn(state, new Map([...plan.draft.texts, ...loading.draft.texts]));
  const changesTypes =
    comparison.calls.some(({ gains }) => gains) || projects.some((one) => gainsEntries(adoption, one));
  // An edit to a config keeps its layout, which a formatter might change.
  const sources = [...plan.draft.texts.keys()].sort().map(realPathOf);
  const format = options.action === "report" ? [] : await formatCommandsFor(sources);
  const edited = projectSet.view("with", plan.draft);
  const holdsAll = (folder: string): boolean => changes.every(({ file }) => isInside(folder, file));
  return {
    kind: "result",
    checkedFiles: projectSet.sourceFiles.size,
    calls: comparison.calls.map((call) => before.call(call)),
    newErrors: distinct(plan.newErrors).filter(isErrorInCode).length,
    goneErrors: isWritten ? 0 : comparison.goneErrors().length,
    ownErrors: ownErrorsOf(findings, plan, before),
    loosened: plan.loosened.map((one) => describeLoosened(one, unedited, before)),
    left: plan.left.map(({ error, call, reason }) => ({
      error: now.error(error),
      call: call && { ...now.call(call), isInJavaScript: isJavaScript(fileOfCall(call)) },
      reason,
    })),
    possibleBugs: plan.possibleBugs.map((bug) => ({
      place: now.at(bug.error.file, bug.error.origin.end),
      message: bug.message,
      isHidden: !plan.left.some(({ error }) => isAtSamePlace(error, bug.error)),
      hasComment: plan.commented.has(bug),
    })),
    casts: plan.casts.map(({ file, start, target, stays }) => ({ place: before.at(file, start), target, stays })),
    directives: plan.directives.map(({ file, start, name }) => ({ place: before.at(file, start), name })),
    unchecked: unchecked.map(({ kind, files, cause, checker, isInBuild, mayImport }) => ({
      kind,
      files: files.map((file) => state.nameOf(state.pathOf(file))),
      cause,
      checker,
      isAtRisk: (isInBuild && changesTypes) || plan.draft.editedFiles.some(mayImport),
    })),
    changedDeclarations: [...published.files].sort().flatMap((file) => {
      const changed = published.changesIn(edited, file);
      const namesPackage = changed.some((one) => one.namesPackage) && !bringsTypesPackage(packageAround(file));
      return changed.length > 0 ? [{ file: state.nameOf(state.pathOf(file)), namesPackage }] : [];
    }),
    ownOverloads: findings.ownOverloads.map((one) => ({ ...one, file: state.nameOf(one.file) })),
    warnings: warningsOn(projectSet),
    loading: await describeLoading(findings, plan, options),
    format: describeCommands(state, format),
    changes,
    patchRoot: [state.base, ...foldersFrom(state.repositories[0]!.root)].find(holdsAll)!,
  };
}

/** For a project whose own overloads leave errors that no edit mends. */
export function refusalOver({ projectSet, ownOverloads }: Findings, { left }: Plan): Refusal {
  const { state, unedited, projects, adoption } = projectSet;
  const places = new Places(state, unedited);
  return {
    kind: "own-overloads",
    overloads: ownOverloads.map((one) => ({ ...one, file: state.nameOf(one.file) })),
    errors: left.map(({ error }) => places.error(error)),
    otherEntries: entriesWithout(
      projects.flatMap(adoption.wantedBy),
      ownOverloads.flatMap(({ methods }) => methods),
    ),
  };
}

export function refusalOfEdits({ projectSet }: Findings, { broken }: Untrusted): Refusal {
  const places = new Places(projectSet.state, projectSet.unedited);
  return { kind: "untrusted", errors: distinct(broken).map((error) => places.error(error)) };
}

function changesIn(state: RunState, texts: Texts): FileChange[] {
  return [...texts.keys()].sort().map((file) => {
    const source = state.source(file);
    return { file: realPathOf(file), before: source.bytes, after: bytesWith(source, texts.get(file)!) };
  });
}

function describeLoosened({ call, edits, errors }: Loosened, unedited: Draft, places: Places): LoosenedEntry {
  const span = spanOf(call.node);
  const atCall = edits.filter(({ start, end }) => span.start <= start && end <= span.end);
  const [before, after] = [unedited.written(span), unedited.with(atCall).writtenFile(span.file)];
  return {
    call: places.call(call),
    text: after.slice(before.start, before.end + after.length - before.text.length),
    errors: errors.filter((error) => !error.unpublishable).map((error) => places.error(error)),
    exports: errors.flatMap(({ unpublishable, message }) =>
      unpublishable ? [{ name: message, wrong: unpublishable }] : [],
    ),
  };
}

function ownErrorsOf({ projectSet }: Findings, { ownErrors }: Plan, places: Places): OwnErrors | undefined {
  // The build does not check the files that a config leaves out, and a file counts under its owner.
  const counts = ({ project, file }: TracedError): boolean =>
    !project.config.isForUnlistedFiles &&
    projectSet.owners.includes(project) &&
    (projectSet.ownerOf(file) ?? project) === project;
  // The project's own checker resolves these, and the lines on unchecked code say so.
  const errors = distinct(ownErrors.filter(counts)).filter((error) => !isImportOfEmbeddedCode(error));
  const unresolved = errors.filter(isUnresolvedImport);
  const all = [...new Set([...unresolved, ...errors])].map((error) => places.error(error));
  // They may all be in a config that the project's own build never checks.
  const hasSeveral = projectSet.projects.filter(({ config }) => !config.isForUnlistedFiles).length > 1;
  const byProject = [...groupBy(hasSeveral ? errors : [], ({ project }) => project.name)]
    .map(([project, { length }]) => ({ project, count: length }))
    .sort((left, right) => right.count - left.count);
  return all.length > 0 ? { all, unresolvedImports: unresolved.length, byProject } : undefined;
}
