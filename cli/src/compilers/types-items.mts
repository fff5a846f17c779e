import path from "node:path";
import type ts from "typescript";

/** The file that an item of a config's `types` list leads to. */
export function resolveTypesItem(
  api: typeof ts,
  configFile: string,
  options: ts.CompilerOptions,
  name: string,
): string | undefined {
  // The compiler knows an item of the list by this importer.
  const from = path.join(path.dirname(configFile), "__inferred type names__.ts").replaceAll(path.sep, "/");
  return api.resolveTypeReferenceDirective(name, from, options, api.sys).resolvedTypeReferenceDirective
    ?.resolvedFileName;
}
