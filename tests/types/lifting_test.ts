// deno-lint-ignore-file turnout/no-async-callback -- misuse is the subject
import {
  asInfallible,
  Err,
  Job,
  Ok,
  Option,
  Result,
  Some,
  Task,
  type UnknownError,
} from "@turnout/core";
import { Denied } from "./fixtures.ts";
import { compiles, expectType, given } from "./helpers.ts";

declare function parse(text: string, radix?: number): number;
declare function first<T>(items: T[]): T;
declare function load<T>(key: T): Promise<T[]>;
declare function six(a: 1): "one";
declare function six(a: 2): "two";
declare function six(a: 3, b: string): "three";
declare function six(a: 4): "four";
declare function six(a: 5): "five";
declare function six(): "six" | null;
declare function read(path: string): Promise<Uint8Array>;
declare function read(path: string, encoding: "utf8"): Promise<string>;

compiles("lifting keeps parameters and this", () => {
  expectType(Result.liftFallible(parse)).toBe<
    (text: string, radix?: number) => Result<number, UnknownError>
  >();
  expectType(Result.liftFallible(parse, () => "bad")("")).toBe<
    Result<number, "bad">
  >();
  expectType(Result.liftFallible(parse, asInfallible)("")).toBe<
    Result<number, never>
  >();
  expectType(Result.lift(parse)("")).toBe<Result<number, never>>();
  expectType(Option.liftFallible((n: number) => n ? [n] : null)(1)).toBe<
    Option<number[]>
  >();
  expectType(Task.liftFallible(parse)("")).toBe<Task<number, UnknownError>>();
  expectType(Ok("1").andThen(Result.liftFallible((text) => text.length))).toBe<
    Result<number, UnknownError>
  >();
  expectType(Task.liftFallible((n = 1) => [n])).toBe<
    (n?: number) => Task<number[], UnknownError>
  >();
  expectType(Result.liftFallible((n = 1) => [n])).toBe<
    (n?: number) => Result<number[], UnknownError>
  >();
  const method = Result.liftFallible(function (this: { n: number }) {
    return this.n;
  });
  const owner = { n: 1, method };
  expectType(owner.method()).toBe<Result<number, UnknownError>>();
  // @ts-expect-error The method needs its object.
  void method();
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: (text: string) => Result<number, Denied> = Result.liftFallible(
    parse,
  );
  return claimed;
});

compiles("lifting keeps type parameters", () => {
  expectType(Option.lift(first)([given<string | null>()])).toBe<
    Option<string>
  >();
  expectType(Result.lift(first)(["a"])).toBe<Result<string, never>>();
  expectType(Result.liftFallible(first, () => new Denied())([1])).toBe<
    Result<number, Denied>
  >();
  expectType(Task.liftFallible(load)(given<Date>())).toBe<
    Task<Date[], UnknownError>
  >();
  expectType(Task.liftFallible(load, () => "bad")(given<Date>())).toBe<
    Task<Date[], "bad">
  >();
  return <T, E>(fn: (n: number) => T, later: () => Promise<T>, error: E) => {
    expectType(Option.liftFallible(fn)(1)).toBe<Option<NonNullable<T>>>();
    expectType(Result.liftFallible(fn, () => error)(1)).toBe<Result<T, E>>();
    expectType(Task.liftFallible(later, () => error)()).toBe<Task<T, E>>();
  };
});

compiles("lifting keeps overloads", () => {
  const lifted = Result.liftFallible(six, () => new Denied());
  expectType(lifted(1)).toBe<Result<"one", Denied>>();
  expectType(lifted(2)).toBe<Result<"two", Denied>>();
  expectType(lifted(3, "")).toBe<Result<"three", Denied>>();
  expectType(lifted(4)).toBe<Result<"four", Denied>>();
  expectType(lifted(5)).toBe<Result<"five", Denied>>();
  expectType(lifted()).toBe<Result<"six" | null, Denied>>();
  expectType(Result.lift(six)(2)).toBe<Result<"two", never>>();
  expectType(Option.liftFallible(six)()).toBe<Option<"six">>();
  expectType(Task.liftFallible(read)("")).toBe<
    Task<Uint8Array, UnknownError>
  >();
  expectType(Task.liftFallible(read, () => "bad")("", "utf8")).toBe<
    Task<string, "bad">
  >();
  // @ts-expect-error No overload takes this.
  void lifted(3);
});

compiles("lifting takes a ctor", () => {
  const positive = (n: number) => n > 0 ? Ok([n]) : Err("low");
  expectType(Option.lift(parse, Option.fromCoercible)("")).toBe<
    Option<number>
  >();
  expectType(Result.lift(() => given<string | TypeError>(), Result)()).toBe<
    Result<string, TypeError>
  >();
  expectType(
    Option.lift(() => given<string | TypeError>(), Option.fromFallible)(),
  ).toBe<Option<string>>();
  expectType(Result.liftFallible(parse, undefined, positive)("")).toBe<
    Result<number[], UnknownError | "low">
  >();
  expectType(Task.liftFallible(parse, () => "bad", positive)("")).toBe<
    Task<number[], "bad" | "low">
  >();
  expectType(
    Task.liftFallible(read, () => "bad", (data) => positive(data.length))(
      "",
      "utf8",
    ),
  )
    .toBe<Task<number[], "bad" | "low">>();
});

compiles("the sync forms refuse a promise, but not any", () => {
  const parsed: Result<{ n: number }, UnknownError> = Result.liftFallible(
    JSON.parse,
  )("");
  const { liftFallible } = Result;
  expectType(liftFallible(parse)("")).toBe<Result<number, UnknownError>>();
  expectType(Result.fromFallible(() => given<unknown>())).toBe<
    Result<unknown, UnknownError>
  >();
  expectType(Result.fromFallible(() => given<{ catch(): void }>())).toBe<
    Result<{ catch(): void }, UnknownError>
  >();
  Option.liftFallible(JSON.parse);
  void Result.fromFallible(() => JSON.parse(""));
  void Ok("").tryMap(JSON.parse);
  // @ts-expect-error Async.
  Result.liftFallible(load);
  // @ts-expect-error Async in every overload.
  Result.liftFallible(read, () => "bad");
  // @ts-expect-error A promise of any is a promise.
  Result.liftFallible(() => Promise.resolve(JSON.parse("")));
  // @ts-expect-error Async at times.
  Result.lift(() => given<number | Promise<number>>());
  // @ts-expect-error Async.
  Option.liftFallible(() => load(1));
  // @ts-expect-error Async.
  void Result.fromFallible(() => load(1));
  // @ts-expect-error Async.
  void Result.from(() => load(1));
  // @ts-expect-error Async.
  void Ok(1).tryMap((n) => load(n));
  return parsed;
});

compiles("Task.liftAll lifts methods and leaves out the rest", () => {
  const api = Task.liftAll({ read, parse, version: 1 }, () => new Denied());
  expectType(api.read("")).toBe<Task<Uint8Array, Denied>>();
  expectType(api.read("", "utf8")).toBe<Task<string, Denied>>();
  expectType(api.parse).toBe<
    (text: string, radix?: number) => Task<number, Denied>
  >();
  expectType(Task.liftAll(new Map<string, number>()).get("")).toBe<
    Task<number | undefined, UnknownError>
  >();
  // @ts-expect-error Not a method.
  api.version;
});

compiles("an untyped function takes anything and gives unknown", () => {
  const untyped = JSON.parse("");
  expectType(Result.liftFallible(untyped)(1)).toBe<
    Result<unknown, UnknownError>
  >();
  expectType(Task.liftFallible(untyped, () => "bad")(1, 2)).toBe<
    Task<unknown, "bad">
  >();
  expectType(Option.lift(untyped)(1)).toBe<Option<NonNullable<unknown>>>();
});

compiles("a lifted parameter without a type takes anything", () => {
  type From<Output> = (text: unknown) => Output;
  expectType(Option.lift((text) => parse(text))).toBe<From<Option<number>>>();
  expectType(Option.liftFallible((text) => parse(text))).toBe<
    From<Option<number>>
  >();
  expectType(Result.lift((text) => parse(text))).toBe<
    From<Result<number, never>>
  >();
  expectType(Result.liftFallible((text) => parse(text))).toBe<
    From<Result<number, UnknownError>>
  >();
  expectType(Result.liftFallible((text) => parse(text), () => "bad")).toBe<
    From<Result<number, "bad">>
  >();
  expectType(Task.liftFallible((text) => parse(text))).toBe<
    From<Task<number, UnknownError>>
  >();
  expectType(Task.liftFallible((text) => read(text), () => "bad")).toBe<
    From<Task<Uint8Array, "bad">>
  >();
  expectType(Result.lift((text, radix = 10) => parse(text, radix))).toBe<
    (text: unknown, radix?: number) => Result<number, never>
  >();
  expectType(Result.lift((...all) => all.length)).toBe<
    (...all: unknown[]) => Result<number, never>
  >();
});

compiles("so does the parameter of a block", () => {
  expectType(Option.fn(function* (text) {
    return Some(yield* Some(parse(text)));
  })).toBe<(text: unknown) => Option<number>>();
  expectType(Result.fn(function* (text) {
    return Ok(yield* Ok(parse(text)));
  })).toBe<(text: unknown) => Result<number, never>>();
  expectType(Task.fn(function* (text) {
    yield* Ok(parse(text));
  })).toBe<(text: unknown) => Task<void, never>>();
  expectType(Task.fn((text) => Ok(parse(text)))).toBe<
    (text: unknown) => Task<number, never>
  >();
  expectType(Job.fn(function* (text) {
    return Ok(yield* Ok(parse(text)));
  })).toBe<(text: unknown) => Job<number, never>>();
});

compiles(
  "lifting keeps a generic method whose output depends on its argument",
  () => {
    // With `any` for Config, as when overloads are compared, this is another type.
    type Row<Config> = 0 extends 1 & Config ? null : { id: number };
    const table = given<
      {
        find<Config extends { limit?: number }>(
          config?: Config,
        ): Promise<Row<Config>>;
      }
    >();
    expectType(Task.liftAll(table).find({ limit: 1 })).toBe<
      Task<{ id: number }, UnknownError>
    >();
    expectType(Task.liftFallible(table.find)({ limit: 1 })).toBe<
      Task<{ id: number }, UnknownError>
    >();
    const overloaded = given<typeof table.find & ((id: string) => boolean)>();
    expectType(Task.liftFallible(overloaded)()).toBe<
      Task<{ id: number }, UnknownError>
    >();
    expectType(Result.liftFallible(overloaded)("")).toBe<
      Result<boolean, UnknownError>
    >();
    expectType(Option.lift(overloaded)("")).toBe<Option<boolean>>();
  },
);
