// Shortens printed types in the middle, so that both ends stay readable.
import cliTruncate from "cli-truncate";

const TYPE_WIDTH = 160;
const QUOTED_WIDTH = 100;

export function shortenType(type: string, width: number = TYPE_WIDTH): string {
  return cliTruncate(type.replace(/\s+/g, " "), width, { position: "middle", space: true });
}

/** Shortens each type that a compiler message quotes, and none of the words between them. */
export function shortenMessage(message: string): string {
  return message.replace(
    /(?<=^|\s)'((?:"(?:\\.|[^"\\])*"|[^'"\n])*)'/g,
    (_, type: string) => `'${shortenType(type, QUOTED_WIDTH)}'`,
  );
}
