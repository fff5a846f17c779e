// Shortens printed types in the middle, so that both ends stay readable.
import cliTruncate from "cli-truncate";

const TYPE_WIDTH = 160;
const QUOTED_WIDTH = 100;

/** A run of text, or what stands between two brackets. */
type Part = string | Part[];

/** Drops members from the middle of each union and object, as few as it takes. */
export function shortenType(type: string, width: number = TYPE_WIDTH): string {
  let text = withPlainLists(type.replace(/\s+/g, " "));
  if (text.length <= width) return text;
  const parts = nest(text);
  for (let kept = 8; kept >= 2 && text.length > width; kept--) text = print(parts, kept);
  // Two members of each union say more than a cut does, so they may take some more room.
  return cliTruncate(text, 2 * width, { position: "middle" });
}

/** Shortens each type that a compiler message quotes, and none of the words between them. */
export function shortenMessage(message: string): string {
  return message.replace(
    /(?<=^|\s)'((?:"(?:\\.|[^"\\])*"|[^'"\n])*)'/g,
    (_, type: string) => `'${shortenType(type, QUOTED_WIDTH)}'`,
  );
}

/** The package's lists, each with the place of the type argument that is its item. */
const LISTS: Record<string, number> = { CompleteList: 0, GenericList: 0, MappedList: 1 };

/** Writes `CompleteList<"a" | "b", "a" | "b">` as a reader knows it: `("a" | "b")[]`. */
function withPlainLists(type: string): string {
  const plain = (parts: Part[]): string => {
    let text = "";
    for (let index = 0; index < parts.length; index++) {
      const [part, opening, inner, closing] = parts.slice(index, index + 4) as [Part, ...(Part | undefined)[]];
      const place = typeof part === "string" && Object.hasOwn(LISTS, part) ? LISTS[part] : undefined;
      const item =
        place !== undefined && opening === "<" && closing === ">" ? split(inner as Part[], ",")[place] : undefined;
      if (item) {
        const bindsLoosely = item.some((token) => LOOSE_OPERATORS.includes(token as string));
        text += bindsLoosely ? `(${plain(item).trim()})[]` : `${plain(item).trim()}[]`;
        index += 3;
      } else text += typeof part === "string" ? part : plain(part);
    }
    return text;
  };
  return type.includes("List<") ? plain(nest(type)) : type;
}

const LOOSE_OPERATORS = [" | ", "&", "=>", "?", "keyof", "readonly", "typeof"];

function split(parts: Part[], separator: string): Part[][] {
  const members: Part[][] = [[]];
  for (const part of parts) {
    if (part === separator) members.push([]);
    else members.at(-1)!.push(part);
  }
  return members;
}

function nest(type: string): Part[] {
  const open: Part[][] = [[]];
  for (const [token] of type.matchAll(/"(?:\\.|[^"\\])*"|=>| \| |; (?!\})|\w+|./g)) {
    if (/^[>)\]}]$/.test(token) && open.length > 1) open.pop();
    open.at(-1)!.push(token);
    if (!/^[<([{]$/.test(token)) continue;
    const inner: Part[] = [];
    open.at(-1)!.push(inner);
    open.push(inner);
  }
  return open[0]!;
}

/** Commas part type arguments, which all stay. */
function print(parts: Part[], kept: number, separators: string[] = ["; ", ",", " | "]): string {
  const [separator, ...finer] = separators;
  if (separator === undefined)
    return parts.map((part) => (typeof part === "string" ? part : print(part, kept))).join("");
  const printed = split(parts, separator).map((member) => print(member, kept, finer));
  if (separator === "," || printed.length <= kept + 1) return printed.join(separator);
  // The compiler may have dropped some members itself.
  const countOf = (member: string): number => Number(/^\.\.\. (\d+) more \.\.\.$/.exec(member)?.[1] ?? 1);
  const dropped = printed.slice(kept - 1, -1).reduce((sum, member) => sum + countOf(member), 0);
  return [...printed.slice(0, kept - 1), `... ${dropped} more ...`, printed.at(-1)].join(separator);
}
