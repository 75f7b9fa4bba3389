import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { fileURLToPath } from "node:url";
import { Err, Job, None, Ok, Task } from "@turnout/core";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { assertPanics, loose } from "../common/helpers.ts";

const ADVICE = "Cannot list an Option or a Result: call toJSON() or match()";

Deno.test("react-dom refuses a failure, a Task or a Job as a child, at once", () => {
  for (const child of [None, Err("Gone"), Task.fail("Gone"), Job.succeed(1)]) {
    assertThrows(
      () => renderToString(createElement("p", null, loose(child))),
      Error,
      ADVICE,
    );
  }
});

Deno.test("React's server serializer refuses an Option or a Result, and takes its toJSON", () => {
  const path = (name: string) => fileURLToPath(new URL(name, import.meta.url));
  const { stdout, stderr, success } = new Deno.Command(Deno.execPath(), {
    args: [
      ...["run", "-A", "--conditions=react-server"],
      `--config=${path("../../deno.json")}`,
      path("../fixtures/server_action.js"),
    ],
  }).outputSync();
  assertEquals(success, true, new TextDecoder().decode(stderr));
  const sent = JSON.parse(new TextDecoder().decode(stdout));
  assertStringIncludes(sent.pop(), '{"ok":true,"value":{"id":1}}');
  // An Err inside a value is sent, but with a warning unless it is plain data.
  for (const warns of [false, true]) {
    const text = sent.pop();
    assertStringIncludes(
      text,
      '[{"ok":false,"error":{"name":"RangeError","message":"Far"}}]',
    );
    assertEquals(text.includes("Only plain objects"), warns);
    assertEquals(text.includes("secret"), false);
  }
  assertEquals(sent, Array(4).fill(ADVICE));
});

Deno.test("a failure that is read as a list does not hold itself", () => {
  assertEquals<unknown>([...Err("Gone")], [{ [ADVICE]: true }]);
  assertEquals(Ok(1)[Symbol.iterator]().next().value, 1);
  assertPanics(() => Array.from(loose(Ok(1)[Symbol.iterator]())), ADVICE);
});
