// The files that the classic compiler has parsed. All configs of a run share them, so each text is parsed once.
import type ts from "typescript";

/** Files that no program holds are kept until all texts together are this long. A syntax tree is some ten times its text. */
const MAX_TEXT = 40e6;

/** Besides the first text of a file, so many of its latest are kept. */
const RECENT_TEXTS = 2;

interface Entry {
  versions: ts.SourceFile[];
  users: Set<object>;
}

/** It never changes, so it outlives a run. */
const standardLibrary = new Map<string, ts.SourceFile | undefined>();

export class ParsedFiles {
  /** The one that was used last comes last. */
  private readonly entries = new Map<string, Entry>();

  constructor(private readonly api: typeof ts) {}

  library(key: string, parse: () => ts.SourceFile | undefined): ts.SourceFile | undefined {
    const full = `${this.api.version} ${key}`;
    if (!standardLibrary.has(full)) standardLibrary.set(full, parse());
    return standardLibrary.get(full);
  }

  /** `key` names the file and the options that bear on parsing it. `text` is given if it is not that on the disk. */
  get(
    user: object,
    key: string,
    text: string | undefined,
    parse: () => ts.SourceFile | undefined,
  ): ts.SourceFile | undefined {
    const full = text === undefined ? key : `edited ${key}`;
    const entry = this.entries.get(full) ?? { versions: [], users: new Set() };
    this.entries.delete(full);
    this.entries.set(full, entry);
    entry.users.add(user);
    const known = entry.versions.find((file) => text === undefined || file.text === text);
    if (known) return known;
    const parsed = parse();
    if (parsed)
      entry.versions = [...entry.versions.slice(0, 1), ...entry.versions.slice(1).slice(1 - RECENT_TEXTS), parsed];
    return parsed;
  }

  release(user: object): void {
    const lengthOf = ({ versions }: Entry): number => versions.reduce((sum, { text }) => sum + text.length, 0);
    let total = 0;
    for (const entry of this.entries.values()) {
      entry.users.delete(user);
      total += lengthOf(entry);
    }
    for (const [key, entry] of this.entries) {
      if (total <= MAX_TEXT) return;
      if (entry.users.size === 0 && this.entries.delete(key)) total -= lengthOf(entry);
    }
  }
}
