// Keeps few programs in memory, and remembers what the others have answered.
import { filesThatDiffer } from "../compilers/compiler.mts";
import type { CompilerError, Program, Session, SetUp, Texts } from "../compilers/compiler.mts";
import { groupBy, memoize } from "../common/collections.mts";

/** The projects in memory may together be this many times as large as the largest. */
const ROOM = 3;

/** The standard library weighs on a project like so many files. */
const LIBRARY_SIZE = 100;

/** A project of fewer files has too few types to be worth freeing. */
const LARGE = 1000;

/** Besides the first variant of a set-up, which has no edits, so many of the latest are remembered. */
const RECENT_VARIANTS = 3;

/** A project with one set-up and certain texts. It builds no program for what it was asked before. */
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

interface Resident {
  size: number;
  built: Map<SetUp, { texts: Texts; program: Program }>;
}

export class Programs {
  /** The one that was used last comes last. */
  private readonly residents = new Map<Session, Resident>();
  private readonly variants = new WeakMap<SetUp, Variant[]>();
  private largest = 0;

  variantOf(config: Session, setUp: SetUp, texts: Texts): Variant {
    const known = this.variants.get(setUp) ?? [];
    const same = known.find((variant) => filesThatDiffer(variant.texts, texts).length === 0);
    if (same) return same;
    const variant = new Variant(texts, () => this.programOf(config, setUp, texts));
    this.variants.set(setUp, [...known.slice(0, 1), ...known.slice(1).slice(1 - RECENT_VARIANTS), variant]);
    return variant;
  }

  /** Frees the types of the large projects that were checked before another, which outweigh their files. */
  trimBefore(next: Session): void {
    for (const [config, { size, built }] of this.residents) {
      if (config === next || size < LARGE || !config.trim) continue;
      for (const setUp of built.keys()) config.trim(setUp);
      built.clear();
    }
  }

  private programOf(config: Session, setUp: SetUp, texts: Texts): Program {
    const resident: Resident = this.residents.get(config) ?? { size: 0, built: new Map() };
    this.residents.delete(config);
    this.residents.set(config, resident);
    const last = resident.built.get(setUp);
    if (last?.texts === texts) return last.program;
    const program = config.program(setUp, texts);
    resident.built.set(setUp, { texts, program });
    resident.size ||= program.fileNames().length + LIBRARY_SIZE;
    this.largest = Math.max(this.largest, resident.size);
    this.makeRoom();
    return program;
  }

  private makeRoom(): void {
    let total = [...this.residents.values()].reduce((sum, { size }) => sum + size, 0);
    for (const [config, { size }] of this.residents) {
      if (total <= ROOM * this.largest) return;
      config.forget();
      this.residents.delete(config);
      total -= size;
    }
  }
}
