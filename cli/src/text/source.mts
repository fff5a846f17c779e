// Reads a source file so that it can be written back byte for byte.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";

export interface Source {
  /** A file that is yet to be made has none. */
  bytes?: Buffer;
  /** Without the byte-order mark, as the compilers count positions. */
  text: string;
  /** True if some bytes are not UTF-8. The compilers differ on those, so they are given this text. */
  hasStrayBytes: boolean;
  encode: (text: string) => Buffer;
}

export interface FileChange {
  /** With links resolved. */
  file: string;
  /** A new file has none. */
  before?: Uint8Array;
  after: Uint8Array;
}

export const NEW_SOURCE: Source = { text: "", hasStrayBytes: false, encode: (text) => Buffer.from(text) };

export function readSource(file: string): Source {
  const bytes = fs.readFileSync(file);
  const start = bytes.toString("hex", 0, 3);
  const markLength = start === "efbbbf" ? 3 : /^(fffe|feff)/.test(start) ? 2 : 0;
  const [mark, body] = [bytes.subarray(0, markLength), bytes.subarray(markLength)];
  if (markLength === 2) {
    const evenLength = body.length - (body.length % 2);
    const inOrder = (units: Buffer): Buffer => (start.startsWith("feff") ? Buffer.from(units).swap16() : units);
    return {
      bytes,
      text: inOrder(body.subarray(0, evenLength)).toString("utf16le"),
      hasStrayBytes: false,
      encode: (text) => Buffer.concat([mark, inOrder(Buffer.from(text, "utf16le")), body.subarray(evenLength)]),
    };
  }
  const hasStrayBytes = !isUtf8(body);
  return {
    bytes,
    text: hasStrayBytes ? decodeKeepingStrays(body) : body.toString(),
    hasStrayBytes,
    encode: (text) => Buffer.concat([mark, encodeWithStrays(text)]),
  };
}

// A byte of a legacy code page travels as a lone surrogate, which no UTF-8 text can hold.
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;

function decodeKeepingStrays(bytes: Buffer): string {
  let text = "";
  for (let index = 0; index < bytes.length;) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(index, index + count)));
    text += length ? bytes.toString("utf8", index, index + length) : String.fromCharCode(STRAY_BASE + bytes[index]!);
    index += length ?? 1;
  }
  return text;
}

function encodeWithStrays(text: string): Buffer {
  const parts = text.split(STRAY);
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
  );
}

/** The text as a compiler can take it, with every position kept. */
export function withoutStrays(text: string): string {
  return text
    .split(STRAY)
    .map((part, index) => (index % 2 ? "\ufffd" : part))
    .join("");
}
