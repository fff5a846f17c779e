import fs from "node:fs";
import path from "node:path";

/** A folder and those above it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  return folder === path.dirname(folder) ? [folder] : [folder, ...foldersFrom(path.dirname(folder))];
}

export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}

export function isInNodeModules(file: string): boolean {
  return /(^|[\\/])node_modules([\\/]|$)/.test(file);
}

/** With links resolved, also for a file that is yet to be made. */
export function realPathOf(file: string): string {
  return fs.existsSync(file) ? fs.realpathSync(file) : path.join(realPathOf(path.dirname(file)), path.basename(file));
}

/** A path as the compilers spell it. They take a backslash for a slash on every system. */
export function withSlashes(file: string): string {
  return file.replaceAll("\\", "/");
}
