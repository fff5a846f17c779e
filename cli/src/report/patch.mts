// The edits as a unified diff.
import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { FileChange } from "../text/encodings.mts";
import { foldersFrom, isInside } from "../common/manifest.mts";
import type { RunState } from "../check/run-state.mts";

/** Its paths start from the user's folder if that holds every file, and else from the repository's root. */
export function patchOf({ base, repositories }: RunState, changes: FileChange[]): Uint8Array {
  const holdsAll = (folder: string): boolean => changes.every(({ file }) => isInside(folder, file));
  const root = [base, ...foldersFrom(repositories[0]!.root)].find(holdsAll)!;
  // Latin-1 has one character for each byte, so every encoding and line end comes out as it went in.
  const asText = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");
  const patches = changes.map(({ file, before, after }) => {
    const name = path.relative(root, file).replaceAll(path.sep, "/");
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const [oldName, oldText] = before ? [`a/${name}`, asText(before)] : ["/dev/null", ""];
    return createTwoFilesPatch(oldName, `b/${name}`, oldText, asText(after), undefined, undefined, options);
  });
  return Buffer.from(patches.join(""), "latin1");
}
