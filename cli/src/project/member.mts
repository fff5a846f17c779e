// A project as part of a run: the files that it checks, and the entry points that it loads by itself.
import type { SetUp, Texts } from "../compilers/compiler.mts";
import { entriesAmong, standInFor, VIRTUAL_FILES, type LoadedEntry } from "./entries.mts";
import type { Project } from "./projects.mts";
import type { Scope } from "./scope.mts";
import { withoutStrays } from "./sources.mts";

export interface Member {
  project: Project;
  /** The project as its config has it. */
  setUp: SetUp;
  /** The files that its config lists. */
  roots: Set<string>;
  /** Every file of its program. */
  seen: Set<string>;
  /** The files that it checks. Those of a referenced project are checked under that project's own settings. */
  files: Set<string>;
  ownFiles: string[];
  loaded: LoadedEntry[];
  /** What its compiler must read in place of the disk, in every program. */
  texts: Texts;
  /** What takes the place of the loaded entry points, where only the wanted ones may count. */
  standIns: Texts;
}

export function readMember(project: Project, scope: Scope): Member {
  const step = `Reading ${scope.nameOf(project.configFile)}`;
  scope.progress(step);
  const added = scope.components.addTo(project, (done, total) => scope.progress(step, `${done}/${total} components`));
  const roots = new Set([...project.config.fileNames, ...added.roots]);
  const setUp = { roots: [...roots], options: added.texts.size > 0 ? { allowArbitraryExtensions: true } : {} };
  const texts = new Map([...VIRTUAL_FILES, ...added.texts]);
  const seen = scope.programs.variantOf(project, setUp, new Map(texts)).fileNames();
  const referenced = new Set([...project.referenced].flatMap((other) => listedBy(other, added.texts.size > 0)));
  const isChecked = (file: string): boolean => roots.has(file) || !referenced.has(scope.pathOf(file));
  const files = new Set([...seen].filter((file) => !added.support.has(file) && isChecked(file)));
  const own = [...seen].filter((file) => scope.isOwn(file) && !added.support.has(file));
  // A component that another project has brought in is the same here.
  for (const file of own)
    if (scope.components.at(file) || scope.source(file).hasStrayBytes)
      texts.set(file, withoutStrays(scope.unedited.text(file)));
  const loaded = entriesAmong([...seen]);
  const standIns = new Map(loaded.map((entry) => [entry.file, standInFor(entry)]));
  return {
    project,
    setUp,
    roots,
    seen,
    files,
    ownFiles: own.filter((file) => files.has(file)),
    loaded,
    texts,
    standIns,
  };
}

function listedBy(project: Project, withComponents: boolean): string[] {
  return [...project.config.fileNames, ...(withComponents ? project.layout().embedded : [])];
}

export function entriesLoadedBy({ loaded }: Member): string[] {
  return loaded.map(({ entry }) => entry);
}
