import assert from "node:assert/strict";
import { test } from "node:test";
import { number } from "yup";
import { type DecodeError, Ok, type Task } from "@turnout/core";
import { fromSchema } from "@turnout/core/schema";
import { expectType } from "../helpers.ts";
import { checkOrder } from "../yup.ts";

test("the snippet gives the value or the issues", async () => {
  const order = checkOrder({ count: 2 });
  expectType(order).toBe<Task<{ count: number }, DecodeError>>();
  assert.deepEqual(await order, Ok({ count: 2 }));
  assert.deepEqual((await checkOrder({ count: 0 }).unwrapErr()).issues, [
    { message: "count must be greater than or equal to 1", path: ["count"] },
  ]);
});

test("trap: fromSchema panics, and names fromAsyncSchema", () => {
  assert.throws(() => fromSchema(number())(1), {
    name: "Panic",
    message: /fromAsyncSchema/,
  });
});
