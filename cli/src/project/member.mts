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
  scope.progress(`Reading ${scope.nameOf(project.configFile)}`);
  const roots = new Set(project.config.fileNames);
  const setUp = { roots: [...roots], options: {} };
  const texts = new Map(VIRTUAL_FILES);
  const seen = scope.programs.variantOf(project, setUp, new Map(texts)).fileNames();
  const referenced = new Set([...project.referenced].flatMap(({ config }) => config.fileNames));
  const files = new Set([...seen].filter((file) => roots.has(file) || !referenced.has(file)));
  const own = [...seen].filter((file) => scope.isOwn(file));
  for (const file of own)
    if (scope.source(file).hasStrayBytes) texts.set(file, withoutStrays(scope.unedited.text(file)));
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

export function entriesLoadedBy({ loaded }: Member): string[] {
  return loaded.map(({ entry }) => entry);
}
