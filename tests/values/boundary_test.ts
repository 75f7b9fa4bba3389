import { assertEquals, assertInstanceOf } from "@std/assert";
import { Result } from "@turnout/core";
import { unreachable } from "../common/helpers.ts";
import { Denied } from "../fixtures/errors.ts";
import { findUser } from "../fixtures/service.ts";

async function assertCrosses(ask: (id: string) => Promise<unknown>) {
  const answers = [];
  for (const id of ["7", "8", "root"]) {
    answers.push(
      Result.fromJSON(await ask(id), { errors: { Denied } }).matchTag({
        Ok: (user) => user,
        None: () => "nobody",
        Denied(error) {
          assertInstanceOf(error, Denied);
          return [error.name, error.message, error.code, error.cause];
        },
        Err: unreachable,
      }),
    );
  }
  assertEquals(answers, [{ id: "7" }, "nobody", [
    "Denied",
    "Not yours",
    403,
    undefined,
  ]]);
}

Deno.test("Result crosses a Worker and is matched by tag", async () => {
  const worker = new Worker(new URL("../fixtures/worker.js", import.meta.url), {
    type: "module",
  });
  try {
    await assertCrosses((id) =>
      new Promise((resolve) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.postMessage(id);
      })
    );
  } finally {
    worker.terminate();
  }
});

Deno.test("Result crosses an HTTP response and is matched by tag", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) =>
      Response.json(findUser(new URL(request.url).pathname.slice(1))),
  );
  await assertCrosses(async (id) =>
    (await fetch(`http://127.0.0.1:${server.addr.port}/${id}`)).json()
  );
});
