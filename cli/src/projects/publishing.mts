// What a package ships. Its users lack the types package, so all of that must work without it.
import fs from "node:fs";
import path from "node:path";
import { globbySync } from "globby";
import { memoize } from "../common/collections.mts";
import { manifestIn, packageAround, type Manifest } from "../common/manifest.mts";
import { isInside, withSlashes } from "../common/paths.mts";
import { emitsDeclarations, type Options } from "../compilers/compiler.mts";
import { NAME } from "../types-package/names.mts";

const BUILDS_DECLARATIONS =
  /--(declaration|emitDeclarationOnly|(experimental-)?dts)\b|\btsc\b[^&|;]* -d\b|\b(svelte-package|dts-bundle-generator|api-extractor|ng-packagr)\b/;

/** Any tool may build them, so a manifest tells more than a config. `options` are those of one with the sources. */
export function shipsDeclarations(folder: string | undefined, options: Options): boolean {
  const manifest = (folder && manifestIn(folder)) || {};
  const { types, typings, exports, publishConfig, module, main, files, scripts = {} } = manifest;
  const entries = JSON.stringify([types, typings, exports, publishConfig, module]);
  if (/\.d\.[cm]?ts"/.test(entries) || BUILDS_DECLARATIONS.test(Object.values(scripts).join("\n"))) return true;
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

/** A public package that does not bring the types package. */
interface Shipment {
  /** The files that its manifest lists. If it has no list, it ships every file. */
  listed?: Set<string>;
  /** True if an entry point leads to a file. */
  leadsTo(file: string): boolean;
  /** True if its users compile its sources, and not only what is built from them. */
  offersSources: boolean;
}

/** Tells which sources and configs reach users who lack the types package. */
export class Shipments {
  private readonly sources: string[];
  private readonly shipmentIn = memoize((folder: string | undefined): Shipment | undefined => {
    const manifest = folder === undefined ? undefined : manifestIn(folder);
    return manifest && !manifest.private && !bringsTypesPackage(folder) ? this.read(folder!, manifest) : undefined;
  });

  /** `files` are those of the repositories. */
  constructor(files: string[]) {
    this.sources = files.filter((file) => /(?<!\.d)\.([cm]?tsx?|vue|svelte)$/.test(file));
  }

  hasSource(file: string): boolean {
    const shipment = this.shipmentIn(packageAround(file));
    return shipment?.offersSources === true && (shipment.listed?.has(file) !== false || shipment.leadsTo(file));
  }

  /** A config counts only if the manifest names it, since most packages ship theirs by the way. */
  hasConfig(file: string): boolean {
    const shipment = this.shipmentIn(packageAround(file));
    return shipment !== undefined && (shipment.listed?.has(file) ?? shipment.leadsTo(file));
  }

  private read(folder: string, manifest: Manifest): Shipment {
    const { exports, main, module, types, typings, svelte, tsconfig, files } = {
      ...manifest,
      ...manifest.publishConfig,
    };
    const patterns = stringsIn([exports, main, module, types, typings, svelte, tsconfig]).map(patternOf);
    const leadsTo = (file: string): boolean =>
      patterns.some((pattern) => pattern.test(withSlashes(path.relative(folder, file))));
    const globs = stringsIn(files).map((glob) => glob.replace(/^(!?)\.?\//, "$1"));
    const names = files && globbySync(globs, { cwd: folder, dot: true, ignore: ["**/node_modules"] });
    const listed = names && new Set(names.map((name) => path.join(folder, name)));
    // Without `exports`, a user can import any file that is there.
    const isOffered = (file: string): boolean =>
      exports ? listed?.has(file) !== false && leadsTo(file) : listed?.has(file) === true || leadsTo(file);
    return { listed, leadsTo, offersSources: this.sources.some((file) => isInside(folder, file) && isOffered(file)) };
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

/** The compiler takes a source for an entry that names its JavaScript, its folder, or no extension. */
function patternOf(entry: string): RegExp {
  const stem = path.posix.normalize(entry).replace(/\.[cm]?jsx?$|\/$/, "");
  const escaped = stem.replace(/[^\w*/]/g, "\\$&").replaceAll("*", ".*");
  return new RegExp(`^${escaped}((/index)?\\.[cm]?tsx?)?$`);
}
