// The edits as a unified diff.
import path from "node:path";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import type { Result } from "../pipeline/result.mts";

export function patchOf({ changes, patchRoot: root }: Result): string {
  const asText = (bytes: Uint8Array): string => Buffer.from(bytes).toString();
  const patches = changes.map(({ file, before, after }) => {
    const name = path.relative(root, file).replaceAll(path.sep, "/");
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    const [oldName, oldText] = before ? [`a/${name}`, asText(before)] : ["/dev/null", ""];
    return createTwoFilesPatch(oldName, `b/${name}`, oldText, asText(after), undefined, undefined, options);
  });
  return patches.join("");
}
