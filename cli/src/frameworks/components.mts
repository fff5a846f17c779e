// Makes components part of a program. Each is there as a file of generated code, which is on no disk.
import fs from "node:fs";
import path from "node:path";
import ts from "../compilers/typescript.cjs";
import { declarationFileOf } from "../projects/embedded.mts";
import type { ImportGraph } from "../projects/import-graph.mts";
import { packageAround } from "../common/manifest.mts";
import type { Config } from "../projects/configs.mts";
import { syntaxErrorsIn } from "../text/syntax.mts";
import type { Framework, Generator } from "./framework.mts";
import { SYNTAX_ERROR, Unreadable } from "../text/generated.mts";
import { Rendition } from "../text/rendition.mts";
import { svelte } from "./svelte/svelte.mts";
import { vue } from "./vue/vue.mts";

const FRAMEWORKS: Framework[] = [vue, svelte];

/** `Menu.svelte.ts` may be a real module, so the name of the code needs more than an extension. */
const CODE_MARK = ".__code";

/** What a project's program needs for its components. */
export interface Additions {
  roots: string[];
  texts: Map<string, string>;
  /** The files that no author wrote, whose errors do not count. */
  support: Set<string>;
}

export function isComponent(file: string): boolean {
  return frameworkOf(file) !== undefined;
}

export class Components {
  /** Why each component that cannot be checked cannot. */
  readonly causes = new Map<string, string>();
  /** By the name of the code. A file that was once taken as plain stays so. */
  private readonly renditions = new Map<string, Rendition | undefined>();
  private readonly read = new Map<string, { codeFile: string; generator: Generator }>();
  private readonly generators = new Map<string, Generator | Unreadable>();

  /** `inRepository` are the components that there are. */
  constructor(
    private readonly inRepository: string[],
    private readonly imports: ImportGraph,
    private readonly textOf: (file: string) => string,
  ) {}

  /** The component that a file of a program stands for. */
  at(file: string): Rendition | undefined {
    if (!this.renditions.has(file)) this.renditions.set(file, undefined);
    return this.renditions.get(file);
  }

  /** Generates those that a project includes or imports. */
  addTo(config: Config, onProgress: (done: number, total: number) => void): Additions {
    const added: Additions = { roots: [], texts: new Map(), support: new Set() };
    if (this.inRepository.length === 0) return added;
    const { files, embedded, options } = config.parsed();
    const listed = new Set(embedded.filter(isComponent));
    const listsAll = this.inRepository.every((file) => listed.has(file));
    const all = listsAll ? [...listed] : [...this.imports.reachOf([...files, ...listed], options)].filter(isComponent);
    const used = new Set<Generator>();
    for (const [index, file] of all.entries()) {
      onProgress(index, all.length);
      if (!this.read.has(file) && !this.causes.has(file)) this.generate(file, config);
      if (!this.read.has(file)) continue;
      const { codeFile, generator } = this.read.get(file)!;
      used.add(generator);
      added.texts.set(codeFile, this.at(codeFile)!.generated.code);
      if (listed.has(file)) added.roots.push(codeFile);
      if ([declarationFileOf(file), `${file}.d.ts`].some((one) => fs.existsSync(one))) continue;
      const from = JSON.stringify(`./${path.basename(file)}${CODE_MARK}.js`);
      added.texts.set(declarationFileOf(file), `export * from ${from};\nexport { default } from ${from};\n`);
      added.support.add(declarationFileOf(file));
    }
    for (const generator of used) {
      for (const file of files.filter((one) => !this.renditions.has(one) && generator.rewrites(one)))
        this.renditions.set(file, Rendition.of(file, this.textOf(file), generator));
      for (const [file, text] of generator.support) added.texts.set(file, text);
      for (const file of [...generator.support.keys(), ...generator.roots]) added.support.add(file);
      added.roots.push(...generator.roots);
    }
    for (const file of files) if (this.at(file)) added.texts.set(file, this.at(file)!.generated.code);
    return added;
  }

  private generate(file: string, config: Config): void {
    try {
      const generator = this.generatorFor(file, config);
      const rendition = Rendition.of(file, this.textOf(file), generator);
      const { code, extension } = rendition.generated;
      const codeFile = `${file}${CODE_MARK}${extension}`;
      if (syntaxErrorsIn(ts.createSourceFile(codeFile, code, ts.ScriptTarget.Latest)) > 0)
        throw new Unreadable(SYNTAX_ERROR);
      this.renditions.set(codeFile, rendition);
      this.read.set(file, { codeFile, generator });
    } catch (error) {
      // A generator that fails on one component must not end the run.
      const [reason] = String((error as Error).message).split(/\.?$/m);
      this.causes.set(file, error instanceof Unreadable ? reason! : `the generator failed: ${reason}`);
    }
  }

  private generatorFor(file: string, config: Config): Generator {
    const framework = frameworkOf(file)!;
    const folder = packageAround(file) ?? path.dirname(config.configFile);
    const key = [framework.extension, folder, config.configFile].join();
    if (!this.generators.has(key)) {
      try {
        this.generators.set(key, framework.open(folder, config.configFile, config.parsed().options));
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.generators.set(key, error);
      }
    }
    const generator = this.generators.get(key)!;
    if (generator instanceof Unreadable) throw generator;
    return generator;
  }
}

function frameworkOf(file: string): Framework | undefined {
  return FRAMEWORKS.find(({ extension }) => file.endsWith(extension));
}
