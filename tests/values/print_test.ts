import { assertEquals } from "@std/assert";
import { inspect } from "node:util";
import { Err, Job, None, Ok, Some, Task } from "@turnout/core";
import { NotFound } from "../fixtures/errors.ts";
import { crash, loose } from "../common/helpers.ts";

Deno.test("toString and the consoles print each variant as it is written", () => {
  for (const print of [String, Deno.inspect, inspect]) {
    assertEquals(
      [Ok(1), Err("x"), Some(1), None, Ok(), Ok(Some(Err(None)))].map((value) =>
        print(value)
      ),
      [
        "Ok(1)",
        'Err("x")',
        "Some(1)",
        "None",
        "Ok(undefined)",
        "Ok(Some(Err(None)))",
      ],
    );
  }
});

Deno.test("the console prints a payload with its own options", () => {
  const value = Ok({ a: { b: { c: 1 } }, list: [1, 2] });
  assertEquals(
    inspect(value, { depth: 1, maxArrayLength: 1 }),
    "Ok({ a: { b: [Object] }, list: [ 1, ... 1 more item ] })",
  );
  assertEquals(
    inspect([value], { depth: 1 }),
    "[ Ok({ a: [Object], list: [Array] }) ]",
  );
});

Deno.test("the console hook serves a printer that passes no inspect function", () => {
  const hook = Symbol.for("nodejs.util.inspect.custom");
  assertEquals(loose(Ok([1]))[hook](2, {}), "Ok([1])");
});

Deno.test("the console prints a payload that holds its own Result", () => {
  const node = loose({ id: 7 });
  node.parent = Ok(node);
  for (const print of [inspect, Deno.inspect]) {
    assertEquals(
      print(node.parent, { depth: Infinity }),
      "Ok({ id: 7, parent: [Circular] })",
    );
  }
});

Deno.test("toString sums up any payload", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const cases: [unknown, string][] = [
    [null, "null"],
    [NaN, "NaN"],
    [2n, "2n"],
    [Symbol("s"), "Symbol(s)"],
    ['a"\n', '"a\\"\\n"'],
    [[1, 1, { a: null }], '[1,1,{"a":null}]'],
    [Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
    [new Map(), "[object Map]"],
    [new NotFound({ id: "7", message: "No user" }), "NotFound: No user"],
    [
      { age: new RangeError("Too low") },
      '{"age":{"name":"RangeError","message":"Too low"}}',
    ],
    [Task.succeed(1), "[object Task]"],
    [Job.succeed(1), "[object Job]"],
    [{ toJSON: crash }, '"[Unreadable]"'],
    [revoked.proxy, "[Unreadable]"],
    ["x".repeat(198), `"${"x".repeat(198)}"`],
    ["x".repeat(199), `"${"x".repeat(199)}...`],
  ];
  for (const [payload, text] of cases) {
    assertEquals(`${Err(loose(payload))}`, `Err(${text})`);
  }
});
