import { assertEquals } from "@std/assert";
import { onDeno, start } from "./run.ts";

Deno.test("http_handler maps each tagged error to a status", async () => {
  await using server = start(onDeno("http_handler/main.ts"));
  const [, url] = await server.printed(/(http:\/\/127\.0\.0\.1:\d+)\n/);
  const post = async (body: string, token = "demo") => {
    const headers = { Authorization: `Bearer ${token}` };
    const answer = await fetch(`${url}/orders`, {
      method: "POST",
      headers,
      body,
    });
    return [answer.status, await answer.json()];
  };
  const order = (item: unknown, quantity: number, token?: string) =>
    post(JSON.stringify({ item, quantity }), token);
  const failure = (
    status: number,
    name: string,
    message: string,
    rest = {},
  ) => [status, { ok: false, error: { name, message, ...rest } }];

  assertEquals(await order("tea", 2), [
    201,
    { ok: true, value: { item: "tea", quantity: 2, total: 8 } },
  ]);
  assertEquals(
    await order("tea", 1, "stranger"),
    failure(401, "Unauthorized", "The token is not known"),
  );
  assertEquals(
    await order("kettle", 2),
    failure(402, "NoCredit", "The credit is 28 short", { short: 28 }),
  );
  assertEquals(
    await order("cake", 1),
    failure(404, "NotFound", "No such item", { item: "cake" }),
  );
  assertEquals(
    await order("tea", 9),
    failure(409, "OutOfStock", "Only 8 in stock", { left: 8 }),
  );

  for (
    const [[status, { error }], paths] of [
      [await order(7, 0), [["item"], ["quantity"]]],
      [await post("{"), [[]]],
    ] as const
  ) {
    assertEquals([status, error.name], [400, "DecodeError"]);
    assertEquals(
      error.issues.map(({ path }: { path: unknown }) => path),
      paths,
    );
  }
  assertEquals((await server.stop("SIGINT")).code, 0);
});
