// A project is a config with the files of its program, as its own compiler lists them.
import type { Overrides, Texts } from "../compilers/compiler.mts";
import { hasDeclarations, isComponent, type Additions } from "../frameworks/components.mts";
import { embeddedIn, EMITS_NOTHING, type Config } from "../projects/configs.mts";
import { isSourceFile } from "../text/syntax.mts";
import { BUILT_IN_FILE, entriesAmong, standInFor, VIRTUAL_FILES, type LoadedEntry } from "../types-package/entries.mts";
import type { RunState } from "./run-state.mts";

export interface Project {
  config: Config;
  /** What to call it in a message. */
  name: string;
  /** The project as its config has it. */
  overrides: Overrides;
  /** The files that its config lists. */
  listedFiles: Set<string>;
  /** Every file of its program. */
  programFiles: Set<string>;
  /** Those less the declarations of dependencies. */
  codeFiles: Set<string>;
  /** The files that it checks. Those of a referenced project are checked under that project's own settings. */
  checkedFiles: Set<string>;
  /** Those among them that can be edited: no declaration file, and nothing from a dependency. */
  sourceFiles: string[];
  loaded: LoadedEntry[];
  /** What its compiler must read in place of the disk, in every program. */
  texts: Texts;
  /** What takes the place of the loaded entry points, where only the wanted ones may count. */
  standIns: Texts;
}

interface Listing {
  overrides: Overrides;
  texts: Map<string, string>;
  added: Additions;
  programFiles: Set<string>;
}

/** `step` is the line of progress that this is part of. `imitations` are texts for roots that are on no disk. */
export function readProject(config: Config, state: RunState, step: string, imitations: Texts = new Map()): Project {
  const { overrides, texts, added, programFiles } = list(config, state, step, imitations);
  const listedFiles = new Set(overrides.roots);
  const references = config.isForUnlistedFiles ? [] : [...config.referenced];
  const referenced = new Set(
    references.flatMap((other) => [...other.facts.fileNames, ...(added.texts.size > 0 ? embeddedIn(other) : [])]),
  );
  const isChecked = (file: string): boolean => listedFiles.has(file) || !referenced.has(state.pathOf(file));
  const isWritten = (file: string): boolean => !added.support.has(file) && !VIRTUAL_FILES.has(file);
  const codeFiles = codeAmong(programFiles, added, state);
  const checkable = config.facts.options.skipLibCheck ? codeFiles : programFiles;
  const checkedFiles = new Set([...checkable].filter((file) => isWritten(file) && isChecked(file)));
  const own = [...programFiles].filter((file) => state.isSource(file) && isWritten(file));
  // A component that another project has brought in is the same here. The compilers differ on bytes that are not UTF-8.
  for (const file of own)
    if (state.components.at(file) || !state.source(file).isUtf8) texts.set(file, state.unedited.text(file));
  const loaded = entriesAmong([...programFiles]);
  const name = state.nameOf(config.configFile);
  return {
    config,
    name: config.isForUnlistedFiles ? `the files that ${name} leaves out` : name,
    overrides,
    listedFiles,
    programFiles,
    codeFiles,
    checkedFiles,
    sourceFiles: own.filter((file) => checkedFiles.has(file)),
    loaded,
    texts,
    standIns: new Map(loaded.map((entry) => [entry.file, standInFor(entry)])),
  };
}

/** A component that is imported joins the program, and may import more. */
function list(config: Config, state: RunState, step: string, imitations: Texts): Listing {
  state.progress(step);
  for (let imported: string[] = []; ;) {
    const added: Additions = state.hasComponents
      ? state.components.additionsFor(config, imported, (done, total) =>
          state.progress(step, `component ${done + 1} of ${total}`),
        )
      : { roots: [], texts: new Map(), support: new Set() };
    const overrides: Overrides = {
      roots: [...new Set([...config.facts.fileNames, ...added.roots, BUILT_IN_FILE])],
      options: {
        // Declarations on the disk may be stale. `references.mts` puts fresh ones in the place of the sources.
        disableSourceOfProjectReferenceRedirect: false,
        ...(added.texts.size > 0 && { allowArbitraryExtensions: true }),
        ...(config.isForUnlistedFiles && EMITS_NOTHING),
      },
      ignoresReferences: config.isForUnlistedFiles,
    };
    const texts = new Map([...VIRTUAL_FILES, ...added.texts, ...imitations]);
    const variant = state.programs.variantOf(config, overrides, new Map(texts));
    const known = new Set([...imported, ...(state.hasComponents ? embeddedIn(config) : [])]);
    const further = (state.hasComponents ? variant.program().foreignImports() : []).filter(
      (file) => isComponent(file) && !known.has(file) && !hasDeclarations(file),
    );
    const programFiles = variant.fileNames();
    if (further.length === 0) return { overrides, texts, added, programFiles };
    state.programs.drop(config);
    imported = [...imported, ...further];
  }
}

function codeAmong(programFiles: Set<string>, { support }: Additions, state: RunState): Set<string> {
  // SvelteKit generates declarations for the app in `node_modules/$app`.
  const isCode = (file: string): boolean =>
    !state.isDependency(file) ||
    isSourceFile(file) ||
    /node_modules.\$/.test(file) ||
    (support.has(file) && /\.d\.\w+\.ts$/.test(file));
  return new Set(
    [...programFiles].filter((file) => isCode(file) && !file.endsWith(".json") && !VIRTUAL_FILES.has(file)),
  );
}

export function entriesLoadedBy({ loaded }: Project): string[] {
  return loaded.map(({ entry }) => entry);
}
