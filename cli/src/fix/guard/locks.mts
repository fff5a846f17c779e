// Which files may be edited.
import fs from "node:fs";
import path from "node:path";
import ts from "../../compilers/typescript.cjs";
import { groupBy, remembered } from "../../project/lists.mts";
import { isInNodeModules, isInside, realPathOf } from "../../project/manifest.mts";
import type { Scope } from "../../project/scope.mts";
import { commentsIn, syntaxErrorsIn } from "../../project/syntax.mts";
import type { Workspace } from "../../project/workspace.mts";
import type { Outsider } from "../../survey/unchecked/outsider.mts";

export class Locks {
  /** Why a file must be left alone, if it must. */
  readonly on = remembered((file: string): string | undefined => this.reasonFor(file));
  private namesByRealPath?: Map<string, string[]>;

  /** `unchecked` is the code that the run does not check. */
  constructor(
    private readonly workspace: Workspace,
    private readonly unchecked: Outsider[],
  ) {}

  /** The same for an edit to code. JavaScript has no type arguments, and a JSDoc cast adds parentheses to it. */
  onCode(file: string): string | undefined {
    return this.on(file) ?? (this.workspace.unedited.isTypeScript(file) ? undefined : "the file is JavaScript");
  }

  /** The same for the removal of a cast or directive, which a config that cannot be given the package may need. */
  onRemoval(file: string): string | undefined {
    const needing = this.unchecked.find(({ kind, cause, mayImport }) => kind === "config" && cause && mayImport(file));
    return needing && `${this.workspace.scope.nameOf(needing.files[0]!)} reaches the file, and cannot be checked`;
  }

  private reasonFor(file: string): string | undefined {
    const { scope, ownFiles, unedited } = this.workspace;
    const written = scope.pathOf(file);
    if (!fs.existsSync(written)) return "it belongs to no file";
    const onDisk = lockOnDisk(scope, written);
    if (onDisk) return `the file ${onDisk}`;
    if (!ownFiles.has(file)) return "the file is not a source file";
    this.namesByRealPath ??= groupBy(ownFiles, (name) => realPathOf(scope.pathOf(name)));
    if ((this.namesByRealPath.get(realPathOf(written))?.length ?? 1) > 1) return "the file is checked under two names";
    const isMarkedInMarkup =
      written !== file && (scope.source(written).text.match(/<!--[^]*?-->/g) ?? []).some((one) => MARK.test(one));
    return isMarkedInMarkup ? IS_MARKED : lockInText(unedited.syntax(file));
  }
}

export const READ_ONLY = "is read-only";

/** What keeps any file from being written or made. Links are followed, since a write would follow them. */
export function lockOnDisk(scope: Scope, file: string): string | undefined {
  const exists = fs.existsSync(file);
  const real = realPathOf(file);
  if (isInNodeModules(real)) return "is in node_modules";
  if (!scope.folders.some((folder) => isInside(folder, real))) return "is outside the project's folder";
  if (!isWritable(exists ? real : path.dirname(real))) return READ_ONLY;
  return scope.ignores(real) ? "is git-ignored" : undefined;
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
