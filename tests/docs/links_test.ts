import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { assertEquals } from "@std/assert";
import { ROOT } from "../../scripts/lib/project.ts";
import {
  anchorsOf,
  linksOf,
  type Page,
  readManual,
  readPage,
} from "./markdown.ts";

function findBroken(page: Page): string[] {
  return linksOf(page.text).filter((link) => {
    if (/^[a-z]+:/.test(link)) return false;
    const [file, anchor] = link.split("#");
    const path = posix.join(posix.dirname(page.path), file);
    if (file && !existsSync(join(ROOT, path))) return true;
    return anchor && !anchorsOf((file ? readPage(path) : page).text)
      .includes(anchor);
  }).map((link) => `${page.path}: ${link}`);
}

Deno.test("every relative link of the manual resolves", () => {
  assertEquals(readManual().flatMap(findBroken), []);
});

/** The README that must link to a page: that of its folder in docs/, or the top one. */
function indexOf(path: string): string {
  const own = posix.join(posix.dirname(path), "README.md");
  return /^docs\/.+\//.test(path) && path !== own ? own : "README.md";
}

Deno.test("a README links to every page", () => {
  const unlinked = readManual().map(({ path }) => path).filter((path) => {
    const index = indexOf(path);
    const linked = linksOf(readPage(index).text)
      .map((link) => posix.join(posix.dirname(index), link.split("#")[0]));
    return path !== index && !linked.includes(path);
  });
  assertEquals(unlinked, []);
});

Deno.test("the link check reports a missing file, image or heading", () => {
  const text = `# It's \`here\`
[a](#its-here) [b](../README.md#turnout) [c](https://example.com/d) \`[e](f)\`
[a](#there) [b](../README.md#there) [c](README.md) ![d](gone.svg)
[e]: gone.md`;
  assertEquals(
    findBroken({ path: "docs/a.md", text }),
    ["#there", "../README.md#there", "README.md", "gone.svg", "gone.md"]
      .map((link) => `docs/a.md: ${link}`),
  );
});
