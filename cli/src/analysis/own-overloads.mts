// Finds the overloads that a project has written for the functions that the package types.
import type { ProjectSet } from "../check/project-set.mts";
import ts from "../compilers/typescript.cjs";
import { isGlobal } from "../text/globals.mts";
import { isMethod } from "../text/mentions.mts";
import { descendants } from "../text/syntax.mts";
import { missingEntries, ENTRY_OF_METHOD, isPartOfPackage } from "../types-package/entries.mts";

export interface OwnOverloads {
  file: string;
  /** Those that an entry point of the run types as well. */
  methods: string[];
}

export function findOwnOverloads({ projects, unedited, adoption }: ProjectSet): OwnOverloads[] {
  const entries = projects.flatMap(adoption.wantedBy);
  const files = [...new Set(projects.flatMap(({ codeFiles }) => [...codeFiles]))];
  return files.flatMap((file) => {
    // A linked copy of the package is outside `node_modules`.
    if (!/\binterface\s+ObjectConstructor\b/.test(unedited.text(file)) || isPartOfPackage(file)) return [];
    const source = unedited.syntax(file);
    const names = source.statements
      .filter((statement) => isGlobal(statement, source))
      .flatMap((statement) => descendants(statement, ts.isInterfaceDeclaration))
      .filter(({ name }) => name.text === "ObjectConstructor")
      .flatMap(({ members }) => members.map(({ name }) => name?.getText()));
    const methods = [...new Set(names.filter(isMethod))].filter(
      (method) => missingEntries(entries, [ENTRY_OF_METHOD[method]]).length === 0,
    );
    return methods.length > 0 ? [{ file, methods }] : [];
  });
}
