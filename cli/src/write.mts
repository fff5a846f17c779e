// Writes edited files: all of them, or none.
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { FileChange } from "./text/source.mts";

/** A write that did not happen, reported without a stack trace. */
export class WriteError extends Error {}

/**
 * Every file is written in full beside its original before the first takes its place, so a full disk changes nothing.
 * It never yields, so a signal that has a listener cannot come between two files.
 */
export function writeAll(changes: FileChange[]): void {
  const copies = new Map<FileChange, string>();
  const replaced: FileChange[] = [];
  let current: FileChange | undefined;
  try {
    for (current of changes) copies.set(current, writeBeside(current.file, current.after));
    for (current of changes) if (!isAsBefore(current)) throw new Error("it changed during the run. Run again.");
    for (current of changes) {
      fs.renameSync(copies.get(current)!, current.file);
      replaced.push(current);
    }
  } catch (error) {
    for (const copy of copies.values()) fs.rmSync(copy, { force: true });
    const kept = replaced.filter((change) => !isUndone(change)).map(({ file }) => file);
    const outcome = kept.length > 0 ? `These files keep their edits: ${kept.join(", ")}` : "No file was changed.";
    throw new WriteError(`Cannot write ${current!.file}: ${(error as Error).message}\n${outcome}`);
  }
}

function isAsBefore({ file, before }: FileChange): boolean {
  return before ? fs.readFileSync(file).equals(before) : fs.lstatSync(file, { throwIfNoEntry: false }) === undefined;
}

/** Returns the path of the copy, which has the mode and owner of the file. A new file has the owner of its folder. */
function writeBeside(file: string, bytes: Uint8Array): string {
  const exists = fs.existsSync(file);
  const { mode, uid, gid } = fs.statSync(exists ? file : path.dirname(file));
  // The file's own name may be as long as a name can be.
  const copy = path.join(path.dirname(file), `.${randomBytes(6).toString("hex")}.tmp`);
  const handle = fs.openSync(copy, "wx", exists ? 0o600 : 0o666);
  try {
    try {
      // Unlike one `writeSync`, this goes on after a short write, and so meets the error.
      fs.writeFileSync(handle, bytes);
      // Only the superuser can give a file away. For others, it gets a new owner, as it would in an editor.
      succeeds(() => fs.fchownSync(handle, uid, gid));
      if (exists) fs.fchmodSync(handle, mode);
      fs.fsyncSync(handle);
    } finally {
      fs.closeSync(handle);
    }
    return copy;
  } catch (error) {
    fs.rmSync(copy, { force: true });
    throw error;
  }
}

function isUndone({ file, before }: FileChange): boolean {
  if (!before) return succeeds(() => fs.rmSync(file));
  let copy: string | undefined;
  const isBack = succeeds(() => fs.renameSync((copy = writeBeside(file, before)), file));
  if (!isBack && copy) fs.rmSync(copy, { force: true });
  return isBack;
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
