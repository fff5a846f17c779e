// Opens each config with its compiler.
import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import { NOTHING_CHECKED, UsageError } from "../common/usage-error.mts";
import { Compilers } from "../compilers/choose.mts";
import type { CompilerError, Session, Texts } from "../compilers/compiler.mts";
import { readSource } from "../text/source.mts";
import { placeIn } from "../text/syntax.mts";
import { TOOL_FOLDER } from "../types-package/package.mts";
import { installedFrom } from "./installed.mts";
import { parseConfig, type ParsedConfig } from "./parsed-config.mts";
import { resolveTarget } from "./targets.mts";
import { adviceToGenerate } from "./generated-configs.mts";

export interface Config extends Session {
  configFile: string;
  /** That of the compiler which checks it. */
  version: string;
  /** That of the compiler which it has installed. */
  ownVersion?: string;
  /** Its own compiler if that runs in this process, and else the tool's. */
  api: typeof ts;
  /** The configs that it refers to, at any depth. */
  referenced: Set<Config>;
  /** Whether a missing index signature is an error, and not a silent `any`. */
  forbidsImplicitAny: boolean;
  /** Whether a missing `types` list means every `@types` package, as it does before TypeScript 6.0. */
  loadsAllTypes: boolean;
  /** Now, or with other texts for some files. */
  parsed(edited?: Texts): ParsedConfig;
  /** The same options for other files. */
  withFiles(files: string[]): Config;
  /** True if it is made by `withFiles`, for files that the config does not list. */
  isForUnlistedFiles: boolean;
}

/** A config that cannot be used. */
export class ConfigError extends UsageError {
  constructor(
    message: string,
    /** True if all that it lacks is a file which an install or a generator may bring. */
    readonly lacksFile: boolean,
  ) {
    super(message);
  }
}

const NO_INPUTS = [18002, 18003];
const MISSING_BASE = [5083, 6053];

export class Configs {
  private readonly opened = new Map<string, Config>();
  private readonly compilers = new Compilers(installedFrom(TOOL_FOLDER, "typescript-7.1"));

  /** A config, after all those that it refers to. It throws `ConfigError` if one of them is broken. */
  async open(configFile: string, mayBeEmpty: boolean): Promise<Config[]> {
    const config = await this.visit(configFile, mayBeEmpty, new Set());
    return [...new Set([...config.referenced, config])];
  }

  /** What can be made of a config, even a broken one. */
  async read(configFile: string): Promise<Config> {
    if (!this.opened.has(configFile)) this.opened.set(configFile, await this.create(configFile));
    return this.opened.get(configFile)!;
  }

  close(): void {
    this.compilers.close();
  }

  private async visit(configFile: string, mayBeEmpty: boolean, visited: Set<string>): Promise<Config> {
    const config = await this.read(configFile);
    if (visited.has(configFile)) return config;
    visited.add(configFile);
    const isHarmless = ({ code }: CompilerError): boolean =>
      NO_INPUTS.includes(code) && (mayBeEmpty || config.parsed().embedded.length > 0);
    const errors = config.facts.errors.filter((error) => !isHarmless(error));
    if (errors.length > 0) {
      const message = [`Cannot use ${configFile}`, ...new Set(errors.map(describe))].join("\n");
      const missing = errors.filter(({ code }) => MISSING_BASE.includes(code));
      const isEmpty = errors.every(({ code }) => NO_INPUTS.includes(code));
      const advice = isEmpty ? `\n${NOTHING_CHECKED}` : adviceToGenerate(missing.map(describe).join());
      throw new ConfigError(message + advice, missing.length > 0);
    }
    for (const place of config.facts.references) {
      const reference = fs.statSync(place, { throwIfNoEntry: false })?.isDirectory()
        ? path.join(place, "tsconfig.json")
        : place;
      if (!fs.existsSync(reference))
        throw new ConfigError(`Cannot find ${reference}${adviceToGenerate(reference)}`, true);
      // A framework lists a config for each kind of code, of which a project may have none yet.
      const mayLackFiles = mayBeEmpty || adviceToGenerate(reference) !== "";
      const direct = await this.visit(resolveTarget(reference).configFile!, mayLackFiles, visited);
      for (const one of [...direct.referenced, direct]) config.referenced.add(one);
    }
    return config;
  }

  private async create(configFile: string): Promise<Config> {
    const installed = installedFrom(path.dirname(configFile), "typescript");
    const { compiler, ownVersion, allTypes, api } = await this.compilers.choose(installed);
    const open = (): Session => compiler.open(configFile, { allTypes });
    const session = open();
    const { noImplicitAny, strict } = session.facts.options;
    const isModern = !allTypes && parseInt(compiler.version) >= 6;
    let current: ParsedConfig | undefined;
    const config: Config = {
      ...session,
      configFile,
      version: compiler.version,
      ownVersion,
      api,
      referenced: new Set(),
      forbidsImplicitAny: noImplicitAny ?? strict ?? isModern,
      loadsAllTypes: !isModern,
      parsed: (edited) =>
        edited?.size ? parseConfig(api, configFile, edited) : (current ??= parseConfig(api, configFile)),
      withFiles: (fileNames) => ({
        ...config,
        ...open(),
        facts: { ...session.facts, fileNames, options: { ...session.facts.options, ...EMITS_NOTHING } },
        isForUnlistedFiles: true,
      }),
      isForUnlistedFiles: false,
    };
    return config;
  }
}

/** A runner such as ts-node takes a config's options, less these. */
export const EMITS_NOTHING = { declaration: false, composite: false, isolatedDeclarations: false };

/** Its components and the like. */
export function embeddedIn(config: Config): string[] {
  return config.isForUnlistedFiles ? [] : config.parsed().embedded;
}

export function hasFiles(config: Config): boolean {
  return config.facts.fileNames.length > 0 || embeddedIn(config).length > 0;
}

function describe({ file, start, code, message }: CompilerError): string {
  if (!fs.existsSync(file)) return `error TS${code}: ${message}`;
  const { line, column } = placeIn(readSource(file).text, start);
  return `${path.basename(file)}(${line},${column}): error TS${code}: ${message}`;
}
