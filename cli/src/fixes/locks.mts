// Which files may be edited.
import fs from "node:fs";
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { groupBy, memoize } from "../common/collections.mts";
import { isInNodeModules, isInside, realPathOf } from "../common/manifest.mts";
import type { RunState } from "../check/run-state.mts";
import { commentsIn, syntaxErrorsIn } from "../text/syntax.mts";
import type { ProjectSet } from "../check/project-set.mts";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";

export class Locks {
  /** Why a file must be left alone, if it must. */
  readonly on = memoize((file: string): string | undefined => this.reasonFor(file));
  private namesByRealPath?: Map<string, string[]>;

  /** `unchecked` is the code that the run does not check. */
  constructor(
    private readonly projectSet: ProjectSet,
    private readonly unchecked: UncheckedCode[],
  ) {}

  /** The same for an edit to code. JavaScript has no type arguments, and a JSDoc cast adds parentheses to it. */
  onCode(file: string): string | undefined {
    return this.on(file) ?? (this.projectSet.unedited.isTypeScript(file) ? undefined : "the file is JavaScript");
  }

  /** The same for the removal of a cast or directive, which a config that cannot be given the package may need. */
  onRemoval(file: string): string | undefined {
    const needing = this.unchecked.find(({ kind, cause, mayImport }) => kind === "config" && cause && mayImport(file));
    return needing && `${this.projectSet.state.nameOf(needing.files[0]!)} reaches the file, and cannot be checked`;
  }

  private reasonFor(file: string): string | undefined {
    const { state, ownFiles, unedited } = this.projectSet;
    const written = state.pathOf(file);
    if (!fs.existsSync(written)) return "it belongs to no file";
    const onDisk = lockOnDisk(state, written);
    if (onDisk) return `the file ${onDisk}`;
    if (!ownFiles.has(file)) return "the file is not a source file";
    this.namesByRealPath ??= groupBy(ownFiles, (name) => realPathOf(state.pathOf(name)));
    if ((this.namesByRealPath.get(realPathOf(written))?.length ?? 1) > 1) return "the file is checked under two names";
    const isMarkedInMarkup =
      written !== file && (state.source(written).text.match(/<!--[^]*?-->/g) ?? []).some((one) => MARK.test(one));
    return isMarkedInMarkup ? IS_MARKED : lockInText(unedited.syntax(file));
  }
}

export const READ_ONLY = "is read-only";

/** What keeps any file from being written or made. Links are followed, since a write would follow them. */
export function lockOnDisk(state: RunState, file: string): string | undefined {
  const exists = fs.existsSync(file);
  const real = realPathOf(file);
  if (isInNodeModules(real)) return "is in node_modules";
  if (!state.folders.some((folder) => isInside(folder, real))) return "is outside the project's folder";
  if (!isWritable(exists ? real : path.dirname(real))) return READ_ONLY;
  return state.ignores(real) ? "is git-ignored" : undefined;
}

const MARK = /(?<![\w`"'])@generated(?![\w/-])/;
const IS_MARKED = "the file is marked @generated";

export function lockInText(file: ts.SourceFile): string | undefined {
  if (syntaxErrorsIn(file) > 0) return "the file has syntax errors";
  // The published types leave this out.
  const { checkJsDirective } = file as ts.SourceFile & { checkJsDirective?: { enabled: boolean } };
  if (checkJsDirective?.enabled === false) return "the file has @ts-nocheck";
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
