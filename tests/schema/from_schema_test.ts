import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Ok, Panic, Task } from "@turnout/core";
import {
  fromAsyncSchema,
  fromSchema,
  type StandardSchema,
} from "@turnout/core/schema";

function schemaOf(validate: (input: unknown) => unknown) {
  return {
    "~standard": { version: 1, vendor: "test", validate },
  } as StandardSchema;
}

function errorOf(issues: unknown[]) {
  return fromSchema(schemaOf(() => ({ issues })))(0).unwrapErr();
}

const START = "Cannot decode the input as it must match the schema: ";

Deno.test("fromSchema gives the output untouched, even a falsy one or a promise", async () => {
  const schema = schemaOf((value) => ({ value, issues: undefined }));
  for (const value of [undefined, null, 0, {}, Promise.resolve(1)]) {
    assertStrictEquals(fromSchema(schema)(value).unwrap(), value);
    assertStrictEquals((await fromAsyncSchema(schema)(value)).unwrap(), value);
  }
});

Deno.test("fromSchema calls validate as a method, with the input alone", () => {
  const schema = schemaOf(function (this: { vendor: string }, ...args) {
    return { value: [this.vendor, ...args] };
  });
  assertEquals(["a"].map(fromSchema(schema)), [Ok(["test", "a"])]);
});

Deno.test("fromSchema fails whenever there are issues, even none, or beside a value", () => {
  const decode = fromSchema(schemaOf((value) => ({ value, issues: [] })));
  assertEquals(decode(1).unwrapErr().message, `${START}no reason given`);
});

Deno.test("fromSchema makes every path plain strings and numbers", () => {
  const issues = [
    { message: "a", code: 1 },
    { message: "b", path: ["users", { key: 0 }, { key: "first name" }, "x"] },
    { message: "c", path: [Symbol("s"), { key: { id: 1 } }, { key: null }] },
    { message: "d", path: [1, "0"] },
  ];
  const error = errorOf(issues);
  assertEquals(error.issues, [
    { message: "a", path: [] },
    { message: "b", path: ["users", 0, "first name", "x"] },
    { message: "c", path: ["Symbol(s)", '{"id":1}', "null"] },
    { message: "d", path: [1, "0"] },
  ]);
  assertEquals(
    error.message,
    START +
      [
        "a",
        'users[0]["first name"].x: b',
        '["Symbol(s)"]["{\\"id\\":1}"].null: c',
        '[1]["0"]: d',
      ].join("; "),
  );
  assertStrictEquals(error.cause, issues);
});

Deno.test("fromSchema spells out five issues, and keeps them all", () => {
  const issues = [..."abcdefg"].map((message) => ({ message, path: [] }));
  assertEquals(errorOf(issues.slice(0, 5)).message, `${START}a; b; c; d; e`);
  assertEquals(errorOf(issues).message, `${START}a; b; c; d; e; and 2 more`);
  assertEquals(errorOf(issues).issues, issues);
});

Deno.test("fromSchema panics on an async schema, and leaves no rejection", async () => {
  for (
    const validate of [
      () => Promise.resolve({ value: 1 }),
      () => Promise.reject(new Error("late")),
    ]
  ) {
    assertThrows(
      () => fromSchema(schemaOf(validate))(1),
      Panic,
      "Cannot call fromSchema as it needs a sync schema (use fromAsyncSchema)",
    );
  }
  // An unhandled rejection would fail the run at this turn of the event loop.
  await new Promise((resolve) => setTimeout(resolve));
});

Deno.test("fromAsyncSchema gives a Task that has already started", async () => {
  const seen: unknown[] = [];
  const task = fromAsyncSchema(
    schemaOf((input) => Promise.resolve({ value: seen.push(input) })),
  )("a");
  assertEquals([Task.is(task), seen], [true, ["a"]]);
  assertEquals(await task, Ok(1));
});

Deno.test("a validator that throws or rejects is a bug", async () => {
  const bug = new Error("bug");
  const throwing = schemaOf(() => {
    throw bug;
  });
  assertStrictEquals(assertThrows(() => fromSchema(throwing)(1)), bug);
  for (const schema of [throwing, schemaOf(() => Promise.reject(bug))]) {
    const task = fromAsyncSchema(schema)(1);
    assertStrictEquals(await assertRejects(() => task), bug);
  }
});

Deno.test("fromSchema and fromAsyncSchema panic at once on what is no schema", () => {
  const validate = () => ({ value: 1 });
  for (
    const schema of [null, {}, validate, { "~standard": { version: 1 } }, {
      "~standard": { version: 2, validate },
    }]
  ) {
    const need = "as it needs a Standard Schema of version 1";
    assertThrows(
      () => fromSchema(schema as never),
      Panic,
      `fromSchema ${need}`,
    );
    assertThrows(
      () => fromAsyncSchema(schema as never),
      Panic,
      `fromAsyncSchema ${need}`,
    );
  }
});

Deno.test("fromSchema and fromAsyncSchema panic on a verdict of the wrong form", async () => {
  const need = "as it needs a schema that gives { value } or { issues }";
  for (const verdict of [undefined, false, true]) {
    const schema = schemaOf(() => verdict);
    assertThrows(() => fromSchema(schema)(1), Panic, `fromSchema ${need}`);
    await assertRejects(
      () => fromAsyncSchema(schema)(1),
      Panic,
      `fromAsyncSchema ${need}`,
    );
  }
});
