// Whether a package ships declarations, and whether its users have the types package that those may name.
import fs from "node:fs";
import path from "node:path";
import { manifestIn } from "../common/manifest.mts";
import { emitsDeclarations, type Options } from "../compilers/compiler.mts";
import { NAME } from "../types-package/names.mts";

const BUILDS_DECLARATIONS =
  /--(declaration|emitDeclarationOnly|(experimental-)?dts)\b|\btsc\b[^&|;]* -d\b|\b(svelte-package|dts-bundle-generator|api-extractor|ng-packagr)\b/;

/** Any tool may build them, so a manifest tells more than a config. `options` are those of one with the sources. */
export function shipsDeclarations(folder: string | undefined, options: Options): boolean {
  const manifest = (folder && manifestIn(folder)) || {};
  const { types, typings, exports, publishConfig, module, main, files, scripts } = manifest;
  const entries = JSON.stringify([types, typings, exports, publishConfig, module]);
  if (/\.d\.[cm]?ts"/.test(entries) || BUILDS_DECLARATIONS.test(Object.values(scripts ?? {}).join("\n"))) return true;
  // The compiler also finds a declaration file beside a JavaScript entry.
  const hasBuiltEntry = /\.[cm]?js"/.test(entries) || /^(?!.*\.[cm]?tsx?$)./.test(types ?? typings ?? "");
  const emits = emitsDeclarations(options) && !options.noEmit;
  if (emits && (hasBuiltEntry || main !== undefined)) return true;
  if (main && fs.existsSync(path.join(folder!, String(main).replace(/(\.([cm]?)js)?$/, ".d.$2ts")))) return true;
  // An app sets `composite` only to be referred to, and has a `main` but no list of files to publish.
  return !manifest.private && (hasBuiltEntry || Boolean(main && files) || (emits && options.declaration === true));
}

/** True if whoever installs a package gets the types package with it. */
export function bringsTypesPackage(folder: string | undefined): boolean {
  const { dependencies, peerDependencies } = (folder && manifestIn(folder)) || {};
  return NAME in { ...dependencies, ...peerDependencies };
}
