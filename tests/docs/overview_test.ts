// docs/api.md covers the whole public API.
import { assertEquals } from "@std/assert";
import { readPage, spansOf, tablesOf } from "./markdown.ts";
import { readSurface } from "./surface.ts";

const OVERVIEW = readPage("docs/api.md").text;
const { entries, exports } = readSurface();
const TYPES = ["Option", "Result", "Task", "Job"];
const NAMESPACES = ["option", "result", "task"];

/** Reads the tables with the column "On" as a list of `Type: method`. */
function listedMethods(text: string): string[] {
  return tablesOf(text).filter(([header]) => header[1] === "On")
    .flatMap((rows) => rows.slice(1))
    .flatMap(([names, on]) =>
      (on === "All" ? TYPES : on.split(", ")).flatMap((owner) =>
        spansOf(names).map((call) => `${owner}: ${call.split("(")[0]}`)
      )
    );
}

function findGaps(text: string): string[] {
  const named = spansOf(text)
    .flatMap((span) => span.match(/[\w@]+([./-]\w+)*/g) ?? []);
  const wanted = [...entries];
  const methods: string[] = [];
  for (const [name, { statics, members }] of exports) {
    wanted.push(name);
    // The members of the value None are the methods of Option.
    if (name === "None") continue;
    if (TYPES.includes(name)) {
      methods.push(...members.map((m) => `${name}: ${m}`));
    }
    if (NAMESPACES.includes(name)) {
      methods.push(...statics.map((member) => `${name}: ${member}`));
    } else {
      wanted.push(
        ...statics.map((member) =>
          name === "default" || member.includes("/")
            ? member
            : `${name}.${member}`
        ),
      );
    }
    if (/.Options$|^(JobContext|Progress|DeferredTask)$/.test(name)) {
      wanted.push(...members);
    }
  }
  const listed = listedMethods(text);
  return [
    ...[...new Set(wanted)].filter((name) => !named.includes(name)),
    ...new Set(methods.filter((method) => !listed.includes(method))),
    ...listed.filter((method) => !methods.includes(method))
      .map((method) => `${method} does not exist`),
  ];
}

Deno.test("the overview has every export, static, option and method", () => {
  assertEquals(findGaps(OVERVIEW), []);
});

Deno.test("the overview check reports whatever is taken out or misplaced", () => {
  for (
    const name of [
      "assertNone",
      "ValueAt",
      "Tasks.race",
      "brand.validate",
      "maxAttempts",
      "@turnout/core/safe",
    ]
  ) assertEquals(findGaps(OVERVIEW.replaceAll(name, "x")), [name]);

  assertEquals(findGaps(OVERVIEW.replace(/(`peek\(\)` +\|) Task/, "$1 Job")), [
    "Task: peek",
    "Job: peek does not exist",
  ]);
  assertEquals(findGaps(OVERVIEW.replace("| result, task", "| result")), [
    "task: mapErr",
    "task: inspectErr",
  ]);
});
