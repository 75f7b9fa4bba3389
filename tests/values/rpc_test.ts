import { assertEquals } from "@std/assert";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Err, Ok, Option, Result, Task } from "@turnout/core";
import { Hono } from "hono";
import { hc } from "hono/client";
import { unreachable } from "../common/helpers.ts";
import { NotFound } from "../fixtures/errors.ts";
import { expectType } from "../types/helpers.ts";

const find = (id: string) =>
  id === "7"
    ? Ok({ id })
    : id === "-"
    ? Err("BadId")
    : Err(new NotFound({ id }));
const born = (): Option<Date> => Option(new Date(0));

const IDS = ["7", "-", "8"];
const ANSWERS = ["Found 7", "BadId", "No 8"];

Deno.test("a Hono client gets the types of a Result and an Option", async () => {
  const app = new Hono()
    .get("/users/:id", (c) => c.json(find(c.req.param("id"))))
    .get("/born", (c) => c.json({ at: born() }));
  const client = hc<typeof app>("http://localhost", { fetch: app.request });

  const answers = [];
  for (const id of IDS) {
    const sent = await (await client.users[":id"].$get({ param: { id } }))
      .json();
    if (sent.ok) expectType(sent).toBe<{ ok: true; value: { id: string } }>();
    answers.push(
      Result.fromJSON(sent, { errors: { NotFound } }).matchTag({
        Ok: (user) => `Found ${user.id}`,
        BadId: (error) => error,
        NotFound: (
          error,
        ) => (expectType(error).toBe<NotFound>(), `No ${error.id}`),
        DecodeError: unreachable,
      }),
    );
  }
  assertEquals(answers, ANSWERS);

  const { at } = await (await client.born.$get()).json();
  expectType(at).toBe<string | null>();
  assertEquals(at, "1970-01-01T00:00:00.000Z");
});

Deno.test("a tRPC client gets the types of a Result, a Task and an Option", async () => {
  const { procedure, router } = initTRPC.create();
  const byId = procedure.input((id) => `${id}`);
  const app = router({
    user: byId.query(({ input }) => find(input)),
    later: byId.query(({ input }) => Task.of(find(input))),
    born: procedure.query(born),
  });
  const client = createTRPCClient<typeof app>({
    links: [httpLink({
      url: "http://localhost/trpc",
      fetch: (url) =>
        fetchRequestHandler({
          endpoint: "/trpc",
          req: new Request(url),
          router: app,
        }),
    })],
  });

  for (const route of [client.user, client.later]) {
    const answers = [];
    for (const id of IDS) {
      const sent = await route.query(id);
      if (sent.ok) expectType(sent.value).toBe<{ id: string }>();
      answers.push(
        Result.fromJSON(sent).matchTag({
          Ok: (user) => `Found ${user.id}`,
          BadId: (error) => error,
          NotFound: (
            error,
          ) => (expectType(error.id).toBe<string>(), `No ${error.id}`),
          DecodeError: unreachable,
        }),
      );
    }
    assertEquals(answers, ANSWERS);
  }

  const at = await client.born.query();
  expectType(at).toBe<string | null>();
  assertEquals(at, "1970-01-01T00:00:00.000Z");
});
