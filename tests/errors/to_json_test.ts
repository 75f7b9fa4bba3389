import { assertEquals, assertStrictEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { Err, errorToJSON, None, Ok, Some } from "@turnout/core";
import { z } from "zod";
import { crash, loose } from "../common/helpers.ts";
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

Deno.test("errorToJSON leaves what JSON and a clone both take as it is", () => {
  for (
    const value of [
      "e",
      "",
      0,
      1,
      true,
      null,
      undefined,
      new Date(0),
      Object(1),
      Object("a"),
    ]
  ) {
    assertStrictEquals(errorToJSON(value), value);
  }
});

Deno.test("errorToJSON makes plain what JSON or a clone would refuse or empty", () => {
  class Tagged {
    get _tag() {
      return "Tagged";
    }
  }
  const cases = [
    [[0n, -5n], ["0", "-5"]],
    [Symbol("s"), "Symbol(s)"],
    [/a/g, "/a/g"],
    [new URL("file:///a"), "file:///a"],
    [new Map([[1n, None]]), [["1", { _tag: "None", some: false }]]],
    [new Set([1]), [1]],
    [Buffer.from([1, 2]), [1, 2]],
    [new BigInt64Array([3n]), ["3"]],
    [new Closed(1), { _tag: "Closed", since: 1 }],
    [new Tagged(), { _tag: "Tagged" }],
    [{ run() {}, list: [crash] }, { list: [null] }],
    [{ cause: 1, stack: 2, config: 3 }, { cause: 1, stack: 2, config: 3 }],
  ];
  for (const [value, data] of cases) same(errorToJSON(value), data);
});

Deno.test("errorToJSON honours an error's own toJSON, and keeps its tag", () => {
  class Login extends Busy {
    override name = "Login";
    password = "hunter2";
    constructor(readonly toJSON: (this: Login) => unknown) {
      super("Wrong hunter2", { cause: "why" });
    }
  }
  const tag = { name: "Login", _tag: "Busy" };
  const cases: [Login["toJSON"], object][] = [
    [() => ({ user: "ada" }), { user: "ada" }],
    [() => ({ name: "x", _tag: "y", stack: "s", cause: "c" }), {}],
    [() => "Refused", { message: "Refused" }],
    [() => [1n], { message: ["1"] }],
    [crash, { message: "[Unreadable]" }],
    [function () {
      return { ...errorToJSON<object>(this), message: "", password: "" };
    }, { message: "", password: "" }],
  ];
  for (const [toJSON, fields] of cases) {
    const error = new Login(toJSON);
    same(JSON.parse(JSON.stringify(Err(error))).error, { ...tag, ...fields });
    same(errorToJSON([error], { cause: true }), [{
      ...tag,
      ...fields,
      cause: "why",
    }]);
  }
});

Deno.test("errorToJSON honours the toJSON of any object, and keeps its _tag", () => {
  const toJSON = () => ({ id: 1 });
  same(errorToJSON({ _tag: "A", name: "Ada", toJSON }), { _tag: "A", id: 1 });
  same(errorToJSON({ toJSON: () => ({ _tag: "B", name: "b" }), name: "a" }), {
    _tag: "B",
    name: "b",
  });
  same(errorToJSON({ toJSON: 1 }), { toJSON: 1 });
});

Deno.test("errorToJSON keeps the reasons in hidden fields, and no other hidden field", () => {
  const [error, data] = [new Error("m"), { name: "Error", message: "m" }];
  same(errorToJSON(new AggregateError([error, "b"], "All")), {
    name: "AggregateError",
    message: "All",
    errors: [data, "b"],
  });
  same(
    errorToJSON(new (loose(globalThis).SuppressedError)(error, "b", "Both")),
    {
      name: "SuppressedError",
      message: "Both",
      error: data,
      suppressed: "b",
    },
  );
  same(
    loose(errorToJSON(z.string().safeParse(1).error)).issues[0].code,
    "invalid_type",
  );
  same(errorToJSON(Object.defineProperty(error, "token", { value: 1 })), data);
});

Deno.test("errorToJSON marks only the part that cannot be read", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  same(
    errorToJSON({
      get a() {
        return crash();
      },
      b: revoked.proxy,
      c: { toJSON: crash },
      d: 1,
    }),
    { a: "[Unreadable]", b: "[Unreadable]", c: "[Unreadable]", d: 1 },
  );
});

Deno.test("errorToJSON cuts below 100 levels", () => {
  const nested = (levels: number, leaf: unknown): unknown =>
    levels ? [nested(levels - 1, leaf)] : leaf;
  same(errorToJSON(nested(100, 1)), nested(100, 1));
  same(errorToJSON(nested(101, 1)), nested(101, "[Cut]"));
});

Deno.test("errorToJSON cuts a text after 2,000,000 characters, and goes on", () => {
  const text = "x".repeat(2e6);
  const [whole, cut, last] = errorToJSON([text, `${text}y`, "z"]);
  same([whole === text, cut === `${text}[Cut]`, last], [true, true, "z"]);
});

Deno.test("errorToJSON ends a list or a record with a mark at its size limit", () => {
  const text = "x".repeat(2e6 - 22);
  const list = errorToJSON(Array(2 ** 32 - 1).fill(text, 0, 10));
  same(list.slice(10), ["[Cut]", "[Cut]"]);
  const record = errorToJSON(
    Object.fromEntries([..."abcdefghijklm"].map((key) => [key + text, 1])),
  );
  same(Object.values(record), [...Array(9).fill(1), "[Cut]", "[Cut]"]);
});

Deno.test("errorToJSON stops repeating objects that all refer to each other, and keeps the rest", () => {
  const graph = Array.from({ length: 10 }, (_, id) => loose({ id }));
  for (const node of graph) {
    node.others = graph.filter((other) => other !== node);
  }
  const text = JSON.stringify(Err({ graph, after: { id: "kept" } }));
  const { error } = JSON.parse(text);
  same([text.length < 2e6, error.graph[9], error.after], [true, "[Cut]", {
    id: "kept",
  }]);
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

Deno.test("errorToJSON converts what a toJSON gives, and passes it the key", () => {
  class Hidden extends Error {
    password = "hunter2";
    toJSON() {
      return { message: "Hidden" };
    }
  }
  const giving = (output: unknown) => ({ toJSON: () => output });
  assertEquals<unknown>(
    errorToJSON([
      giving(new Hidden()),
      Object.assign(new TypeError(), giving(new Hidden())),
      giving(new RangeError("Far")),
      giving(Some(1)),
      { at: { toJSON: (key: string) => key.toUpperCase() } },
      { toJSON: (key: string) => `key ${key}` },
    ]),
    [
      { name: "Error", message: "Hidden" },
      { name: "TypeError", message: "Hidden" },
      { name: "RangeError", message: "Far" },
      1,
      { at: "AT" },
      "key ",
    ],
  );
});

Deno.test("errorToJSON takes no look-alike for a Date, a Buffer, a Set or a stream", () => {
  class Key extends Uint8Array {
    toJSON() {
      return "***";
    }
  }
  assertEquals<unknown>(
    errorToJSON<unknown>([
      new Key(2),
      { [Symbol.toStringTag]: "DateTime", raw: 1, toJSON: () => "noon" },
      { [Symbol.toStringTag]: "DataSet", rows: 1 },
      { pipe: "copper" },
      Object.assign(() => {}, { token: "secret" }),
    ]),
    ["***", "noon", { rows: 1 }, { pipe: "copper" }, null],
  );
});
