import {
  Err,
  type None,
  Ok,
  type Option,
  type Result,
  type Some,
  type Task,
} from "@turnout/core";
import {
  assertErr,
  assertNone,
  assertOk,
  assertSome,
} from "@turnout/core/testing";
import { compiles, expectType, given } from "./helpers.ts";

compiles("assertOk and assertErr narrow", () => {
  const good = given<Result<number, "bad">>();
  // @ts-expect-error: not narrowed yet
  good.value;
  assertOk(good);
  expectType(good).toBe<Ok<number>>();

  const bad = given<Result<number, "bad">>();
  assertErr(bad, "with a message");
  expectType(bad).toBe<Err<"bad">>();
  // @ts-expect-error: an Err has no value
  bad.value;
});

compiles("assertSome and assertNone narrow", () => {
  const some = given<Option<string>>();
  assertSome(some);
  expectType(some).toBe<Some<string>>();

  const none = given<Option<string>>();
  assertNone(none);
  expectType(none).toBe<None>();
});

compiles("assertErr keeps every error of an inferred union", () => {
  const check = (n: number) => n < 0 ? Err("low") : n > 9 ? Err("high") : Ok(n);
  const result = check(1);
  assertErr(result);
  expectType(result.error).toBe<"low" | "high">();
});

compiles(
  "the assertions narrow in generic code",
  () => <T, E>(good: Result<T, E>, bad: Result<T, E>, some: Option<T>) => {
    assertOk(good);
    assertErr(bad);
    assertSome(some);
    expectType(good.value).toBe<T>();
    expectType(bad.error).toBe<E>();
    expectType(some.value).toBe<T>();
  },
);

compiles("the assertions refuse the wrong type", () => {
  // @ts-expect-error: a Task must be awaited first
  assertOk(given<Task<number, never>>());
  // @ts-expect-error: an Option is no Result
  assertErr(given<Option<number>>());
  // @ts-expect-error: a Result is no Option
  assertSome(Ok(1));
  // @ts-expect-error: undefined is not None
  assertNone(undefined);
});
