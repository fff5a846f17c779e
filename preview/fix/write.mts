// Writes a draft to disk: every file, or none.
import fs from "node:fs";
import writeFileAtomic from "write-file-atomic";
import type { Draft } from "../project/draft.mts";
import type { Workspace } from "../project/workspace.mts";

/** A write that did not happen, reported without a stack trace. */
export class WriteError extends Error {}

const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Each file is written beside itself and then renamed, so even a crash leaves it whole. */
export function writeDraft(
  workspace: Workspace,
  draft: Draft,
  write: (file: string, bytes: Buffer) => void = writeFileAtomic.sync,
): void {
  const files = draft.editedFiles.map((file) => ({ file, source: workspace.source(file) }));
  const stale = files.find(({ file, source }) => !fs.existsSync(file) || !fs.readFileSync(file).equals(source.bytes));
  if (stale) throw new WriteError(`${stale.file} changed during the run, so nothing was written. Run it again.`);

  // While a signal has a listener, it cannot end the process between two files.
  const hold = (): void => {};
  for (const signal of INTERRUPTS) process.on(signal, hold);
  const written: typeof files = [];
  try {
    for (const { file, source } of files) {
      write(file, source.encode(draft.text(file)));
      written.push({ file, source });
    }
  } catch (error) {
    const kept = written
      .filter(({ file, source }) => !succeeds(() => write(file, source.bytes)))
      .map(({ file }) => file);
    const outcome = kept.length > 0 ? `These files keep their edits: ${kept.join(", ")}` : "No file was changed.";
    throw new WriteError(`Cannot write ${files[written.length]!.file}: ${(error as Error).message}\n${outcome}`);
  } finally {
    for (const signal of INTERRUPTS) process.off(signal, hold);
  }
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
