import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { ROOT } from "../../scripts/lib/project.ts";
import { folderOf, run, SAVED_AS } from "./run.ts";

const SAMPLE = readFileSync(join(ROOT, "examples/config/config.yaml"), "utf8");
const LOADED = {
  name: "Café Zoë",
  port: 8080,
  debug: false,
  logLevel: "warn",
  database: { url: "postgres://localhost:5432/cafe", poolSize: 20 },
  admins: ["ada@example.com", "grace@example.com"],
};

const load = (data: string | Uint8Array) =>
  run("config/main.ts", join(folderOf({ "app.yaml": data }), "app.yaml"));

const problemsIn = (text: string) =>
  load(text).stderr.trimEnd().split("\n  ").slice(1);

Deno.test("config loads its sample", () => {
  const { code, stdout } = run("config/main.ts");
  assertEquals([code, JSON.parse(stdout)], [0, LOADED]);
});

Deno.test("config reports every invalid field at once", () => {
  assertEquals(run("config/main.ts", "examples/config/broken.yaml"), {
    code: 1,
    stdout: "",
    stderr: `examples/config/broken.yaml has 7 problems
  name must be text: received nothing
  port must be an integer from 1 to 65535: received "80a"
  debug must be true or false: received "maybe"
  database.url must be a URL such as postgres://host/name: received "localhost"
  database.poolSize must be an integer from 1 to 100: received "0"
  admins.1 must be an email address: received "grace"
  loglevel is not one of name, port, debug, logLevel, database, admins
`,
  });
});

Deno.test("config fills in defaults and reads values as they were meant", () => {
  const { stdout } = load(
    'name: 1.10\nport: "443"\ndebug: Yes\nadmins:\ndatabase:\n  <<: {url: "a://b"}',
  );
  assertEquals(JSON.parse(stdout), {
    name: "1.10",
    port: 443,
    debug: true,
    logLevel: "info",
    database: { url: "a://b", poolSize: 10 },
    admins: [],
  });
});

Deno.test("config reports values of the wrong shape", () => {
  assertEquals(problemsIn("name: [a]\ndatabase: 5\nadmins: a@b\n"), [
    "name must be text: received a list",
    'database must be a set of keys and values: received "5"',
    'admins must be a list: received "a@b"',
  ]);
  assertEquals(problemsIn("- a"), [
    "The file must be a set of keys and values: received a list",
  ]);
});

Deno.test("config names the file, the line and the cause when it cannot read", () => {
  const cases: [string | Uint8Array, RegExp][] = [
    [
      "name: a\n\tport: 1\n",
      /not valid YAML \(.*tab.* line \d, column \d+\)\n$/i,
    ],
    ["port: 1\nport: 2\n", /keys must be unique at line 2, column 1\)\n$/],
    [Buffer.from(SAMPLE, "latin1"), /line 2 is not valid UTF-8; save the file/],
    ["name:\u00A0a\nport: 1\n", /line 1, column 1; type a plain space/],
    ["", /it is empty/],
  ];
  for (const [data, reason] of cases) {
    const { code, stderr } = load(data);
    assertMatch(stderr, /^Cannot read .*app\.yaml: /);
    assertMatch(stderr, reason);
    assertEquals(code, 2);
  }
  assertStringIncludes(
    run("config/main.ts", "nowhere.yaml").stderr,
    "Cannot read nowhere.yaml: there is no such file",
  );
});

for (const [form, save] of Object.entries(SAVED_AS)) {
  Deno.test(`config reads ${form}`, () => {
    assertEquals(JSON.parse(load(save(SAMPLE)).stdout), LOADED);
  });
}
