// The examples type-check, and give on Node and Bun what they give on Deno.
import { join } from "node:path";
import { assertEquals, assertMatch } from "@std/assert";
import { HEAVY_FOLDERS } from "../../scripts/lib/dependencies.ts";
import { capture, output, routeFlags } from "../../scripts/lib/process.ts";
import { listFiles, readConfig, ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { BUN } from "../package/programs.ts";
import { CONFIG, folderOf, run, start } from "./run.ts";

const sources = listFiles(ROOT, "examples").filter((file) =>
  file.endsWith(".ts")
)
  .filter((file) => !HEAVY_FOLDERS.some((at) => file.startsWith(`${at}/`)));

Deno.test("examples type-check", () => {
  const { code, stderr } = capture(
    [Deno.execPath(), "check", "--quiet", CONFIG, ...routeFlags(), ...sources],
  );
  assertEquals([code, stderr], [0, ""]);
});

const HTTP_FAULTS = "./tests/examples/http_faults.ts";

Deno.test("politely retries only the faults that may pass on Deno", () => {
  output([Deno.execPath(), "run", "-A", CONFIG, HTTP_FAULTS]);
});

// Node 20 does not run TypeScript, so each example is bundled.
const bundles = once(() => {
  const folder = folderOf({});
  const { name, exports } = readConfig();
  output([
    join(ROOT, "tests/package/node_modules/.bin/esbuild"),
    ...sources.filter((file) => file.endsWith("/main.ts")),
    `http_faults/main=${HTTP_FAULTS}`,
    ...Object.entries(exports)
      .map(([entry, file]) => `--alias:${name}${entry.slice(1)}=${file}`),
    "--bundle",
    "--platform=node",
    "--format=esm",
    "--target=node20",
    "--out-extension:.js=.mjs",
    "--outbase=examples",
    `--outdir=${folder}`,
    // yaml is CommonJS, and requires modules of Node.
    '--banner:js=import * as M from "node:module"; const require = M.createRequire(import.meta.url);',
  ]);
  return folder;
});

for (const [runtime, program] of Object.entries({ Node: "node", Bun: BUN })) {
  const command = (
    example: string,
    ...args: string[]
  ) => [program, join(bundles(), example, "main.mjs"), ...args];

  for (const example of ["check_deps", "config", "api_response"]) {
    Deno.test(`${example} prints the same on ${runtime}`, () => {
      const { stdout } = run(`${example}/main.ts`);
      assertEquals(capture(command(example)), { code: 0, stdout, stderr: "" });
    });
  }

  Deno.test(`politely retries only the faults that may pass on ${runtime}`, () => {
    output(command("http_faults"));
  });

  Deno.test(`http_handler answers on ${runtime}`, async () => {
    await using server = start(command("http_handler"));
    const [, url] = await server.printed(/(http:\S+)\n/);
    const answer = await fetch(`${url}/orders`, { method: "POST" });
    const { error } = await answer.json();
    assertEquals([answer.status, error.name], [401, "Unauthorized"]);
    assertEquals((await server.stop("SIGINT")).code, 0);
  });

  Deno.test(`download gets through each fault on ${runtime}`, () => {
    const { code, stdout } = capture(
      command("download", `--out=${folderOf({})}`, "--files=10"),
    );
    assertMatch(stdout, /\nSaved 10 of 10\n.* [2-4] at once at most\n$/);
    assertEquals(code, 0);
  });

  Deno.test(`download stops on Ctrl-C on ${runtime}`, async () => {
    await using child = start(
      command("download", `--out=${folderOf({})}`, "--timeout=3600000"),
    );
    await child.printed(/\[5\/40\]/);
    const { code, signal, stdout } = await child.stop("SIGINT");
    assertMatch(stdout, /\nStopped by Ctrl-C\n$/);
    assertEquals([code, signal], [130, null]);
  });
}
