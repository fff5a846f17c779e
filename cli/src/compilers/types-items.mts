import path from "node:path";
import type ts from "typescript";
import { TYPES_IMPORTER } from "./unpublished.mts";

/** The file that an item of a config's `types` list leads to. */
export function resolveTypesItem(
  api: typeof ts,
  configFile: string,
  options: ts.CompilerOptions,
  name: string,
): string | undefined {
  const from = path.join(path.dirname(configFile), TYPES_IMPORTER).replaceAll(path.sep, "/");
  return api.resolveTypeReferenceDirective(name, from, options, api.sys).resolvedTypeReferenceDirective
    ?.resolvedFileName;
}
