// A project as part of a run: the files that it checks, and the entry points that it loads by itself.
import type { SetUp, Texts } from "../compilers/compiler.mts";
import { entriesAmong, standInFor, VIRTUAL_FILES, type LoadedEntry } from "../types-package/entries.mts";
import type { Config } from "../projects/configs.mts";
import type { RunState } from "./run-state.mts";
import { withoutStrays } from "../text/encodings.mts";

export interface Project {
  config: Config;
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

export function readProject(config: Config, state: RunState): Project {
  const step = `Reading ${state.nameOf(config.configFile)}`;
  state.progress(step);
  const added = state.components.addTo(config, (done, total) => state.progress(step, `${done}/${total} components`));
  const roots = new Set([...config.facts.fileNames, ...added.roots]);
  const setUp = { roots: [...roots], options: added.texts.size > 0 ? { allowArbitraryExtensions: true } : {} };
  const texts = new Map([...VIRTUAL_FILES, ...added.texts]);
  const seen = state.programs.variantOf(config, setUp, new Map(texts)).fileNames();
  const referenced = new Set([...config.referenced].flatMap((other) => listedBy(other, added.texts.size > 0)));
  const isChecked = (file: string): boolean => roots.has(file) || !referenced.has(state.pathOf(file));
  const files = new Set([...seen].filter((file) => !added.support.has(file) && isChecked(file)));
  const own = [...seen].filter((file) => state.isOwn(file) && !added.support.has(file));
  // A component that another project has brought in is the same here.
  for (const file of own)
    if (state.components.at(file) || state.source(file).hasStrayBytes)
      texts.set(file, withoutStrays(state.unedited.text(file)));
  const loaded = entriesAmong([...seen]);
  const standIns = new Map(loaded.map((entry) => [entry.file, standInFor(entry)]));
  return {
    config,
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

function listedBy(config: Config, withComponents: boolean): string[] {
  return [...config.facts.fileNames, ...(withComponents ? config.parsed().embedded : [])];
}

export function entriesLoadedBy({ loaded }: Project): string[] {
  return loaded.map(({ entry }) => entry);
}
