// Names the code that the run did not check. What it may have broken comes first, and is counted for the last line.
import path from "node:path";
import { groupBy } from "../common/collections.mts";
import type { Result, UncheckedEntry } from "../pipeline/result.mts";
import { NAME } from "../types-package/names.mts";
import { count, counted, firstOf, indented, type Style } from "./style.mts";

const MAX_NAMED = 10;

export interface Gap {
  lines: string[];
  /** What to call it in the last line, if the run may have broken it. Gaps that differ only in their cause share that. */
  atRisk?: string;
}

export function gapsIn(result: Result, style: Style): Gap[] {
  const keyOf = ({ kind, cause, checker, files, isAtRisk }: UncheckedEntry): string =>
    [
      kind,
      checker,
      kind === "config" ? Boolean(cause) : [cause, kind === "embedded" && path.extname(files[0]!)],
      isAtRisk,
    ].join();
  const gaps = [...groupBy(result.unchecked, keyOf).values()].map((group) => gapOf(group, result.unchecked, style));
  return [...gaps, ...changedDeclarations(result, style)].sort(
    (left, right) => Number(!left.atRisk) - Number(!right.atRisk),
  );
}

function named(files: string[], style: Style, limit: number = MAX_NAMED): string[] {
  return indented(firstOf(files, limit, style, String));
}

function gapOf(group: UncheckedEntry[], all: UncheckedEntry[], style: Style): Gap {
  const { kind, cause, checker, isAtRisk } = group[0]!;
  const files = group.flatMap((one) => one.files);
  const ifVerbose = style.isVerbose ? named(files, style) : [];
  const gap = (name: string, advice: string, list: string[], total: string = name): Gap => ({
    lines: [`Not checked: ${name}${advice}`, ...list],
    atRisk: isAtRisk ? total : undefined,
  });
  if (kind === "templates") {
    const name = `the templates of the Angular components in ${count(files.length, "file")}`;
    return gap(name, `. The package may change their types too, so run ${checker}`, ifVerbose);
  }
  if (kind === "embedded") {
    const advice = `${cause ? `, since ${cause}` : ""}. The package may change their types too, so run ${checker}.`;
    const extension = path.extname(files[0]!);
    const nameOf = ({ length }: string[]): string => count(length, `${extension} file`);
    const alike = all
      .flatMap((one) => (one.kind === kind && one.isAtRisk ? one.files : []))
      .filter((file) => path.extname(file) === extension);
    return gap(nameOf(files), advice, cause ? named(files, style) : ifVerbose, nameOf(alike));
  }
  if (kind === "importers")
    return gap(
      `${count(files.length, "file")} with no config`,
      ", among which are importers of checked files.",
      named(files, style),
    );
  if (cause) {
    const describe = (one: UncheckedEntry): string =>
      indented([one.files[0]!, ...indented(one.cause!.split("\n"))]).join("\n");
    return gap(`${count(files.length, "config")} that cannot be used`, ".", firstOf(group, MAX_NAMED, style, describe));
  }
  if (isAtRisk) {
    const name = `${counted(files.length, "other config", "that reaches", "that reach")} an edited file`;
    return gap(name, ". Each must load the entry points. --init checks and loads them.", named(files, style, Infinity));
  }
  const line = `${counted(files.length, "other config", "reaches", "reach")} no edited file, and ${files.length === 1 ? "was" : "were"} left alone.`;
  return {
    lines: [
      `${line} To ${style.adopts ? "load the types in" : "check"} one, add its path to the command.`,
      ...ifVerbose,
    ],
  };
}

function changedDeclarations({ changedDeclarations: changed }: Result, style: Style): Gap[] {
  if (changed.length === 0) return [];
  const atRisk = `the users of the declarations that ${counted(changed.length, "file", "publishes", "publish")}`;
  const dependency = changed.some(({ namesPackage }) => namesPackage)
    ? ` They now name a type of ${NAME}, which their users lack: annotate those exports.`
    : "";
  const line = `Not checked: ${atRisk}. The package changes those, so build them and check what reads them.${dependency}`;
  return [
    {
      lines: [
        line,
        ...named(
          changed.map(({ file }) => file),
          style,
        ),
      ],
      atRisk,
    },
  ];
}
