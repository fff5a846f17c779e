// The words for why a cast stays, and for why an error is left.
import type { StayReason, UnmendedEntry } from "../pipeline/result.mts";

const STAYS = {
  readonly: "adds readonly",
  optional: "adds an optional key",
  widens: "widens a value, which guards the code that uses it",
  shrinks: "is on a list that may shrink or be replaced, and keeps its keys optional",
  unproved: "says more than the types prove",
  needed: "is still needed by other code",
  javascript: "cannot be shown to leave the JavaScript the same when it goes",
  "last-use": "is the last use of a name that cannot go with it, such as one with a comment",
  commented: "has a comment in its type",
  "unlisted-file": "is in a file that no config includes",
  "emitted-export": "keeps the emitted declarations as they are",
  "shipped-export": "keeps an export of a package that ships declarations as it is",
  "unchecked-export": "keeps the type of an export that unchecked code may import",
};

/** It reads on from "it" or "each". */
export function whyItStays(reason: StayReason): string {
  switch (reason.kind) {
    case "locked":
      return `is in a file that ${reason.cause}`;
    case "unchecked-config":
      return `is in a file of ${reason.config}, which cannot be checked`;
    case "unloaded-config":
      return `is needed by ${reason.config}, where the types are not loaded`;
    default:
      return STAYS[reason.kind];
  }
}

const LEFT = {
  "keep-errors": "--keep-errors loosens no call",
  "no-edit": "no edit to a call fixes it without another error or a change to the declarations",
  "directive-needed": "the directive cannot go without another error or a change to the program",
};

/** It reads on from "since". */
export function whyItIsLeft({ reason }: UnmendedEntry): string {
  if (reason.kind === "locked") return `the file ${reason.cause}`;
  return reason.kind === "unchecked-config"
    ? `${reason.config} reaches the file, and cannot be checked`
    : LEFT[reason.kind];
}
