// Opens each project with its compiler.
import fs from "node:fs";
import path from "node:path";
import { chooseCompiler } from "../compilers/choose.mts";
import type { CompilerError, Session, Texts } from "../compilers/compiler.mts";
import { adviceToGenerate, resolveTarget } from "./targets.mts";
import { installedFrom } from "./installed.mts";
import { parseConfig, type ParsedConfig } from "./parsed-config.mts";
import { TOOL_FOLDER } from "../types-package/package.mts";
import { readSource, withoutStrays } from "../text/encodings.mts";
import { placeIn } from "../text/syntax.mts";
import { UsageError } from "../common/usage-error.mts";

export interface Config extends Session {
  configFile: string;
  /** That of the compiler which checks it. */
  version: string;
  /** That of the compiler which it has installed. */
  ownVersion?: string;
  /** The projects that it refers to, at any depth. */
  referenced: Set<Config>;
  /** Whether a missing index signature is an error, and not a silent `any`. */
  forbidsImplicitAny: boolean;
  /** Now, or with other texts for some files. */
  parsed(edited?: Texts): ParsedConfig;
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

export const NOTHING_CHECKED =
  "No file was checked. Give the path of a config that includes your code, or of the root of a workspace.";

const NO_INPUTS = [18002, 18003];
const MISSING_BASE = [5083, 6053];

export class Configs {
  private readonly opened = new Map<string, Config>();

  /** A project, after all those that it refers to. */
  async open(configFile: string, mayBeEmpty: boolean): Promise<Config[]> {
    const config = await this.visit(configFile, mayBeEmpty, new Set());
    return [...new Set([...config.referenced, config])];
  }

  close(): void {
    for (const config of this.opened.values()) config.forget();
  }

  private async visit(configFile: string, mayBeEmpty: boolean, visited: Set<string>): Promise<Config> {
    if (!this.opened.has(configFile)) {
      this.opened.set(configFile, await openConfig(configFile));
      // Of many compilers, one that has only read its config must not stay in memory.
      if (this.opened.size > 1) this.opened.get(configFile)!.forget();
    }
    const config = this.opened.get(configFile)!;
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
      if (!fs.existsSync(place)) throw new ConfigError(`Cannot find ${place}${adviceToGenerate(place)}`, true);
      const reference = resolveTarget(place).configFile ?? path.join(place, "tsconfig.json");
      // A framework lists a config for each kind of code, of which a project may have none yet.
      const direct = await this.visit(reference, mayBeEmpty || adviceToGenerate(reference) !== "", visited);
      for (const one of [...direct.referenced, direct]) config.referenced.add(one);
    }
    return config;
  }
}

async function openConfig(configFile: string): Promise<Config> {
  const { compiler, ownVersion, allTypes, classicApi } = await chooseCompiler(
    installedFrom(path.dirname(configFile), "typescript"),
    installedFrom(TOOL_FOLDER, "typescript-7.1"),
  );
  const readText = (file: string): string => withoutStrays(readSource(file).text);
  const session = compiler.open(configFile, { allTypes, readText });
  const { noImplicitAny, strict } = session.facts.options;
  const isStrictByDefault = !allTypes && parseInt(compiler.version) >= 6;
  let current: ParsedConfig | undefined;
  return {
    ...session,
    configFile,
    version: compiler.version,
    ownVersion,
    referenced: new Set(),
    forbidsImplicitAny: noImplicitAny ?? strict ?? isStrictByDefault,
    parsed: (edited) =>
      edited?.size
        ? parseConfig(configFile, edited, classicApi)
        : (current ??= parseConfig(configFile, edited, classicApi)),
  };
}

function describe({ file, start, code, message }: CompilerError): string {
  if (!fs.existsSync(file)) return `error TS${code}: ${message}`;
  const { line, column } = placeIn(readSource(file).text, start);
  return `${path.basename(file)}(${line},${column}): error TS${code}: ${message}`;
}
