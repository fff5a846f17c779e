// Makes components part of a program. Each is there as a file of generated code, which is on no disk.
import fs from "node:fs";
import path from "node:path";
import { packageAround } from "../common/manifest.mts";
import { isInNodeModules } from "../common/paths.mts";
import type { CompilerError } from "../compilers/compiler.mts";
import ts from "../compilers/typescript.cjs";
import { embeddedIn, type Config } from "../projects/configs.mts";
import { declarationFileOf } from "../projects/embedded.mts";
import { SYNTAX_ERROR, Unreadable } from "../text/generated.mts";
import { ComponentText } from "../text/component-text.mts";
import { syntaxErrorsIn } from "../compilers/unpublished.mts";
import type { Framework, Generator } from "./framework.mts";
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

/** The errors in the first root of a program that has only these additions. */
export type CheckAlone = (config: Config, added: Additions) => CompilerError[];

export function isComponent(file: string): boolean {
  return frameworkOf(file) !== undefined;
}

export class Components {
  /** Why each component that cannot be checked cannot. */
  readonly causes = new Map<string, string>();
  /** By the name of the code. A file that was once taken as plain stays so. */
  private readonly byCodeFile = new Map<string, ComponentText | undefined>();
  private readonly read = new Map<string, { codeFile: string; generator: Generator }>();
  private readonly generators = new Map<string, Generator | Unreadable>();

  private readonly supportTexts = new Map<string, string>();
  /** By the name of the generator. */
  private readonly givesTypes = new Map<string, boolean>();

  constructor(
    private readonly textOf: (file: string) => string,
    private readonly checkAlone: CheckAlone,
  ) {}

  /** The component that a file of a program stands for. */
  at(file: string): ComponentText | undefined {
    if (!this.byCodeFile.has(file)) this.byCodeFile.set(file, undefined);
    return this.byCodeFile.get(file);
  }

  isRead(component: string): boolean {
    return this.read.has(component);
  }

  /** The text of a file that no author wrote, and that a program has for its components. */
  supportAt(file: string): string | undefined {
    return this.supportTexts.get(file);
  }

  /** Generates those that a config includes, and some that it imports. */
  additionsFor(config: Config, imported: string[], onProgress: (done: number, total: number) => void): Additions {
    const added: Additions = { roots: [], texts: new Map(), support: new Set() };
    const files = config.facts.fileNames;
    const listed = new Set(embeddedIn(config).filter(isComponent));
    const all = [...new Set([...listed, ...imported])];
    const used = new Set<Generator>();
    for (const [index, file] of all.entries()) {
      onProgress(index, all.length);
      if (!this.read.has(file) && !this.causes.has(file)) this.generate(file, config);
      if (!this.read.has(file)) continue;
      const { codeFile, generator } = this.read.get(file)!;
      used.add(generator);
      added.texts.set(codeFile, this.at(codeFile)!.generated.code);
      if (listed.has(file)) added.roots.push(codeFile);
      if (hasDeclarations(file)) continue;
      const from = JSON.stringify(`./${path.basename(file)}${CODE_MARK}.js`);
      added.texts.set(declarationFileOf(file), `export * from ${from};\nexport { default } from ${from};\n`);
      added.support.add(declarationFileOf(file));
    }
    for (const generator of used) {
      for (const file of files.filter((one) => !this.byCodeFile.has(one) && generator.rewrites(one)))
        this.byCodeFile.set(file, ComponentText.of(file, this.textOf(file), generator));
      for (const [file, text] of generator.support) added.texts.set(file, text);
      for (const file of [...generator.support.keys(), ...generator.roots]) added.support.add(file);
      added.roots.push(...generator.roots);
    }
    for (const file of files) if (this.at(file)) added.texts.set(file, this.at(file)!.generated.code);
    for (const file of added.support) if (added.texts.has(file)) this.supportTexts.set(file, added.texts.get(file)!);
    return added;
  }

  private generate(file: string, config: Config): void {
    try {
      const generator = this.generatorFor(file, config);
      const component = ComponentText.of(file, this.textOf(file), generator);
      const { code, extension } = component.generated;
      const codeFile = `${file}${CODE_MARK}${extension}`;
      if (syntaxErrorsIn(ts.createSourceFile(codeFile, code, ts.ScriptTarget.Latest)) > 0)
        throw new Unreadable(SYNTAX_ERROR);
      this.byCodeFile.set(codeFile, component);
      this.read.set(file, { codeFile, generator });
    } catch (error) {
      // A generator that fails on one component must not end the run.
      const [reason] = String((error as Error).message).split(/\.?$/m);
      this.causes.set(file, error instanceof Unreadable ? reason! : `the generator failed: ${reason}`);
    }
  }

  private generatorFor(file: string, config: Config): Generator {
    const framework = frameworkOf(file)!;
    const folder = packageAround(isInNodeModules(file) ? config.configFile : file) ?? path.dirname(config.configFile);
    const key = [framework.extension, folder, config.configFile].join();
    if (!this.generators.has(key)) {
      try {
        const generator = framework.open(folder, config.configFile, config.parsed().options);
        if (!this.givesTypes.has(generator.name))
          this.givesTypes.set(generator.name, this.passesProbe(framework, generator, folder, config));
        if (!this.givesTypes.get(generator.name))
          throw new Unreadable(`${generator.name} gives the tool no usable types`);
        this.generators.set(key, generator);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.generators.set(key, error);
      }
    }
    const generator = this.generators.get(key)!;
    if (generator instanceof Unreadable) throw generator;
    return generator;
  }

  /** Generated code whose helpers have no types is all `any`, and would pass every check. */
  private passesProbe({ extension, probe }: Framework, generator: Generator, folder: string, config: Config): boolean {
    if (!probe) return true;
    const file = path.join(folder, `probe${extension}`);
    const generated = generator.generate(file, probe.text);
    const codeFile = `${file}${CODE_MARK}${generated.extension}`;
    const texts = new Map([...generator.support, [codeFile, generated.code]]);
    const errors = this.checkAlone(config, { roots: [codeFile, ...generator.roots], texts, support: new Set() });
    const shown = generated.shown(errors).filter(({ code }) => probe.errors.includes(code));
    return shown.length === probe.errors.length;
  }
}

export function hasDeclarations(component: string): boolean {
  return [declarationFileOf(component), `${component}.d.ts`].some((one) => fs.existsSync(one));
}

function frameworkOf(file: string): Framework | undefined {
  return FRAMEWORKS.find(({ extension }) => file.endsWith(extension));
}
