import {
  Err,
  None,
  Ok,
  type Option,
  type Result,
  Some,
  Task,
} from "@turnout/core";
import { option, pipe, result, task } from "@turnout/core/fn";
import { compiles, expectType, given } from "./helpers.ts";

const check = (n: number) => n < 0 ? Err("low") : n > 9 ? Err("high") : Ok(n);
const isText = (value: unknown): value is string => typeof value === "string";

compiles("pipe infers each of twenty unannotated steps", () => {
  expectType(pipe(given<number>())).toBe<number>();
  expectType(
    pipe(
      1,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => n.toFixed(),
      (s) => s.length,
      (n) => [n],
      (list) => list.includes(1),
    ),
  ).toBe<boolean>();
  expectType(
    pipe(
      given<Result<number, "bad">>(),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
      result.map((n) => n.toFixed()),
      result.andThen((s) => s ? Ok(s.length) : Err("empty")),
    ),
  ).toBe<Result<number, "bad" | "empty">>();
});

compiles("pipe refuses steps that do not fit", () => {
  // @ts-expect-error: a number is no string
  pipe(1, (s: string) => s);
  // @ts-expect-error: not a function
  pipe(1, undefined);
  // @ts-expect-error: the wanted type does not change the output
  pipe(1, (n) => n) satisfies string;
});

compiles("option steps infer from the pipeline", () => {
  const o = given<Option<number>>();
  expectType(pipe(o, option.map((n) => n ? n.toFixed() : null))).toBe<
    Option<string>
  >();
  expectType(pipe(o, option.filter((n) => n > 0))).toBe<Option<number>>();
  expectType(
    pipe(o, option.andThen((n) => n > 1 ? Some(n) : n ? Some("a") : None)),
  ).toBe<Option<number | string>>();
  expectType(pipe(o, option.orElse(() => Some("a")))).toBe<
    Option<number | string>
  >();
  expectType(pipe(o, option.inspect((n) => n.toFixed()))).toBe<
    Option<number>
  >();
  expectType(
    pipe(o, option.match({ Some: (n) => n.toFixed(), None: () => null })),
  ).toBe<string | null>();
  expectType(pipe(o, option.unwrapOr(0))).toBe<number>();
  expectType(pipe(o, option.unwrapOr(null))).toBe<number | null>();
  expectType(pipe(o, option.unwrapOrElse(() => new Date()))).toBe<
    number | Date
  >();
  expectType(pipe(None, option.unwrapOr(given<string>()))).toBe<string>();
});

compiles("result steps infer from a pipeline on an inferred union", () => {
  const r = check(1);
  type E = "low" | "high";
  expectType(pipe(r, result.map((n) => n.toFixed()))).toBe<Result<string, E>>();
  expectType(pipe(r, result.mapErr((e) => e === "low" ? "a" : "b"))).toBe<
    Result<number, "a" | "b">
  >();
  expectType(pipe(r, result.filter((n) => n > 0, (n) => ({ _tag: "Zero", n }))))
    .toBe<Result<number, E | { _tag: "Zero"; n: number }>>();
  expectType(
    pipe(
      r,
      result.andThen((n) => n > 1 ? Ok("a") : n ? Err("one") : Err("zero")),
    ),
  ).toBe<Result<string, E | "one" | "zero">>();
  expectType(pipe(r, result.andThen(Ok))).toBe<Result<number, E>>();
  expectType(pipe(r, result.orElse((e) => e === "low" ? Ok(null) : Err(e))))
    .toBe<Result<number | null, "high">>();
  expectType(
    pipe(
      r,
      result.inspect((n) => n.toFixed()),
      result.inspectErr((e) => e.length),
    ),
  ).toBe<Result<number, E>>();
  expectType(pipe(r, result.match({ Ok: (n) => n, Err: (e) => e }))).toBe<
    number | E
  >();
  expectType(pipe(r, result.unwrapOr(0))).toBe<number>();
  expectType(pipe(r, result.unwrapOr(null))).toBe<number | null>();
  expectType(pipe(r, result.unwrapOrElse((e) => e))).toBe<number | E>();
});

compiles("task steps infer from the pipeline, and await callbacks", () => {
  const t = given<Task<number, "bad">>();
  expectType(pipe(t, task.map((n) => Promise.resolve(n.toFixed())))).toBe<
    Task<string, "bad">
  >();
  expectType(pipe(t, task.mapErr((e) => e.length ? "a" : "b"))).toBe<
    Task<number, "a" | "b">
  >();
  expectType(pipe(t, task.mapErr((e) => Promise.resolve(e.length)))).toBe<
    Task<number, number>
  >();
  expectType(pipe(t, task.filter((n) => Promise.resolve(n > 0), () => "zero")))
    .toBe<Task<number, "bad" | "zero">>();
  expectType(pipe(t, task.andThen((n) => n ? check(n) : Task.fail("zero"))))
    .toBe<Task<number, "bad" | "low" | "high" | "zero">>();
  expectType(pipe(t, task.orElse((e) => Promise.resolve(Ok([e]))))).toBe<
    Task<number | "bad"[], never>
  >();
  expectType(
    pipe(t, task.inspect((n) => n.toFixed()), task.inspectErr((e) => e.length)),
  ).toBe<Task<number, "bad">>();
  expectType(
    pipe(t, task.match({ Ok: (n) => Promise.resolve(n), Err: (e) => e })),
  ).toBe<Promise<number | "bad">>();
  expectType(pipe(t, task.unwrapOr(0))).toBe<Promise<number>>();
  expectType(pipe(t, task.unwrapOr(null))).toBe<Promise<number | null>>();
  expectType(pipe(t, task.unwrapOrElse((e) => Promise.resolve([e])))).toBe<
    Promise<number | "bad"[]>
  >();
});

compiles("task steps take a Result or a promise of one", () => {
  expectType(pipe(check(1), task.map((n) => n.toFixed()))).toBe<
    Task<string, "low" | "high">
  >();
  expectType(pipe(Promise.resolve(check(1)), task.map((n) => n.toFixed())))
    .toBe<Task<string, "low" | "high">>();
});

compiles("filter narrows by a guard", () => {
  type Mixed = string | number;
  expectType(pipe(given<Option<Mixed>>(), option.filter(isText))).toBe<
    Option<string>
  >();
  expectType(
    pipe(given<Option<Mixed>>(), option.filter((x): x is number => x !== "")),
  ).toBe<Option<number>>();
  expectType(pipe(given<Result<Mixed, 1>>(), result.filter(isText, () => "no")))
    .toBe<Result<string, 1 | "no">>();
  expectType(pipe(given<Task<Mixed, 1>>(), task.filter(isText, () => "no")))
    .toBe<Task<string, 1 | "no">>();
});

compiles("onFail knows the value when the guard takes anything", () => {
  const r = given<Result<string | number, never>>();
  expectType(pipe(r, result.filter(isText, (x) => [x]))).toBe<
    Result<string, (string | number)[]>
  >();
});

compiles("unwrapOr keeps a literal union and the type of an empty list", () => {
  expectType(pipe(given<Option<"a" | "b">>(), option.unwrapOr("a"))).toBe<
    "a" | "b"
  >();
  expectType(pipe(given<Result<number[], 1>>(), result.unwrapOr([]))).toBe<
    number[]
  >();
  expectType(pipe(given<Task<"a" | "b", 1>>(), task.unwrapOr("a"))).toBe<
    Promise<"a" | "b">
  >();
});

compiles("a named step stays generic in the side that it leaves alone", () => {
  const double = result.map((n: number) => n * 2);
  const print = result.map(String);
  const log = task.inspect((value: unknown) => value);
  const orZero = option.unwrapOr(0);
  expectType(double(check(1))).toBe<Result<number, "low" | "high">>();
  expectType(pipe(check(1), double, print, log)).toBe<
    Task<string, "low" | "high">
  >();
  expectType(orZero(Some("a"))).toBe<string | number>();
  // @ts-expect-error: the value is no number
  double(Ok("a"));
});

compiles("steps infer in into and in Array.map", () => {
  expectType(check(1).into(result.map((n) => n.toFixed()))).toBe<
    Result<string, "low" | "high">
  >();
  expectType([Some(1), None].map(option.map((n) => n.toFixed()))).toBe<
    Option<string>[]
  >();
});

compiles(
  "steps resolve in generic code",
  () =>
  <T, E, U>(
    o: Option<T>,
    r: Result<T, E>,
    t: Task<T, E>,
    fn: (value: T) => U,
    fallback: T,
  ) => {
    expectType(pipe(o, option.map((x) => [x]))).toBe<Option<T[]>>();
    expectType(pipe(o, option.unwrapOr(fallback))).toBe<T>();
    expectType(pipe(r, result.map(fn))).toBe<Result<U, E>>();
    expectType(
      pipe(r, result.andThen((x) => Ok(fn(x))), result.mapErr((e) => [e])),
    ).toBe<Result<U, E[]>>();
    expectType(pipe(t, task.map((x) => [x]), task.mapErr((e) => [e]))).toBe<
      Task<T[], E[]>
    >();
    expectType(pipe(r, task.andThen(() => t), task.unwrapOr(fallback))).toBe<
      Promise<T>
    >();
  },
);

compiles("steps refuse the wrong type", () => {
  // @ts-expect-error: an Option is no Result
  pipe(Some(1), result.map(String));
  // @ts-expect-error: a Task is no Result
  pipe(Task.succeed(1), result.map(String));
  // @ts-expect-error: a Result is no Option
  pipe(Ok(1), option.unwrapOr(0));
  // @ts-expect-error: an Option is no Task
  pipe(Some(1), task.map(String));
  // @ts-expect-error: the callback takes another type
  pipe(check(1), result.map((s: string) => s));
  // @ts-expect-error: the callback takes only one of the errors
  pipe(check(1), result.mapErr((e: "low") => e));
  // @ts-expect-error: andThen needs a Result
  pipe(check(1), result.andThen((n) => n));
  // @ts-expect-error: an arm is missing
  pipe(check(1), result.match({ Ok: String }));
  // @ts-expect-error: None carries no error
  option.mapErr;
});

compiles(
  "steps take a Result whose whole type is a type parameter",
  () => <R extends Result<number, string>>(r: R) => {
    const printed = pipe(r, result.map((n) => n.toFixed()));
    expectType(printed).toBe<Result<string, R["~err"]>>();
  },
);

compiles("filter steps refuse an answer that is always truthy", () => {
  // @ts-expect-error An Option is no answer.
  option.filter((n: number) => Some(n > 0));
  // @ts-expect-error A Result is no answer.
  result.filter((n: number) => Ok(n > 0), () => "no");
  // @ts-expect-error A Task is no answer.
  task.filter((n: number) => Task.succeed(n > 0), () => "no");
});
