// Files with code in them that the compiler does not read.
import { lineAt, type Place } from "./place.ts";
import { readTextFile } from "./text/text_file.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import type { Folder } from "./workspace/folder.ts";

const EMBEDDED = /\.(vue|svelte|astro|mdx|marko|gts|gjs)$/;
const USE = new RegExp(
  [
    /["']neverthrow["']/,
    /\bimport\b[^"']*\b(ok|err|okAsync|errAsync|ResultAsync)\b/,
    /\.(_unsafeUnwrap|(and|or)Tee\(|andThrough\(|async(Map|And\w+)\()/,
    /\.match\(\s*(\(|\w+ =>)/,
  ].map(({ source }) => source).join("|"),
);

export interface EmbeddedUse extends Place {
  readonly needsNeverthrow: boolean;
}

export function findEmbeddedUses(folder: Folder): EmbeddedUse[] {
  return folder.files.filter((path) => EMBEDDED.test(path)).flatMap((path) => {
    const { text } = readTextFile(path);
    const offset = text.search(USE);
    if (offset < 0) return [];
    return {
      path,
      line: lineAt(text, offset),
      reason:
        "This kind of file is not rewritten, and seems to use neverthrow. Move it by hand",
      needsNeverthrow: text.includes(NEVERTHROW),
    };
  });
}
