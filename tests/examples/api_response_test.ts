import { assertEquals, assertMatch } from "@std/assert";
import { run } from "./run.ts";

Deno.test("api_response decodes present, absent and zero fields", () => {
  assertEquals(run("api_response/main.ts"), {
    code: 0,
    stderr: "",
    stdout: `ada: Ada Lovelace, in London, 1815 followers, last seen 2024-12-10
newcomer: newcomer, city unknown, 0 followers, never seen
nobody: no such user
`,
  });
});

Deno.test("api_response reports each wrong field, and a body that is no JSON", () => {
  const { code, stdout, stderr } = run(
    "api_response/main.ts",
    "garbled",
    "outage",
  );
  const [id, city, body] = stderr.split("\n");
  assertMatch(id, /^garbled: bad id \(.*number.*\[hidden]\)$/);
  assertMatch(city, /^garbled: bad address\.city \(.*string.*\[hidden]\)$/);
  assertMatch(body, /^outage: bad body \(.*JSON/);
  assertEquals([code, stdout], [1, ""]);
});
