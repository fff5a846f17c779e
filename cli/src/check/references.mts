// A build reads a referenced project from its declarations, which can say less than its sources, or something else.
import type { Variant } from "./programs.mts";
import type { Project } from "./project.mts";

export function refersTo(one: Project, other: Project): boolean {
  const reaches = ({ config: from }: Project, { config: to }: Project): boolean =>
    !from.isForUnlistedFiles && from.referenced.has(to);
  // References in a circle cannot be built at all.
  return reaches(one, other) && !reaches(other, one);
}

/** The texts that take the place of a referenced project's sources in its referrer's program. None is from the disk. */
export function declarationsFor(referrer: Project, { sourceFiles }: Project, variant: Variant): [string, string][] {
  return sourceFiles
    .filter((file) => referrer.programFiles.has(file) && !referrer.checkedFiles.has(file))
    .flatMap((file) => {
      const declared = variant.declarationText(file);
      return declared === undefined ? [] : [[file, asAmbient(declared)]];
    });
}

/**
 * They keep the source's name. Those made from JavaScript lack `declare`, without which a namespace hides its members.
 * Under that name, `isolatedModules` would refuse a `const enum` that the build takes.
 */
function asAmbient(declarations: string): string {
  return declarations
    .replace(/^export (?=namespace )/gm, "export declare ")
    .replace(/(?<=^\s*(export )?(declare )?)const (?=enum )/gm, "");
}
