// Which files may be edited.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { isJavaScript } from "../project/syntax.mts";
import type { Workspace } from "../project/workspace.mts";

/** Why a file must be left alone, if it must. Links are followed, since a write would follow them. */
export function lockOn({ folder, ownFiles, unedited }: Workspace, file: string): string | undefined {
  if (!fs.existsSync(file)) return "it belongs to no file";
  const real = fs.realpathSync(file);
  const relative = path.relative(fs.realpathSync(folder), real);
  if (real.split(path.sep).includes("node_modules")) return "the file is in node_modules";
  if (relative.split(path.sep)[0] === ".." || path.isAbsolute(relative))
    return "the file is outside the project's folder";
  if (!ownFiles.has(file)) return "the file is not a source file";
  if (!isWritable(real)) return "the file is read-only";
  return hasSyntaxErrors(unedited.syntax(file)) ? "the file has syntax errors" : undefined;
}

/** The same for an edit to code. JavaScript has no type arguments, and a JSDoc cast adds parentheses to it. */
export function lockOnCode(workspace: Workspace, file: string): string | undefined {
  return lockOn(workspace, file) ?? (isJavaScript(file) ? "the file is JavaScript" : undefined);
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

function hasSyntaxErrors(file: ts.SourceFile): boolean {
  return (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0;
}
