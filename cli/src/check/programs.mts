// Keeps few programs in memory, and remembers what the others have answered.
import { filesThatDiffer } from "../compilers/compiler.mts";
import type { CompilerError, Program, Session, Overrides, Texts } from "../compilers/compiler.mts";
import { groupBy, memoize } from "../common/collections.mts";

/** The programs in memory may together have so many files, unless they are those of just two configs. */
const ROOM = 2000;

/** The standard library weighs on a program like so many files. */
const LIBRARY_SIZE = 100;

/** Besides the first variant with some overrides, which has no edits, so many of the latest are remembered. */
const RECENT_VARIANTS = 3;

/** A project with certain overrides and texts. It builds no program for what it was asked before. */
export class Variant {
  readonly declarationText = memoize((file: string) => this.program().declarationText(file));
  private readonly errors = new Map<string, CompilerError[]>();
  private names?: Set<string>;
  private general?: CompilerError[];

  constructor(
    readonly texts: Texts,
    readonly program: () => Program,
  ) {}

  fileNames(): Set<string> {
    return (this.names ??= new Set(this.program().fileNames()));
  }

  generalErrors(): CompilerError[] {
    return (this.general ??= this.program().generalErrors());
  }

  errorsIn(files: string[]): CompilerError[] {
    const unasked = new Set(files.filter((file) => !this.errors.has(file)));
    if (unasked.size > 0) {
      const [first] = unasked;
      const found = groupBy(this.program().errorsIn([...unasked]), ({ file }) => (unasked.has(file) ? file : first));
      for (const file of unasked) this.errors.set(file, found.get(file) ?? []);
    }
    return files.flatMap((file) => this.errors.get(file)!);
  }
}

type Built = Map<Overrides, { texts: Texts; program: Program }>;

export class Programs {
  /** The one that was used last comes last. */
  private readonly residents = new Map<Session, Built>();
  private readonly sizes = new WeakMap<Session, number>();
  private readonly variants = new WeakMap<Overrides, Variant[]>();

  variantOf(config: Session, overrides: Overrides, texts: Texts): Variant {
    const known = this.variants.get(overrides) ?? [];
    const same = known.find((variant) => filesThatDiffer(variant.texts, texts).length === 0);
    if (same) return same;
    const variant = new Variant(texts, () => this.programOf(config, overrides, texts));
    this.variants.set(overrides, [...known.slice(0, 1), ...known.slice(1).slice(1 - RECENT_VARIANTS), variant]);
    return variant;
  }

  /** For a config whose work comes next, and takes all the memory that its types need. */
  makeRoomFor(config: Session): void {
    const size = this.residents.has(config) ? 0 : (this.sizes.get(config) ?? 0);
    this.evict([config], size);
  }

  /** Ends the programs of a config. */
  drop(config: Session): void {
    config.forget();
    this.residents.delete(config);
  }

  private programOf(config: Session, overrides: Overrides, texts: Texts): Program {
    const built = this.residents.get(config) ?? (new Map() as Built);
    this.residents.delete(config);
    this.residents.set(config, built);
    const last = built.get(overrides);
    if (last?.texts === texts) return last.program;
    const program = config.program(overrides, texts);
    built.set(overrides, { texts, program });
    if (!this.sizes.has(config)) this.sizes.set(config, program.fileNames().length + LIBRARY_SIZE);
    this.evict([...this.residents.keys()].slice(-2));
    return program;
  }

  private evict(spared: Session[], needed = 0): void {
    let total = [...this.residents.keys()].reduce((sum, config) => sum + this.sizes.get(config)!, needed);
    for (const config of this.residents.keys()) {
      if (total <= ROOM) return;
      if (spared.includes(config)) continue;
      this.drop(config);
      total -= this.sizes.get(config)!;
    }
  }
}
