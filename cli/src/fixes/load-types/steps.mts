import type { Draft } from "../../text/draft.mts";

/** One edit that loads the entry points. */
export interface LoadingStep {
  /** The config that gets a list or its items, or the declaration file that gets the references. */
  file: string;
  /** The config that it is for. */
  config: string;
  specifiers: string[];
  /** `keeps` is a list for a config that is not to inherit the edited one. */
  way: "item" | "list" | "keeps" | "ts-node" | "reference";
  /** True if the config had no list of its own. */
  makesList?: boolean;
  typeRoots?: string[];
  /** True if the list ends the loading of every `@types` package. */
  endsAutomaticTypes: boolean;
}

export interface Edited {
  draft: Draft;
  steps: LoadingStep[];
}
