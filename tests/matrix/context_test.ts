import { assertEquals, assertMatch } from "@std/assert";
import { BUN, lines } from "../package/programs.ts";
import { installed, NODES, project } from "./tools.ts";

for (
  const [runtime, ...command] of [
    ...Object.entries(NODES),
    ["Bun", BUN, "--no-install"],
    ["Deno", Deno.execPath(), "run", "--allow-read"],
  ]
) {
  Deno.test(`${runtime} keeps the async context and the stack of Tasks and Jobs`, () => {
    project().copy("tests/task/context");
    assertEquals(lines(project().output(...command, "main.mjs")), ["done"]);
  });
}

Deno.test("Vitest compares and prints Tasks and Jobs that a spy was given", () => {
  project().link("vitest", "tests/matrix");
  project().write({
    "spies.config.js": 'export default { test: { include: ["spies.mjs"] } }',
    "spies.mjs": `
      import { Job, Task } from "@turnout/core";
      import { expect, test, vi } from "vitest";
      for (const [make, printed] of [
        [(n) => Job.succeed(n).map(String), /Job/],
        [(n) => Task.succeed(n), /Task/],
        [() => Task.deferred().task, /Task/],
      ]) {
        test("a spy knows its argument", () => {
          const [spy, value] = [vi.fn(), make(1)];
          spy(value);
          expect(spy).toHaveBeenCalledWith(value);
          expect(spy).not.toHaveBeenCalledWith(make(2));
          expect(() => expect(value).toBe(5)).toThrow(printed);
        });
      }`,
  });
  const { code, stdout, stderr } = project().run(
    NODES["the newest Node"],
    installed("vitest/vitest.mjs"),
    "run",
    "--config=spies.config.js",
  );
  assertEquals(code, 0, stdout + stderr);
  assertMatch(stdout, /Tests +3 passed/);
});

for (const [name, node] of Object.entries(NODES)) {
  Deno.test(`a timeout on ${name} destroys a stalled stream, and lets a server answer`, () => {
    project().write({
      "stalled.mjs": `
        import { createServer, request } from "node:http";
        import { Readable } from "node:stream";
        import { Jobs, Ok } from "@turnout/core";
        const read = (source) => Jobs.traverse(source, Ok).timeout(20).run().unwrapErr();
        const readable = new Readable({ read() {} });
        await read(readable);
        const web = new ReadableStream({ cancel: () => console.log("cancelled") });
        await read(web);
        console.log(readable.destroyed);
        const server = createServer(async (body, response) => {
          await read(body);
          response.writeHead(408, { connection: "close" }).end();
          console.log(body.destroyed);
        }).listen(0, "127.0.0.1", () => {
          const { port } = server.address();
          const upload = request({ host: "127.0.0.1", port, method: "POST" }, (response) => {
            console.log(response.statusCode);
            upload.destroy();
            server.close();
          });
          upload.write("a start");
        });`,
    });
    assertEquals(
      lines(project().output(node, "stalled.mjs")),
      ["cancelled", "true", "true", "408"],
    );
  });
}
