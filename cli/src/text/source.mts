// Reads a file as the compiler does.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import ts from "../compilers/typescript.cjs";

export interface Source {
  /** A file that is yet to be made has none. */
  bytes?: Buffer;
  /** Without the byte-order mark, as the compilers count positions. */
  text: string;
  /** Only then does the text give the bytes back, so no other file is edited. */
  isUtf8: boolean;
}

export interface FileChange {
  /** With links resolved. */
  file: string;
  /** A new file has none. */
  before?: Uint8Array;
  after: Uint8Array;
}

/** A file that does not exist is empty. */
export function readSource(file: string): Source {
  const bytes = fs.existsSync(file) ? fs.readFileSync(file) : undefined;
  return { bytes, text: ts.sys.readFile(file) ?? "", isUtf8: !bytes || isUtf8(bytes) };
}

/** The file with another text. All that comes before the old one is its byte-order mark. */
export function bytesWith({ bytes = Buffer.of(), text }: Source, edited: string): Buffer {
  return Buffer.concat([bytes.subarray(0, bytes.length - Buffer.byteLength(text)), Buffer.from(edited)]);
}
