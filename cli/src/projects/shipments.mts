// Which sources and configs reach a package's users, who lack the types package.
import { createRequire } from "node:module";
import path from "node:path";
import { manifestIn, packageAround, type Manifest } from "../common/manifest.mts";
import { foldersFrom, isInside, withSlashes } from "../common/paths.mts";
import { bringsTypesPackage } from "./publishing.mts";

/** npm's own library. It takes a node of npm's tree, of which it reads just this much. It has no types. */
const packlist = createRequire(import.meta.url)("npm-packlist") as (tree: {
  path: string;
  package: object;
  isProjectRoot: true;
}) => Promise<string[]>;

const ENTRY_FIELDS = ["exports", "main", "module", "types", "typings", "svelte", "tsconfig"] as const;

const SOURCE = /(?<!\.d)\.([cm]?tsx?|vue|svelte)$/;

/** The field of a manifest through which a file is published. */
export interface Shipping {
  manifestFile: string;
  field: string;
}

/** A package that is not private. */
interface Shipment {
  manifest: Manifest;
  packed: Set<string>;
  /** The field that has its users compile its sources, and not only what is built from them. */
  sourceField?: string;
}

export class Shipments {
  private readonly byFolder = new Map<string | undefined, Shipment>();

  /** `files` are those of the repositories. */
  async read(files: string[]): Promise<void> {
    for (const manifestFile of files.filter((file) => path.basename(file) === "package.json")) {
      const folder = path.dirname(manifestFile);
      const written = manifestIn(folder);
      if (!written || written.private) continue;
      const manifest = { ...written, ...written.publishConfig };
      // Bundled dependencies would need the rest of the tree, and hold nothing that may be edited.
      // A fixture's `files` may be anything, and the library would throw where no one can catch it.
      const isList = Array.isArray(manifest.files) && manifest.files.every((one) => typeof one === "string");
      const readable = { ...manifest, bundleDependencies: [], files: isList ? manifest.files : undefined };
      const tree = { path: folder, package: readable, isProjectRoot: true } as const;
      const packed = await packlist(tree).then(
        (names) => names.map((name) => path.join(folder, name)),
        // What npm cannot list may all be shipped.
        () => files.filter((file) => isInside(folder, file)),
      );
      const sources = packed.filter((file) => SOURCE.test(file));
      // Without `exports`, a user can import any file that is there.
      const isListed = manifest.files !== undefined && !manifest.exports && sources.length > 0;
      const sourceField = fieldLeadingTo(sources, folder, manifest) ?? (isListed ? "files" : undefined);
      this.byFolder.set(folder, { manifest, packed: new Set(packed), sourceField });
    }
  }

  ofSource(file: string): Shipping | undefined {
    const folder = packageAround(file);
    const { packed, sourceField } = this.byFolder.get(folder) ?? {};
    return packed?.has(file) && sourceField && !bringsTypesPackage(folder) ? shipping(folder!, sourceField) : undefined;
  }

  /** A config counts only if the manifest names it, since most packages ship theirs by the way. */
  ofConfig(file: string): Shipping | undefined {
    const folder = packageAround(file);
    const shipment = this.byFolder.get(folder);
    if (!shipment?.packed.has(file) || bringsTypesPackage(folder)) return undefined;
    const field = shipment.manifest.files ? "files" : fieldLeadingTo([file], folder!, shipment.manifest);
    return field ? shipping(folder!, field) : undefined;
  }

  /** A package that another one packs is a template. An app's root has neither field, though it may not be private. */
  ofTemplate(file: string): Shipping | undefined {
    const home = packageAround(file);
    for (const folder of home ? foldersFrom(home).slice(1) : []) {
      const { manifest, packed } = this.byFolder.get(folder) ?? {};
      const field = (["files", "bin"] as const).find((name) => manifest?.[name]);
      if (field && packed?.has(path.join(home!, "package.json"))) return shipping(folder, field);
    }
    return undefined;
  }
}

function shipping(folder: string, field: string): Shipping {
  return { manifestFile: path.join(folder, "package.json"), field };
}

function fieldLeadingTo(files: string[], folder: string, manifest: Manifest): string | undefined {
  const names = files.map((file) => withSlashes(path.relative(folder, file)));
  return ENTRY_FIELDS.find((field) =>
    stringsIn(manifest[field])
      .map(patternOf)
      .some((pattern) => names.some((name) => pattern.test(name))),
  );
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
