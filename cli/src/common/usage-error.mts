/** A fault in what the user passed, reported without a stack trace. */
export class UsageError extends Error {}
