import type { Joining } from "./joining.js";
import type { Reordering } from "./reordering.js";
import type { Searching } from "./searching.js";

/**
 * The methods in which a list differs from an array. It maps over those that the project's `lib` has,
 * since a list with a method that arrays lack could not be replaced by one.
 */
export type Overrides<Item, List> = {
  [Method in Extract<keyof unknown[], keyof Methods<never, never>>]: Methods<Item, List>[Method];
};

interface Methods<Item, List> extends Joining<Item>, Reordering<Item, List>, Searching<Item> {}
