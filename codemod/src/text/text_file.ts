import { Buffer, isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

/** A file's text, and the way back to its bytes. */
export interface TextFile {
  readonly bytes: Buffer;
  /** Without the byte-order mark. */
  readonly text: string;
  /** Writes a text in the file's own encoding, with its mark. */
  encode(text: string): Buffer;
}

const BOM = "\uFEFF";

export function readTextFile(path: string): TextFile {
  const bytes = readFileSync(path);
  const isBigEndian = bytes[0] === 0xFE && bytes[1] === 0xFF;
  const isWide = bytes.length % 2 === 0 &&
    (isBigEndian || bytes[0] === 0xFF && bytes[1] === 0xFE);
  // Latin-1 maps each byte to itself, so any code page comes back as it was.
  const encoding = isWide ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const ordered = (buffer: Buffer): Buffer =>
    isWide && isBigEndian ? Buffer.from(buffer).swap16() : buffer;

  const whole = ordered(bytes).toString(encoding);
  const mark = [BOM, "\xEF\xBB\xBF"].find((m) => whole.startsWith(m)) ?? "";
  return {
    bytes,
    text: whole.slice(mark.length),
    encode: (text) => ordered(Buffer.from(mark + text, encoding)),
  };
}
