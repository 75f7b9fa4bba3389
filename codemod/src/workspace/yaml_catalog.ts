// The catalogs of pnpm and Yarn, which are in a YAML file.
import { isMap, isNode, isScalar, parseDocument } from "yaml";
import { lineAt } from "../place.ts";
import { Refusal } from "../refusal.ts";
import { Edits } from "../text/edits.ts";
import { indentAt, remove } from "../text/layout.ts";
import { CORE_RANGE } from "../version.ts";
import { CORE, NEVERTHROW } from "../vocabulary.ts";
import { shown } from "./folder.ts";

/** Swaps the entry of the catalog at `keys`. Gives nothing if it has none that can be. */
export function swapInYaml(
  { path, text }: { path: string; text: string },
  keys: string[],
  keepNeverthrow: boolean,
): string | undefined {
  // The parser takes no lone CR for a line end, as YAML does. The offsets stay.
  const lines = text.replace(/\r(?!\n)/g, "\n");
  const document = parseDocument(lines, { prettyErrors: false });
  const [error] = document.errors;
  if (error) {
    throw new Refusal(
      `Cannot read ${shown(path)}:${
        lineAt(text, error.pos[0])
      }: ${error.message}\n` +
        "Mend it, or leave it out with --skip",
    );
  }
  const catalog = document.getIn(keys);
  if (!isMap(catalog)) return undefined;
  const old = catalog.items
    .find(({ key }) => isScalar(key) && key.value === NEVERTHROW);
  if (!isScalar(old?.key) || !isNode(old.value)) return undefined;

  // Whatever is parsed has a range.
  const [start] = old.key.range!;
  const [valueStart, end] = old.value.range!;
  const edits = new Edits(text);
  // Another entry may take its version from an anchor, and an override from the catalog.
  const isKept = keepNeverthrow || isScalar(old.value) && !!old.value.anchor ||
    document.hasIn(["overrides", NEVERTHROW]);
  if (catalog.has(CORE)) {
    if (!isKept && !catalog.flow) remove(edits, start, end);
    return edits.result();
  }
  // A key that starts with @ needs quotes.
  const quote = text.match(/^[ \t]*(?:- )?(["'])/m)?.[1] ?? '"';
  const valueQuote = text[valueStart].match(/["']/)?.[0] ?? "";
  const core =
    `${quote}${CORE}${quote}: ${valueQuote}${CORE_RANGE}${valueQuote}`;
  if (isKept) {
    const gap = catalog.flow ? ", " : edits.eol + (indentAt(text, start) ?? "");
    edits.before(start, core + gap);
  } else edits.replaceRange(start, end, core);
  return edits.result();
}
