// Reads a text file however its editor saved it.
import { readFile } from "node:fs/promises";
import { Err, Ok, Option, TaggedError, Task } from "@turnout/core";

/** A file that cannot be used. `code` is the system's, such as "ENOENT". */
export class FileError extends TaggedError<{ file: string; code?: string }> {
  override readonly name = "FileError";

  constructor(file: string, reason: string, cause?: unknown) {
    const message = `Cannot read ${file}: ${reason}`;
    super({ file, code: Object(cause).code, message, cause });
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "a part of its path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

const readBytes = Task.liftFallible(readFile, (cause) => {
  const { code, message } = Object(cause);
  return { reason: Option(REASONS[code]).unwrapOr(String(message)), cause };
});

/** Goes by the byte-order mark, else by the zeros of a first ASCII letter. */
function encodingOf([a, b, c, d]: Uint8Array) {
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return "utf-32";
  if ((a === 0xff && b === 0xfe) || b === 0) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || a === 0) return "utf-16be";
  return "utf-8";
}

/**
 * Gives the text of a UTF-8 or UTF-16 file, with no byte-order mark and with
 * "\n" between lines. Other bytes are an error, or U+FFFD if `lossy` is set.
 */
export const readText = Task.fn(
  function* (
    file: string,
    options?: { lossy?: boolean; mayBeEmpty?: boolean },
  ) {
    const refuse = (reason: string) =>
      Err(new FileError(file, `${reason}; save the file as UTF-8`));

    const bytes = yield* readBytes(file)
      .mapErr(({ reason, cause }) => new FileError(file, reason, cause));
    const encoding = encodingOf(bytes);
    if (encoding === "utf-32") return refuse("it is UTF-32 or binary");

    const text = new TextDecoder(encoding).decode(bytes)
      .replace(/^\uFEFF+/, "")
      .replace(/\r*\n|\r/g, "\n");
    const line = text.split("\n").findIndex((l) => l.includes("\uFFFD")) + 1;
    if (line > 0 && !options?.lossy) {
      return refuse(`line ${line} is not valid ${encoding.toUpperCase()}`);
    }
    if (text.trim() === "" && !options?.mayBeEmpty) {
      return Err(new FileError(file, "it is empty"));
    }
    return Ok(text);
  },
);
