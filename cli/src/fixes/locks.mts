// Which files may be edited.
import fs from "node:fs";
import path from "node:path";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";
import { isUnusedDirective, type TracedError } from "../check/errors.mts";
import type { ProjectSet } from "../check/project-set.mts";
import type { RunState } from "../check/run-state.mts";
import { groupBy, memoize } from "../common/collections.mts";
import { isInNodeModules, realPathOf } from "../common/paths.mts";
import ts from "../compilers/typescript.cjs";
import { hasNoCheckDirective, syntaxErrorsIn } from "../compilers/unpublished.mts";
import type { Shipping } from "../projects/shipments.mts";
import { IS_JAVASCRIPT } from "../text/generated.mts";
import { commentsIn, isJavaScript } from "../text/syntax.mts";
import type { Lock } from "./reasons.mts";

const lockOf = (cause: string | undefined): Lock | undefined => (cause ? { kind: "locked", cause } : undefined);

export class Locks {
  /** Why a file must be left alone, if it must. */
  readonly on = memoize((file: string): Lock | undefined => lockOf(this.causeAgainst(file)));
  private namesByRealPath?: Map<string, string[]>;

  constructor(
    private readonly projectSet: ProjectSet,
    private readonly unchecked: UncheckedCode[],
  ) {}

  /** The same for an edit to code. JavaScript has no type arguments, and a JSDoc cast adds parentheses to it. */
  onCode(file: string): Lock | undefined {
    const component = this.projectSet.unedited.generated(file);
    return this.on(file) ?? lockOf(component ? component.takesNoTypes : isJavaScript(file) ? IS_JAVASCRIPT : undefined);
  }

  /** The same for the removal of a cast or directive, which whoever compiles the file without the package may need. */
  onRemoval(file: string): Lock | undefined {
    const { state } = this.projectSet;
    const needing = this.unchecked.find(({ kind, cause, mayImport }) => kind === "config" && cause && mayImport(file));
    return (
      this.on(file) ??
      lockOf(lockOnShipped(state, state.shipments.ofSource(state.pathOf(file)))) ??
      (needing && { kind: "unchecked-config", config: state.nameOf(needing.files[0]!) })
    );
  }

  /** True for the error of an unused directive that can be deleted. Any other needs a loosened call. */
  readonly goesWithDirective = (error: TracedError): boolean => isUnusedDirective(error) && !this.onRemoval(error.file);

  private causeAgainst(file: string): string | undefined {
    const { state, sourceFiles, unedited } = this.projectSet;
    const written = state.pathOf(file);
    if (!fs.existsSync(written)) return "is not on the disk";
    const onDisk = lockOnDisk(state, written);
    if (onDisk) return onDisk;
    if (!sourceFiles.has(file)) return "is not a source file";
    this.namesByRealPath ??= groupBy(sourceFiles, (name) => realPathOf(state.pathOf(name)));
    if ((this.namesByRealPath.get(realPathOf(written))?.length ?? 1) > 1) return "is checked under two names";
    const isMarkedInMarkup =
      written !== file && (state.source(written).text.match(/<!--[^]*?-->/g) ?? []).some((one) => MARK.test(one));
    return isMarkedInMarkup ? IS_MARKED : lockInText(unedited.syntax(file));
  }
}

const READ_ONLY = "is read-only";
const NOT_UTF8 = "is not UTF-8";

/** A user can lift these at once. */
export const PASSING_LOCKS = [READ_ONLY, NOT_UTF8];

export const OUTSIDE = "is outside the project's folder";

/** What keeps any file from being written or made. Links are followed, since a write would follow them. */
export function lockOnDisk(state: RunState, file: string): string | undefined {
  const exists = fs.existsSync(file);
  const real = realPathOf(file);
  if (isInNodeModules(real)) return "is in node_modules";
  if (!state.isInNamedFolder(real)) return OUTSIDE;
  if (!isWritable(exists ? real : path.dirname(real))) return READ_ONLY;
  if (!state.source(file).isUtf8) return NOT_UTF8;
  return state.ignores(real) ? "is git-ignored" : lockOnShipped(state, state.shipments.ofTemplate(real));
}

export function lockOnShipped(state: RunState, shipping: Shipping | undefined): string | undefined {
  if (!shipping) return undefined;
  return `is published through "${shipping.field}" in ${state.nameOf(shipping.manifestFile)} (if it is not, add "private": true there)`;
}

const MARK = /(?<![\w`"'])@generated(?![\w/-])/;
const IS_MARKED = "is marked @generated";

function lockInText(file: ts.SourceFile): string | undefined {
  if (syntaxErrorsIn(file) > 0) return "has syntax errors";
  if (hasNoCheckDirective(file)) return "has @ts-nocheck";
  const isMarked =
    MARK.test(file.text) && commentsIn(file).some(({ pos, end }) => MARK.test(file.text.slice(pos, end)));
  return isMarked ? IS_MARKED : undefined;
}

function isWritable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    // The superuser passes that test on any file.
    return (fs.statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
