// Opens each project with its compiler.
import fs from "node:fs";
import path from "node:path";
import { chooseCompiler } from "../compilers/choose.mts";
import type { Diagnostic, Session } from "../compilers/compiler.mts";
import { resolveTarget, type Target } from "./configs.mts";
import { VIRTUAL_FILES } from "./entries.mts";
import { installedFrom } from "./installed.mts";
import { TOOL_FOLDER } from "./package.mts";
import { readSource, withoutStrays } from "./sources.mts";
import { placeIn } from "./syntax.mts";
import { UsageError } from "./usage-error.mts";

export interface Project extends Session {
  configFile: string;
  /** That of the compiler which checks it. */
  version: string;
  /** That of the compiler which it has installed. */
  ownVersion?: string;
  /** The projects that it refers to, at any depth. */
  referenced: Set<Project>;
  /** Whether a missing index signature is an error, and not a silent `any`. */
  forbidsImplicitAny: boolean;
}

const NO_INPUTS = 18003;

/** Each project comes after all those that it refers to. */
export async function openProjects(targets: Target[]): Promise<Project[]> {
  const opened = new Map<string, Project>();
  const ordered: Project[] = [];
  const visit = async (configFile: string, mayBeEmpty: boolean): Promise<Project> => {
    if (opened.has(configFile)) return opened.get(configFile)!;
    const project = await openProject(configFile);
    opened.set(configFile, project);
    const errors = project.config.errors.filter(({ code }) => code !== NO_INPUTS || !mayBeEmpty);
    if (errors.length > 0)
      throw new UsageError([`Cannot use ${configFile}`, ...new Set(errors.map(describe))].join("\n"));
    for (const reference of project.config.references.flatMap((place) => resolveTarget(place).configFiles)) {
      const direct = await visit(reference, mayBeEmpty);
      for (const one of [direct, ...direct.referenced]) project.referenced.add(one);
    }
    ordered.push(project);
    return project;
  };
  try {
    for (const { configFiles, isWorkspace } of targets) for (const file of configFiles) await visit(file, isWorkspace);
  } catch (error) {
    for (const project of opened.values()) project.close();
    throw error;
  }
  return ordered;
}

async function openProject(configFile: string): Promise<Project> {
  const { compiler, ownVersion, allTypes } = await chooseCompiler(
    installedFrom(path.dirname(configFile), "typescript"),
    installedFrom(TOOL_FOLDER, "typescript-7.1"),
  );
  const readText = (file: string): string => withoutStrays(readSource(file).text);
  const session = compiler.open(configFile, { allTypes, virtualFiles: VIRTUAL_FILES, readText });
  const { noImplicitAny, strict } = session.config.options;
  const isStrictByDefault = !allTypes && parseInt(compiler.version) >= 6;
  const forbidsImplicitAny = noImplicitAny ?? strict ?? isStrictByDefault;
  return { ...session, configFile, version: compiler.version, ownVersion, referenced: new Set(), forbidsImplicitAny };
}

function describe({ file, start, code, message }: Diagnostic): string {
  if (!fs.existsSync(file)) return `error TS${code}: ${message}`;
  const { line, column } = placeIn(readSource(file).text, start);
  return `${path.basename(file)}(${line},${column}): error TS${code}: ${message}`;
}
