// Whether a package ships declarations. Any tool may build them, so its manifest tells more than its config.
import { manifestIn, type Manifest } from "../common/manifest.mts";
import { emitsDeclarations, type Options } from "../compilers/compiler.mts";
import { NAME } from "../types-package/names.mts";

const BUILDS_DECLARATIONS =
  /--(experimental-)?dts\b|\b(svelte-package|dts-bundle-generator|api-extractor|ng-packagr)\b/;

/** `options` are those of a config that includes the package's sources. */
export function shipsDeclarations(manifest: Manifest | undefined, options: Options): boolean {
  const { types, typings, exports, publishConfig, module, scripts = {} } = manifest ?? {};
  const entries = JSON.stringify([types, typings, exports, publishConfig, module]);
  if (/\.d\.[cm]?ts"/.test(entries) || BUILDS_DECLARATIONS.test(Object.values(scripts).join("\n"))) return true;
  // The compiler also finds a declaration file beside a JavaScript entry.
  const hasBuiltEntry = /\.[cm]?js"/.test(entries) || /^(?!.*\.[cm]?tsx?$)./.test(types ?? typings ?? "");
  const emits = emitsDeclarations(options) && !options.noEmit;
  if (emits && (hasBuiltEntry || manifest?.main !== undefined)) return true;
  // An app sets `composite` only to be referred to.
  return !manifest?.private && (hasBuiltEntry || (emits && options.declaration === true));
}

/** True if whoever installs a package gets the types package with it. */
export function bringsTypesPackage(folder: string | undefined): boolean {
  const { dependencies, peerDependencies } = (folder && manifestIn(folder)) || {};
  return NAME in { ...dependencies, ...peerDependencies };
}
