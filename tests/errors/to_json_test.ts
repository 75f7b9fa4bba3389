import { assertEquals, assertStrictEquals } from "@std/assert";
import { runInNewContext } from "node:vm";
import { Err, errorToJSON, None, Ok, Some } from "@turnout/core";
import { loose } from "../common/helpers.ts";
import { Busy, Closed, Denied, NotFound } from "../fixtures/errors.ts";

const same = assertEquals<unknown>;

Deno.test("errorToJSON gives the name, the message and the own fields", () => {
  same(
    errorToJSON(new NotFound({ id: "7", message: "No user", cause: "secret" })),
    { name: "NotFound", message: "No user", id: "7" },
  );
  same(errorToJSON(new Busy("Later")), {
    name: "Error",
    message: "Later",
    _tag: "Busy",
  });
  same(errorToJSON(runInNewContext("new TypeError('Far')")), {
    name: "TypeError",
    message: "Far",
  });
  same(errorToJSON(new DOMException("Stop", "AbortError")), {
    name: "AbortError",
    message: "Stop",
  });
});

Deno.test("errorToJSON drops methods and an assigned stack or cause, but no empty field", () => {
  const error = Object.assign(new Error("m"), {
    retry() {},
    stack: "at /secret",
    cause: 1,
    code: undefined,
  });
  same(errorToJSON(error), { name: "Error", message: "m", code: undefined });
});

Deno.test("errorToJSON adds the cause and the stack on request, at every level", () => {
  const inner = new RangeError("inner");
  const outer = new Error("outer", { cause: inner });
  const [a, b] = [{ name: "Error", message: "outer" }, {
    name: "RangeError",
    message: "inner",
  }];
  same(errorToJSON(outer, { cause: true }), { ...a, cause: b });
  same(errorToJSON(outer, { stack: true }), { ...a, stack: outer.stack });
  same(errorToJSON(outer, { cause: true, stack: true }), {
    ...a,
    stack: outer.stack,
    cause: { ...b, stack: inner.stack },
  });
});

Deno.test("errorToJSON converts inside arrays, plain objects and fields", () => {
  same(errorToJSON({ age: [new Denied({ code: 1, reason: None })] }), {
    age: [{
      name: "Denied",
      message: "",
      code: 1,
      reason: { _tag: "None", some: false },
    }],
  });
});

Deno.test("errorToJSON cuts a cycle, and repeats a shared part", () => {
  const error = new Error("m");
  error.cause = [error];
  same(errorToJSON(error, { cause: true }), {
    name: "Error",
    message: "m",
    cause: ["[Circular]"],
  });
  const shared = { a: 1 };
  same(errorToJSON([shared, shared]), [{ a: 1 }, { a: 1 }]);
});

Deno.test("errorToJSON leaves other values as they are", () => {
  for (
    const value of [
      "e",
      0,
      null,
      undefined,
      1n,
      new Date(0),
      new Closed(1),
      String,
    ]
  ) {
    assertStrictEquals(errorToJSON(value), value);
  }
});

Deno.test("errorToJSON keeps a __proto__ key as a plain field", () => {
  const fields = JSON.parse('{"__proto__":{"admin":true}}');
  for (const error of [fields, new NotFound(fields)]) {
    const data = loose(errorToJSON(error));
    same([data.admin, Object.hasOwn(data, "__proto__")], [undefined, true]);
  }
});

Deno.test("errorToJSON converts inside a Result or a Some, so that no clone has a stack", () => {
  const [error, data] = [new Error("m"), { name: "Error", message: "m" }];
  same(errorToJSON([Err(error), Ok(1), Some(error)]), [
    { ok: false, error: data },
    { ok: true, value: 1 },
    data,
  ]);
  const list: unknown[] = [];
  list.push(Err(list));
  same(
    JSON.stringify(errorToJSON(list)),
    '[{"ok":false,"error":"[Circular]"}]',
  );
});
