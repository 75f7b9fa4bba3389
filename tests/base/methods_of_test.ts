// The verdict is the compiler's: an expected error that does not come fails it.
import { assertEquals } from "@std/assert";
import type { Ok } from "@turnout/core";
import type { MethodsOf } from "../../src/base/methods_of.ts";
import {
  ok,
  type ResultValue,
} from "../../src/values/option_result_classes.ts";

const check = (value: MethodsOf<Ok<unknown>>) => typeof value.map;

Deno.test("MethodsOf refuses a class that lacks a method of its interface", () => {
  assertEquals(check(ok()), "function");
  // @ts-expect-error A method of its own is missing.
  check(ok() as Omit<ResultValue, "mapErr">);
  // @ts-expect-error The iterator is missing.
  check(ok() as Omit<ResultValue, typeof Symbol.iterator>);
  // @ts-expect-error A method has become a field.
  check(ok() as Omit<ResultValue, "zip"> & { zip: unknown });
});
