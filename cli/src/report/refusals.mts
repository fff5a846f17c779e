// The words for a run that cannot go on, and for a set-up that makes its result less sure.
import type { OwnOverloads, Refusal, Warning } from "../pipeline/result.mts";
import { NAME } from "../types-package/names.mts";
import { NOTHING_CHECKED } from "../common/usage-error.mts";
import { headlineOf } from "./listings.mts";
import { howToInstall } from "./loading-lines.mts";
import { count, firstOf, indented, type Style } from "./style.mts";

const MAX_ERRORS = 5;

export function describeRefusal(refusal: Refusal, style: Style): string[] {
  switch (refusal.kind) {
    case "too-old":
      return [describeWarning(refusal)];
    case "nothing-to-check":
      return [...refusal.causes.map((cause) => `A component cannot be checked, since ${cause}.`), NOTHING_CHECKED];
    case "cannot-load":
      return refusal.obstacles.map(({ config, cause }) => `Cannot load the types in ${config}: ${cause}.`);
    case "not-installed":
      return [
        `${refusal.configs.join(", ")} cannot resolve the entry points of ${NAME}.`,
        ...howToInstall(refusal.install),
      ];
    case "untrusted":
      return [
        `The edits cannot be trusted. Together they cause ${count(refusal.errors.length, "error")} that the tool cannot trace to any one of them:`,
        ...indented(firstOf(refusal.errors, MAX_ERRORS, style, (error) => headlineOf(error, style))),
      ];
    case "own-overloads": {
      const { overloads, errors, otherEntries } = refusal;
      const otherwise = otherEntries.length > 0 ? ` Or keep them, and run with --entries ${otherEntries.join()}` : "";
      return [
        ...describeOverloads(overloads),
        `With the package beside them, ${count(errors.length, "new error")} would be left:`,
        ...indented(firstOf(errors, MAX_ERRORS, style, (error) => headlineOf(error, style))),
        `Delete those overloads, fix the code that relies on them, and run again.${otherwise}`,
      ];
    }
  }
}

export function describeOverloads(overloads: OwnOverloads[]): string[] {
  return overloads.map(
    ({ file, methods }) =>
      `${file} has overloads of its own for ${methods.map((name) => `Object.${name}`).join(", ")}.`,
  );
}

export function describeWarning(warning: Warning): string {
  switch (warning.kind) {
    case "too-old":
      return `The project has TypeScript ${warning.version}, and the package needs ${warning.oldest} or later. Upgrade TypeScript first.`;
    case "no-typescript":
      return `${warning.config ?? "The project"} has no TypeScript installed, so ${warning.version} stands in for it.`;
    case "stand-in":
      return `TypeScript ${warning.version} stands in for the project's ${warning.ownVersion}, so run that one too.`;
    case "other-copy":
      return `The project has ${NAME} ${warning.installed} installed, but was checked with ${warning.version}. Install that version.`;
    case "entries-left-out":
      return `Warning: --entries leaves out ${warning.entries.map((entry) => `"${entry}"`).join(", ")}, which the project loads. Its build can have errors that this run did not see.`;
  }
}
