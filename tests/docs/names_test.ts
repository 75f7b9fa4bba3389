// No code span of the manual names an API that does not exist. The compiler
// does the same for the blocks.
import { assertEquals } from "@std/assert";
import { GLOBALS, KEYWORDS, PLACEHOLDERS } from "./allowed.ts";
import { blocksOf, type Page, readManual, spansOf } from "./markdown.ts";
import { readSurface } from "./surface.ts";

const { entries, exports, parameters } = readSurface();
const MEMBERS = new Set(
  [...exports.values()].flatMap((each) => [...each.statics, ...each.members]),
);

/**
 * A command, a flag, an environment variable, a path, a task, a name with a
 * hyphen, or a file.
 */
const NOT_CODE =
  /^(npm|npx|deno|node|git|bun|echo) |^-|^[A-Z_]+$|^[\w@.:-]*[/:-][\w@./:…-]*$|^[\w.]*\.(tsx?|js|mjs|cjs|json|md|svg)$/;

/** From where on the first column of a table holds other libraries' names. */
const FOREIGN_FROM: Record<string, string> = {
  "docs/migration.md": "",
  "SKILL.md": "## Wrong guesses",
};

function ownText({ path, text }: Page): string {
  const start = path in FOREIGN_FROM ? text.indexOf(FOREIGN_FROM[path]) : -1;
  return start < 0
    ? text
    : text.slice(0, start) + text.slice(start).replace(/^\|.*?(?<!\\)\|/gm, "");
}

/** The members of an export, or of a value named after its type, as `job` is. */
function membersOf(owner: string): string[] | undefined {
  const type = /^(option|result|task|job)$/.test(owner)
    ? exports.get(owner[0].toUpperCase() + owner.slice(1))
    : undefined;
  const own = exports.get(owner);
  if (!type && !own) return;
  return [own?.statics, own?.members, type?.members].flatMap((m) => m ?? []);
}

function findUnknown(page: Page): string[] {
  const allowed = new Set([
    ...KEYWORDS,
    ...GLOBALS,
    ...PLACEHOLDERS[page.path] ?? [],
  ]);
  const declared = new Set(
    blocksOf(page.text).flatMap(({ code }) =>
      [...code.matchAll(/\b(?:class|const|function|type) (\w+)/g)]
        .map((match) => match[1])
    ),
  );

  function unknownIn(span: string): string[] {
    if (span.startsWith("@turnout/")) {
      return entries.includes(span) ? [] : [span];
    }
    if (span.startsWith("fantasy-land/")) {
      return MEMBERS.has(span) ? [] : [span];
    }
    if (NOT_CODE.test(span)) return [];
    const code = span.replace(/"[^"]*"|\.\.\./g, " ");
    return [...code.matchAll(/(?<![\w$])[A-Za-z_$][\w$]*/g)].flatMap(
      (match) => {
        const [name] = match;
        const before = code.slice(0, match.index);
        const after = code.slice(match.index + name.length);
        if (before.endsWith(".")) {
          const owner = before.match(/(?<![\w.])(\w+)\.$/)?.[1] ?? "";
          const path = `${owner}.${name}`;
          const known = allowed.has(path) ||
            (membersOf(owner)?.includes(name) ??
              MEMBERS.has(name));
          return known ? [] : [path];
        }
        // Any other lower-case word is a variable of the reader's.
        const isName = name === code || /^[A-Z]./.test(name) ||
          /^[(:]/.test(after) ||
          /\{[^{}()]*$/.test(before) && /^ ?[,}]/.test(after);
        const known = name.length === 1 || exports.has(name) ||
          MEMBERS.has(name) || parameters.has(name) || allowed.has(name) ||
          declared.has(name) || allowed.has(name + after.match(/^\.\w+/)?.[0]);
        return isName && !known ? [name] : [];
      },
    );
  }

  return [...new Set(spansOf(ownText(page)).flatMap(unknownIn))]
    .map((name) => `${page.path}: ${name}`);
}

Deno.test("the manual names no API that does not exist", () => {
  assertEquals(readManual().flatMap(findUnknown), []);
});

Deno.test("the name check reports each kind of wrong name", () => {
  for (
    const [span, name] of [
      ["tap", "tap"],
      ["flatMap(fn)", "flatMap"],
      ["ResultAsync<T, E>", "ResultAsync"],
      ["Result.all", "Result.all"],
      ["Tasks.traverse(items, fn)", "Tasks.traverse"],
      ["task.retry()", "task.retry"],
      ["Ok(1).map(f).fold(g)", ".fold"],
      ["retry({ retries: 3 })", "retries"],
      ["run({ abort })", "abort"],
      ["@turnout/core/async", "@turnout/core/async"],
      ["fantasy-land/bimap", "fantasy-land/bimap"],
    ]
  ) {
    const text = `See [\`${span}\`](a.md), \`job.retry()\` and \`Task.map\`.`;
    assertEquals(findUnknown({ path: "a.md", text }), [`a.md: ${name}`]);
  }
});

Deno.test("the name check skips only the column of other libraries", () => {
  const row = "| `tap` \\| `fold` | `tee` |\n";
  assertEquals(findUnknown({ path: "docs/migration.md", text: row }), [
    "docs/migration.md: tee",
  ]);
  const text = `| \`chain\` |\n## Wrong guesses\n${row}`;
  assertEquals(findUnknown({ path: "SKILL.md", text }), [
    "SKILL.md: chain",
    "SKILL.md: tee",
  ]);
});
