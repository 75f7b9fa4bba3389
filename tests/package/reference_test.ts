// The HTML reference lists what people use, and has a page for everything.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { assert, assertEquals, assertGreater } from "@std/assert";
import { listFiles, readConfig, ROOT } from "../../scripts/lib/project.ts";
import { buildReference } from "../../scripts/lib/reference.ts";
import { readSurface } from "../docs/surface.ts";
import { once, temporaryFolder } from "./install.ts";

const list = (names: string) => names.trim().split(/\s+/);

/** Types for a user's own signatures. Tag a new helper `@internal` instead. */
const FOR_USERS = list(`
  AnyJobLike AnyTaskLike BackoffOptions Brand BreakerOptions BreakerState
  ConcurrencyOptions DecodeIssue DeferredTask Delay Empty Enter ErrOf ErrorJSON
  ErrorToJSONOptions FromJSONOptions JobContext JobLike LimiterOptions
  MemoOptions OkOf Progress Rate RepeatOptions ResultJSON RetryOptions
  RunOptions ScopedTools SomeOf StandardSchema StreamOptions TagOf TaskLike
`);

/** The methods and statics are documented on these, and JSR has no other page for them. */
const WITH_METHODS = list(`
  BackoffNamespace BrandConstructor BrandFactory ErrConstructor JobChaining
  JobMethods JobNamespace JobTransforming JobsNamespace OkConstructor
  OptionChaining OptionConstructor OptionMethods OptionsNamespace ResultChaining
  ResultConstructor ResultLifting ResultMethods ResultsNamespace SomeConstructor
  TaggedErrorConstructor TaskChaining TaskLifting TaskMethods TaskNamespace
  TaskTransforming TasksNamespace
`);

const folder = once(() => {
  const made = temporaryFolder();
  buildReference(ROOT, made);
  return made;
});
const read = (page: string) =>
  readFileSync(join(folder(), page), "utf8").replaceAll("&#x2F;", "/");
const pages = () =>
  listFiles(folder(), ".").filter((file) => file.endsWith(".html"));

/** The files that a page links to, in order. */
const linksIn = (html: string) =>
  [...html.matchAll(/href="(\.[^"#]*)/g)].map(([, link]) => link);

/** The exports, without their members, whose pages are among `paths`. */
const symbolsOf = (paths: string[]) => [
  ...new Set(paths.flatMap((path) => path.match(/~\/(\w+)\.html$/)?.[1] ?? [])),
];

Deno.test("reference lists every value, and no type that only signatures mention", async () => {
  const expected = [...FOR_USERS, ...WITH_METHODS];
  for (const source of Object.values(readConfig().exports)) {
    expected.push(...Object.keys(await import(`../../${source}`)));
  }
  const listed = symbolsOf(linksIn(read("all_symbols.html")));
  assertEquals(listed.filter((name) => !expected.includes(name)), []);
  assertEquals(expected.filter((name) => !listed.includes(name)), []);
});

Deno.test("reference's front page has the four types first in its sidebar", () => {
  const [, sidebar] = read("index.html").split('class="topSymbols"');
  assertEquals(
    symbolsOf(linksIn(sidebar)).slice(0, 4),
    ["Option", "Result", "Task", "Job"],
  );
});

Deno.test("reference's front page leads to every other entry", () => {
  const links = linksIn(read("index.html"));
  for (const entry of Object.keys(readConfig().exports)) {
    if (entry === ".") continue;
    const page = `${entry.slice(1)}/index.html`;
    assert(links.some((link) => link.endsWith(page)), entry);
  }
});

Deno.test("reference has a page for every export, and signatures link to them", () => {
  const documented = symbolsOf(pages());
  const exported = [...readSurface().exports.keys()];
  assertEquals(exported.filter((name) => !documented.includes(name)), []);

  const linked = symbolsOf(linksIn(read("~/JobNamespace.scoped.html")));
  assert(linked.includes("BlockCheck"));
});

Deno.test("reference has no dead link", () => {
  const targets = pages().flatMap((page) =>
    linksIn(read(page)).map((link) => join(dirname(page), link))
  );
  assertGreater(targets.length, 0);
  assertEquals(
    [...new Set(targets)]
      // `deno doc` links to a method with a slash in its name by the wrong path.
      .filter((target) => !target.includes(".fantasy-land/"))
      .filter((target) => !existsSync(join(folder(), target))),
    [],
  );
});
