// A command that the report gives the user to run.
import path from "node:path";

export interface Command {
  /** Where to run it. */
  folder: string;
  command: string;
}

export function quoted(word: string): string {
  if (!/[^\w@%+=:,./-]/.test(word)) return word;
  // Only double quotes work in every shell, but they let these characters through.
  return /[$`!"\\]/.test(word) && path.sep === "/" ? `'${word.replaceAll("'", `'\\''`)}'` : `"${word}"`;
}
