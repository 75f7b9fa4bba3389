import { assertEquals } from "@std/assert";
import { Err, errorToJSON, Task } from "@turnout/core";
import axios, { type AxiosError } from "axios";

Deno.test("an axios error becomes plain data, without its stack or its credentials", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () =>
      new Response("Busy", { status: 503, headers: { connection: "close" } }),
  );
  const unknown = await Task.fromPromise(
    axios.get(`http://127.0.0.1:${server.addr.port}/`, {
      headers: { Authorization: "Bearer hunter2" },
      proxy: false,
    }),
  ).unwrapErr();
  const error = {
    name: "AxiosError",
    message: "Request failed with status code 503",
    code: "ERR_BAD_RESPONSE",
    config: "[Cut]",
    status: 503,
  };

  const cases = [
    [Err(unknown.cause).toJSON(), { ok: false, error }],
    [
      errorToJSON(unknown, { cause: true }),
      { name: "UnknownError", message: "A call threw", cause: error },
    ],
  ];
  for (const [data, expected] of cases) {
    assertEquals(JSON.parse(JSON.stringify(data)), expected);
    assertEquals(structuredClone(data), data);
  }

  const { response } = unknown.cause as AxiosError;
  for (
    const part of [response, { ...unknown.cause as AxiosError }, [
      response?.request,
    ]]
  ) {
    const text = JSON.stringify(Err(part));
    assertEquals([text.includes("hunter2"), text.includes("[Cut]")], [
      false,
      true,
    ]);
  }
  assertEquals(errorToJSON(response)?.data, "Busy");
});
