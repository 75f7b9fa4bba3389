// Which `AsyncLocalStorage` context a callback sees where Tasks meet.
import { AsyncLocalStorage } from "node:async_hooks";
import { assertEquals } from "@std/assert";
import { Jobs, Ok, Task } from "@turnout/core";

const storage = new AsyncLocalStorage<string>();
const look = () => storage.getStore();

Deno.test("a chain that starts inside a step has the context it starts in", async () => {
  const inner = storage.run(
    "outer",
    () =>
      Task.succeed().andThen(() =>
        storage.run("inner", () => Task.succeed().map(look))
      ),
  );
  assertEquals(await inner, Ok("inner"));
  const items = Jobs.traverse(
    ["a", "b", "c"],
    (id) => storage.run(id, () => Task.succeed().map(look)),
    { concurrency: 1 },
  );
  assertEquals(await items.run(), Ok(["a", "b", "c"]));
});

Deno.test("an inner Task's context does not reach the outer steps", async () => {
  const inner = () => storage.run("inner", () => Task.succeed().map(look));
  const after = (wait: typeof inner) =>
    storage.run("outer", () =>
      Task.gen(function* () {
        yield* wait();
        return Ok(look());
      }));
  assertEquals(await after(inner), Ok("outer"));
  assertEquals(
    await after(() => Task.of(Promise.resolve(inner()))),
    Ok("outer"),
  );
});
