// Finds the projects behind a path, and opens each with its compiler.
import fs from "node:fs";
import path from "node:path";
import { chooseCompiler } from "../compilers/choose.mts";
import type { Diagnostic, Session } from "../compilers/compiler.mts";
import { UsageError } from "../usage-error.mts";
import { readSource } from "./sources.mts";
import { placeIn } from "./syntax.mts";

export interface Project extends Session {
  configFile: string;
  version: string;
  /** Why the project's own compiler is not used, if it has one. */
  note?: string;
  /** Whether a missing index signature is an error, and not a silent `any`. */
  forbidsImplicitAny: boolean;
}

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

/** The project at a config file or folder, after all those that it refers to. */
export async function openProjects(target: string): Promise<Project[]> {
  const opened = new Map<string, Project>();
  const ordered: Project[] = [];
  const visit = async (place: string): Promise<void> => {
    const configFile = locateConfig(place);
    if (opened.has(configFile)) return;
    const project = await openProject(configFile);
    opened.set(configFile, project);
    const { errors, references } = project.config;
    if (errors.length > 0)
      throw new UsageError([`Cannot use ${configFile}`, ...new Set(errors.map(describe))].join("\n"));
    for (const reference of references) await visit(reference);
    ordered.push(project);
  };
  try {
    await visit(target);
  } catch (error) {
    for (const project of opened.values()) project.close();
    throw error;
  }
  return ordered;
}

function locateConfig(target: string): string {
  if (!fs.existsSync(target)) throw new UsageError(`Cannot find ${target}`);
  if (!fs.statSync(target).isDirectory()) return target;
  const inside = CONFIG_NAMES.map((name) => path.join(target, name)).find((file) => fs.existsSync(file));
  if (!inside) throw new UsageError(`There is no ${CONFIG_NAMES.join(" or ")} in ${target}`);
  return inside;
}

async function openProject(configFile: string): Promise<Project> {
  const { compiler, allTypes, note } = await chooseCompiler(configFile);
  const session = compiler.open(configFile, allTypes);
  const { noImplicitAny, strict } = session.config.options;
  const isStrictByDefault = !allTypes && parseInt(compiler.version) >= 6;
  const forbidsImplicitAny = noImplicitAny ?? strict ?? isStrictByDefault;
  return { ...session, configFile, version: compiler.version, note, forbidsImplicitAny };
}

function describe({ file, start, code, message }: Diagnostic): string {
  if (!fs.existsSync(file)) return `error TS${code}: ${message}`;
  const { line, column } = placeIn(readSource(file).text, start);
  return `${path.basename(file)}(${line},${column}): error TS${code}: ${message}`;
}
