// Names the code that the run did not check. What it may have broken comes first, and is counted for the last line.
import path from "node:path";
import type { Result } from "../fixes/pipeline.mts";
import { groupBy } from "../common/collections.mts";
import { NAME } from "../types-package/package.mts";
import type { UncheckedCode } from "../analysis/unchecked/unchecked-code.mts";
import { count, counted, firstOf } from "./places.mts";
import type { Style } from "./style.mts";

const MAX_NAMED = 10;

export interface Gap {
  lines: string[];
  /** What to call it in the last line, if the run may have broken it. */
  atRisk?: string;
}

export function gapsIn(result: Result, { isVerbose, adopts }: Style): Gap[] {
  const { projectSet, unchecked, plan, loading, comparison } = result;
  const { state } = projectSet;
  const changesTypes = comparison.calls.some(({ gains }) => gains) || loading.steps.length > 0;
  const isAtRisk = ({ isInBuild, mayImport }: UncheckedCode): boolean =>
    (isInBuild && changesTypes) || plan.draft.editedFiles.some(mayImport);
  const named = (files: string[], limit: number = MAX_NAMED): string[] =>
    firstOf(files, limit, isVerbose, (file) => state.nameOf(state.pathOf(file))).map((line) => `  ${line}`);
  const withCause = (cause: string | undefined): string[] => cause?.split("\n").map((line) => `    ${line}`) ?? [];

  const gapOf = (group: UncheckedCode[]): Gap => {
    const [first] = group as [UncheckedCode];
    const files = group.flatMap((code) => code.files);
    const gap = (name: string, advice: string, list: string[]): Gap => ({
      lines: [`Not checked: ${name}${advice}`, ...list],
      atRisk: isAtRisk(first) ? name : undefined,
    });
    const { kind, cause, checker } = first;
    if (kind === "templates") {
      const name = `the templates of the Angular components in ${count(files.length, "file")}`;
      return gap(name, `. The package changes their types too, so run ${checker}`, isVerbose ? named(files) : []);
    }
    if (kind === "embedded") {
      const advice = `${cause ? `, since ${cause}` : ""}. The package changes their types too, so run ${checker}.`;
      return gap(
        count(files.length, `${path.extname(files[0]!)} file`),
        advice,
        cause || isVerbose ? named(files) : [],
      );
    }
    if (kind === "importers")
      return gap(`${count(files.length, "file")} outside the config`, ", with imports from inside it.", named(files));
    if (cause) {
      const list = firstOf(group, MAX_NAMED, isVerbose, (one) =>
        [...named(one.files), ...withCause(one.cause)].join("\n"),
      );
      return gap(`${count(files.length, "config")} that cannot be used`, ".", list);
    }
    if (isAtRisk(first)) {
      const name = `${counted(files.length, "other config", "that reaches", "that reach")} an edited file`;
      return gap(name, ". Each must load the entry points. --init checks and loads them.", named(files, Infinity));
    }
    const line = `${counted(files.length, "other config", "reaches", "reach")} no edited file, and ${files.length === 1 ? "was" : "were"} left alone.`;
    return {
      lines: [
        `${line} To ${adopts ? "load the types in" : "check"} one, add its path to the command.`,
        ...(isVerbose ? named(files) : []),
      ],
    };
  };

  const keyOf = (code: UncheckedCode): string => {
    const { kind, cause, checker } = code;
    return [kind, checker, kind === "config" ? Boolean(cause) : cause, isAtRisk(code)].join();
  };
  const gaps = [...[...groupBy(unchecked, keyOf).values()].map(gapOf), ...changedDeclarations(result, named)];
  return gaps.toSorted((left, right) => Number(!left.atRisk) - Number(!right.atRisk));
}

function changedDeclarations({ changedDeclarations: changed }: Result, named: (files: string[]) => string[]): Gap[] {
  if (changed.length === 0) return [];
  const atRisk = `the users of the declarations that ${counted(changed.length, "file", "emits", "emit")}`;
  const dependency = changed.some(({ namesPackage }) => namesPackage)
    ? ` They now name a type of ${NAME}: annotate those exports, or make it a regular dependency.`
    : "";
  const line = `Not checked: ${atRisk}. The package changes those, so build them and check what reads them.${dependency}`;
  return [{ lines: [line, ...named(changed.map(({ file }) => file))], atRisk }];
}
