import path from "node:path";
import { run } from "../../scripts/lib/run.mts";
import { scratchFolder } from "../../scripts/lib/scratch.mts";
import { assertSucceeds } from "./assertions.mts";

/** Packs the types package, and gives the file's path. */
export function tarball() {
  const folder = scratchFolder();
  const [{ filename }] = JSON.parse(
    assertSucceeds(run("npm", ["pack", "--json", "--pack-destination", folder])).stdout,
  );
  return path.join(folder, filename);
}
