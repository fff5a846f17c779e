// Which files may be edited.
import fs from "node:fs";
import path from "node:path";
import ts from "../../compilers/typescript.cjs";
import { groupBy } from "../../project/lists.mts";
import { isInside } from "../../project/manifest.mts";
import { commentsIn, isJavaScript } from "../../project/syntax.mts";
import type { Workspace } from "../../project/workspace.mts";

export class Locks {
  private readonly reasons = new Map<string, string | undefined>();
  private namesByRealPath?: Map<string, string[]>;

  constructor(private readonly workspace: Workspace) {}

  /** Why a file must be left alone, if it must. */
  on(file: string): string | undefined {
    if (!this.reasons.has(file)) this.reasons.set(file, this.reasonFor(file));
    return this.reasons.get(file);
  }

  /** The same for an edit to code. JavaScript has no type arguments, and a JSDoc cast adds parentheses to it. */
  onCode(file: string): string | undefined {
    return this.on(file) ?? (isJavaScript(file) ? "the file is JavaScript" : undefined);
  }

  /** Links are followed, since a write would follow them. */
  private reasonFor(file: string): string | undefined {
    const { scope, ownFiles, repositories, unedited } = this.workspace;
    if (!fs.existsSync(file)) return "it belongs to no file";
    const real = fs.realpathSync(file);
    if (real.split(path.sep).includes("node_modules")) return "the file is in node_modules";
    if (!scope.folders.some((folder) => isInside(folder, real))) return "the file is outside the project's folder";
    if (!ownFiles.has(file)) return "the file is not a source file";
    if (!isWritable(real)) return "the file is read-only";
    this.namesByRealPath ??= groupBy(ownFiles, (name) => (fs.existsSync(name) ? fs.realpathSync.native(name) : name));
    if ((this.namesByRealPath.get(real)?.length ?? 1) > 1) return "the file is checked under two names";
    if (repositories.some(({ root, ignores }) => isInside(root, real) && ignores(real)))
      return "the file is git-ignored";
    return lockInText(unedited.syntax(file));
  }
}

function lockInText(file: ts.SourceFile): string | undefined {
  // The parser's own findings, which its published types leave out.
  const { parseDiagnostics, checkJsDirective } = file as ts.SourceFile & {
    parseDiagnostics: unknown[];
    checkJsDirective?: { enabled: boolean };
  };
  if (parseDiagnostics.length > 0) return "the file has syntax errors";
  if (checkJsDirective?.enabled === false) return "the file has @ts-nocheck";
  const mark = /(?<![\w`"'])@generated(?![\w/-])/;
  const isGenerated =
    mark.test(file.text) && commentsIn(file).some(({ pos, end }) => mark.test(file.text.slice(pos, end)));
  return isGenerated ? "the file is marked @generated" : undefined;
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
