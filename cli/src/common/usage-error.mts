/** A fault in what the user passed, reported without a stack trace. */
export class UsageError extends Error {}

export const NOTHING_CHECKED =
  "No file was checked. Give the path of a config that includes your code, or of the root of a workspace.";
