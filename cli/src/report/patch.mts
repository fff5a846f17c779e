// The edits as a unified diff.
import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Result } from "../pipeline/result.mts";

export function patchOf({ changes, patchRoot: root }: Result): Uint8Array {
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
