import {
  assertEquals,
  assertInstanceOf,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { DecodeError, Ok, Panic, Result, type Task } from "@turnout/core";
import { parseJson } from "@turnout/core/safe";
import {
  fromAsyncSchema,
  fromSchema,
  type StandardSchema,
} from "@turnout/core/schema";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { compiles, expectType } from "../types/helpers.ts";

const ORDER = {
  Zod: z.object({
    id: z.string().transform(Number),
    lines: z.array(z.object({ count: z.number() })),
  }),
  Valibot: v.object({
    id: v.pipe(v.string(), v.transform(Number)),
    lines: v.array(v.object({ count: v.number() })),
  }),
  ArkType: type({
    id: type("string").pipe((text) => Number(text)),
    lines: type({ count: "number" }).array(),
  }),
};
type Order = { id: number; lines: { count: number }[] };

const BAD = { id: 7, lines: [{ count: 1 }, { count: "2" }] };

for (const [vendor, schema] of Object.entries(ORDER)) {
  const decode = fromSchema(schema);

  Deno.test(`fromSchema gives the transformed output of ${vendor}`, () => {
    const order = parseJson('{"id":"7","lines":[{"count":1}]}').andThen(decode);
    assertEquals(order, Ok({ id: 7, lines: [{ count: 1 }] }));
  });

  Deno.test(`fromSchema reports every issue of ${vendor} with a plain path`, () => {
    const error = decode(BAD).unwrapErr();
    assertInstanceOf(error, DecodeError);
    assertEquals(error.issues.map(({ path }) => path), [["id"], [
      "lines",
      1,
      "count",
    ]]);
    assertStringIncludes(
      error.message,
      `: id: ${error.issues[0].message}; lines[1].count: ${
        error.issues[1].message
      }`,
    );
    assertEquals(decode(null).unwrapErr().issues.map(({ path }) => path), [[]]);
  });

  Deno.test(`a DecodeError from ${vendor} crosses JSON whole`, () => {
    const failure = decode(BAD);
    const back = Result.fromJSON(JSON.parse(JSON.stringify(failure)), {
      errors: { DecodeError },
    }).unwrapErr();
    assertInstanceOf(back, DecodeError);
    assertEquals(back.issues, failure.unwrapErr().issues);
  });

  Deno.test(`fromAsyncSchema takes a sync schema of ${vendor}`, async () => {
    const decodeLater = fromAsyncSchema(schema);
    assertEquals(
      await decodeLater({ id: "7", lines: [] }),
      Ok({ id: 7, lines: [] }),
    );
    assertEquals(
      (await decodeLater(BAD).unwrapErr()).issues,
      decode(BAD).unwrapErr().issues,
    );
  });
}

const isFree = (name: string) => Promise.resolve(name !== "root");
const FREE_NAME = {
  Zod: z.string().refine(isFree, "Taken"),
  Valibot: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")),
};

for (const [vendor, schema] of Object.entries(FREE_NAME)) {
  Deno.test(`fromAsyncSchema awaits a check of ${vendor}`, async () => {
    const decode = fromAsyncSchema(schema);
    assertEquals(await decode("guest"), Ok("guest"));
    assertEquals((await decode("root").unwrapErr()).issues, [{
      message: "Taken",
      path: [],
    }]);
  });

  Deno.test(`fromSchema panics on an async check of ${vendor}`, () => {
    assertThrows(
      () => fromSchema(schema)("guest"),
      Panic,
      "use fromAsyncSchema",
    );
  });
}

Deno.test("fromSchema makes plain the paths of Valibot through a Map and a Set", () => {
  const decode = fromSchema(v.map(v.date(), v.set(v.number())));
  const { issues } = decode(new Map([[new Date(0), new Set(["a"])]]))
    .unwrapErr();
  assertEquals(issues[0].path.map((key) => typeof key), ["string", "string"]);
});

compiles("the output types of Zod, Valibot and ArkType are exact", () => {
  expectType(fromSchema(ORDER.Zod)(0)).toBe<Result<Order, DecodeError>>();
  expectType(fromSchema(ORDER.Valibot)(0)).toBe<Result<Order, DecodeError>>();
  expectType(fromSchema(ORDER.ArkType)(0)).toBe<Result<Order, DecodeError>>();
  expectType(fromAsyncSchema(FREE_NAME.Zod)(0)).toBe<
    Task<string, DecodeError>
  >();
  expectType(fromAsyncSchema(FREE_NAME.Valibot)(0)).toBe<
    Task<string, DecodeError>
  >();
  expectType(fromSchema(z.string().optional())(0)).toBe<
    Result<string | undefined, DecodeError>
  >();
});

compiles("generic code over a validator's own types resolves", () => {
  const ofZod = <T>(schema: z.ZodType<T>): Result<T, DecodeError> =>
    fromSchema(schema)(0);
  const ofAnyZod = <S extends z.ZodType>(schema: S) => fromSchema(schema)(0);
  expectType(ofAnyZod(ORDER.Zod)).toBe<Result<Order, DecodeError>>();
  const ofValibot = <T>(
    schema: v.GenericSchema<unknown, T>,
  ): Result<T, DecodeError> => fromSchema(schema)(0);
  return [ofZod, ofValibot];
});

/** ArkType shows the value only when asked to. */
const SHOWN = { actual: (data: unknown) => JSON.stringify(data) };

const SECRETS = {
  Zod: [z.literal("a", { error: (issue) => `Not '${issue.input}'` })],
  Valibot: [v.number(), v.pipe(v.string(), v.toUpperCase(), v.email())],
  ArkType: [
    type("'a'").configure(SHOWN),
    type("string.upper").to(type("'a'").configure(SHOWN)),
  ],
};

for (const [vendor, schemas] of Object.entries(SECRETS)) {
  Deno.test(`fromSchema hides the text that ${vendor} quotes`, () => {
    for (const schema of schemas) {
      for (const secret of ["hunter2", 'hunter2 "\n']) {
        const result = fromSchema(schema as StandardSchema)(secret);
        assertStringIncludes(result.unwrapErr().message, "[hidden]");
        assertEquals(/hunter2/i.test(JSON.stringify(result)), false);
      }
    }
  });
}

const reason = (schema: StandardSchema, input: unknown) =>
  fromSchema(schema)(input).unwrapErr().issues[0].message;

Deno.test("fromSchema hides a number or an object, and leaves the requirement", () => {
  assertEquals([
    reason(v.pipe(v.number(), v.gtValue(12)), 12),
    reason(type("5").configure(SHOWN), 1234.5),
    reason(type("'a'").configure(SHOWN), { password: "hunter2" }),
    reason(v.pipe(v.string(), v.minLength(8)), "hunter2"),
    reason(v.pipe(v.number(), v.gtValue(12, "Over 12, not 13")), 12),
    reason(z.number().max(5), 6),
    reason(z.string().min(1, 'Not ""'), ""),
  ], [
    "Invalid value: Expected >12 but received [hidden]",
    "must be 5 (was [hidden])",
    'must be "a" (was [hidden])',
    "Invalid length: Expected >=8 but received 7",
    "Over 12, not 13",
    "Too big: expected number to be <=5",
    'Not ""',
  ]);
});

Deno.test("fromSchema hides a BigInt, and a text that a transform has changed", () => {
  const refuse = v.check((_: string) => false, ({ input }) => `Not '${input}'`);
  const a = type("'a'").configure({ message: ({ data }) => `Not '${data}'` });
  assertEquals([
    reason(v.pipe(v.bigint(), v.maxValue(5n)), 1234n),
    reason(v.pipe(v.string(), v.trim(), refuse), " hunter2 "),
    reason(type("string.trim").to(a), " hunter2 "),
  ], [
    "Invalid value: Expected <=5 but received [hidden]",
    "Not [hidden]",
    "Not [hidden]",
  ]);
});

Deno.test("fromAsyncSchema hides the text at the issue's path, and keeps it in the cause", async () => {
  const pin = z.literal("a", { error: (issue) => `Not "${issue.input}"` });
  const error = await fromAsyncSchema(z.object({ pins: z.array(pin) }))({
    pins: ["hunter2"],
  }).unwrapErr();
  assertEquals(error.issues, [{ message: "Not [hidden]", path: ["pins", 0] }]);
  assertStringIncludes(JSON.stringify(error.cause), "hunter2");
});
