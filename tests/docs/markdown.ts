// Reads the pages of the manual, as far as the checks need Markdown.
import { join } from "node:path";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";

/** A Markdown file. Its path is from the top of the checkout. */
export interface Page {
  readonly path: string;
  readonly text: string;
}

/** A fenced block. `info` is what follows its opening fence. */
export interface Block {
  readonly info: string;
  readonly code: string;
  /** The file that the text before it ends with, as in "In `a.ts`:". */
  readonly file: string | undefined;
}

const FENCED =
  /^[ >]*(?<fence>`{3,}|~{3,})(?<info>.*)\n(?<code>[^]*?)^[ >]*\k<fence> *$/gm;
const SPAN = /(?<!`)(`+)(?!`)([^]+?)(?<!`)\1(?!`)/g;

export function readPage(path: string): Page {
  return { path, text: Deno.readTextFileSync(join(ROOT, path)) };
}

export function readManual(): Page[] {
  const docs = ["docs", "references"].flatMap((folder) =>
    listFiles(ROOT, folder)
  ).filter((path) => path.endsWith(".md"));
  return ["README.md", "SKILL.md", "examples/README.md", ...docs].map(readPage);
}

export function blocksOf(text: string): Block[] {
  let end = 0;
  return [...text.matchAll(FENCED)].map((match) => {
    const lead = text.slice(end, match.index);
    end = match.index + match[0].length;
    const { info, code } = match.groups!;
    const file = lead.match(/`([^`]+)`:\s*$/)?.[1];
    return { info: info.trim(), code, file };
  });
}

/** The name and code of each block that stands for a file. */
export function filesOf(text: string): [file: string, code: string][] {
  return blocksOf(text).flatMap(({ file, code }) => file ? [[file, code]] : []);
}

export function proseOf(text: string): string {
  return text.replace(FENCED, "");
}

export function spansOf(text: string): string[] {
  return [...proseOf(text).matchAll(SPAN)]
    .map((match) => match[2].replace(/\s+/g, " ").trim());
}

/** The targets of links, images and link definitions. */
export function linksOf(text: string): string[] {
  const links = proseOf(text).replace(SPAN, "")
    .matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm);
  return [...links].map((match) => match[1] ?? match[2]);
}

/** The anchors that GitHub gives the headings. */
export function anchorsOf(text: string): string[] {
  return [...proseOf(text).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-")
  );
}

/** Each table as its rows of cells, the header first. */
export function tablesOf(text: string): string[][][] {
  return (proseOf(text).match(/(^\|.*\n?)+/gm) ?? []).map((table) =>
    table.trim().split("\n").filter((_, index) => index !== 1)
      .map((row) => row.split(/(?<!\\)\|/).slice(1, -1).map((c) => c.trim()))
  );
}
