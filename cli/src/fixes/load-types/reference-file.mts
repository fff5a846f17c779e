// The last resort, for a config that cannot be edited: a reference in a declaration file of the tool's own.
// It is never another file, which a generator may own.
import fs from "node:fs";
import path from "node:path";
import type { Project } from "../../check/project.mts";
import type { RunState } from "../../check/run-state.mts";
import { packageAround } from "../../common/manifest.mts";
import { foldersFrom, isInside } from "../../common/paths.mts";
import { insertion, type Draft } from "../../text/draft.mts";
import { lineEndingOf } from "../../text/syntax.mts";
import { NAME, referenceTo, specifierOf } from "../../types-package/names.mts";
import { lockOnDisk } from "../locks.mts";
import type { Edited } from "./steps.mts";

const FILE_NAME = `${NAME}-env.d.ts`;

const MAX_FOLDERS = 8;

export function byReference(state: RunState, project: Project, entries: string[], draft: Draft): Edited | undefined {
  const { config } = project;
  const isIncluded = (file: string): boolean =>
    config.parsed(new Map([...draft.texts, [file, ""]])).files.includes(file);
  const file = config.isForUnlistedFiles ? undefined : placesFor(state, project).find(isIncluded);
  if (!file) return undefined;
  const specifiers = entries.map(specifierOf);
  const lineEnd = lineEndingOf(draft.text(file)) ?? lineEndingOf(draft.text(config.configFile)) ?? "\n";
  const lines = specifiers.map((specifier) => referenceTo(specifier) + lineEnd).join("");
  return {
    draft: draft.with([insertion(file, 0, lines)]),
    steps: [{ file, config: config.configFile, specifiers, way: "reference", endsAutomaticTypes: false }],
  };
}

/** The best first. The config need not include them. */
function placesFor(state: RunState, { config, listedFiles }: Project): string[] {
  const beside = path.dirname(config.configFile);
  const home = packageAround(config.configFile) ?? beside;
  const depthOf = (folder: string): number => folder.split(path.sep).length;
  const holding = [...new Set([...listedFiles].flatMap((file) => foldersFrom(path.dirname(file))))]
    .filter((folder) => isInside(home, folder))
    .sort((left, right) => depthOf(left) - depthOf(right));
  const sources = holding.filter((folder) => path.basename(folder) === "src" && path.dirname(folder) === beside);
  return [...new Set([...sources, beside, ...holding])]
    .map((folder) => path.join(folder, FILE_NAME))
    .filter((file) => (packageAround(file) ?? home) === home)
    .slice(0, MAX_FOLDERS)
    .filter((file) => fs.existsSync(path.dirname(file)) && !lockOnDisk(state, file));
}
