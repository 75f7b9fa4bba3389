// SKILL.md follows the Agent Skills specification, and with references/ stands alone.
import { assertEquals } from "@std/assert";
import { linksOf, readManual, readPage, spansOf } from "./markdown.ts";
import { readSurface } from "./surface.ts";

const SKILL = readPage("SKILL.md").text;
/** The specification's fields that hold one line, and their longest values. */
const FIELDS = new Map([
  ["name", 64],
  ["description", 1024],
  ["license", Infinity],
  ["compatibility", 500],
]);

function findFaults(text: string): string[] {
  const lines = text.match(/^---\n([^]*?)\n---\n/)?.[1].split("\n");
  if (!lines) return ["no front matter"];
  const faults: string[] = [];
  const fields = new Map<string, string>();
  for (const line of lines) {
    const [, key, value = ""] = line.match(/^([\w-]+): (.*)$/) ?? [];
    // A YAML parser reads more than the text into a value with these.
    const isPlain = /^\w/.test(value) && !/: | #/.test(value);
    if (!isPlain || value.length > (FIELDS.get(key) ?? 0)) {
      faults.push(`invalid ${key ?? "line"}`);
    }
    fields.set(key, value);
  }
  if (fields.get("name") !== "turnout") faults.push("wrong name");
  if (!fields.get("description")?.includes("Use when")) {
    faults.push("does not say when to use it");
  }
  if (text.trimEnd().split("\n").length > 250) faults.push("over 250 lines");
  if (
    linksOf(text).some((link) => !/^(#|https:|references\/\w+\.md)/.test(link))
  ) {
    faults.push("links to a file that is not copied with it");
  }
  return faults;
}

Deno.test("SKILL.md is a valid skill of at most 250 lines", () => {
  assertEquals(findFaults(SKILL), []);
});

Deno.test("the skill check reports each fault", () => {
  const head = "---\nname: turnout\ndescription: Use when x\n---\n";
  assertEquals(findFaults(head + "x\n".repeat(246)), []);
  for (
    const [text, fault] of [
      [head + "x\n".repeat(247), "over 250 lines"],
      [`\n${head}`, "no front matter"],
      [head.replace("turnout", "Turnout"), "wrong name"],
      [head.replace("Use when", "About"), "does not say when to use it"],
      [head.replace(" x", " x: y"), "invalid description"],
      [head.replace(" x", " x".repeat(512)), "invalid description"],
      [head.replace("name", "title: T\nname"), "invalid title"],
      [`${head}[a](docs/api.md)`, "links to a file that is not copied with it"],
    ]
  ) assertEquals(findFaults(text), [fault]);
});

const { exports } = readSurface();
const REFERENCES = readManual()
  .filter(({ path }) => path.startsWith("references/"));

Deno.test("SKILL.md links to each of its references, which link to nothing outside", () => {
  const linked = new Set(linksOf(SKILL).map((link) => link.split("#")[0]));
  assertEquals([...linked].sort(), REFERENCES.map(({ path }) => path).sort());
  assertEquals(
    REFERENCES.flatMap(({ text }) => linksOf(text))
      .filter((link) => !/^(#|https:|\w+\.md)/.test(link)),
    [],
  );
});

/** The operations and options of Job and the policies that no code span names. */
function findUnnamed(text: string): string[] {
  const statics = ["Job", "Jobs", "Backoff"].flatMap((owner) =>
    exports.get(owner)!.statics.map((name) => `${owner}.${name}`)
  );
  const members = [...exports]
    .filter(([name]) =>
      /^(Job|ScopedTools|(Retry|Repeat|Stream|Backoff)Options|(Limiter|Breaker|Memo)(Options)?)$/
        .test(name)
    )
    .flatMap(([, { members }]) => members);
  const named = spansOf(text).flatMap((span) => [
    ...span.match(/\w+/g) ?? [],
    ...span.match(/\w+\.\w+/g) ?? [],
  ]);
  return [...new Set([...statics, ...members, "Limiter", "Breaker", "Memo"])]
    .filter((name) => !named.includes(name));
}

Deno.test("the skill names every operation of Job and of the policies", () => {
  const whole = [SKILL, ...REFERENCES.map(({ text }) => text)].join("\n");
  assertEquals(findUnnamed(whole), []);
  for (
    const name of ["repeat", "Job.sleep", "undoable", "costing", "failureRate"]
  ) {
    assertEquals(findUnnamed(whole.replaceAll(name, "x")), [name]);
  }
});
