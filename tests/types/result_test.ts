import {
  asInfallible,
  type DecodeError,
  type Empty,
  Err,
  type ErrOf,
  None,
  Ok,
  type OkOf,
  Option,
  Result,
  Results,
  Some,
  Task,
  type UnknownError,
} from "@turnout/core";
import { Denied, Expired, NotFound } from "./fixtures.ts";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

declare const flag: boolean;
declare const result: Result<number, NotFound>;

compiles(
  "Result chains on an inferred union of one success and two failures",
  () => {
    const find = (n: number) =>
      n > 1
        ? Ok(n)
        : n > 0
        ? Err(new NotFound({ id: "" }))
        : Err(new Expired({ id: "" }));
    expectType(find(1).map(String)).toBe<Result<string, NotFound | Expired>>();
    expectType(find(1).andThen((n) => Ok([n]))).toBe<
      Result<number[], NotFound | Expired>
    >();
    expectType(find(1).mapErr((e) => e.name)).toBe<
      Result<number, "NotFound" | "Expired">
    >();
    expectType(find(1).optional()).toBe<
      Result<Option<number>, NotFound | Expired>
    >();
    expectType(find(1).map((n) => [n]).mapEach(String)).toBe<
      Result<string[], NotFound | Expired>
    >();
  },
);

compiles("Result andThen and orElse union three branches", () => {
  const step = (n: unknown) =>
    n ? Ok("a") : flag ? Err(new Expired({ id: "" })) : Err(new Denied());
  expectType(result.andThen(step)).toBe<
    Result<string, NotFound | Expired | Denied>
  >();
  expectType(result.andThen((n) => n > 1 ? Ok(n) : flag ? Ok("a") : Err("b")))
    .toBe<Result<number | string, NotFound | "b">>();
  expectType(result.andThen((n) => n ? Err("a") : Err("b"))).toBe<
    Result<never, NotFound | "a" | "b">
  >();
  expectType(result.orElse(step)).toBe<
    Result<number | string, Expired | Denied>
  >();
  expectType(result.andEnsure(step)).toBe<
    Result<number, NotFound | Expired | Denied>
  >();
  expectType(result.orEnsure(step)).toBe<Result<number | string, NotFound>>();
  // @ts-expect-error A plain value is for map.
  void result.andThen((n) => n + 1);
  // @ts-expect-error An Option has no error to give.
  void result.andThen((n) => Some(n));
});

compiles("Result keeps the error type through a step that cannot fail", () => {
  expectType(result.andThen((n) => Ok(n > 0))).toBe<
    Result<boolean, NotFound>
  >();
  expectType(result.orElse(() => Ok(0))).toBe<Result<number, never>>();
  expectType(Results.all([result.andThen((n) => Ok(n))])).toBe<
    Result<[number], NotFound>
  >();
});

compiles("Result takes literal types from the context", () => {
  const a: Result<{ kind: "a" }, NotFound> = result.andThen(() =>
    Ok({ kind: "a" })
  );
  const b: Result<"x" | "y", NotFound> = result.map((n) => n ? "x" : "y");
  const c: Result<number, { code: 1 }> = result.mapErr(() => ({ code: 1 }));
  const d: Result<{ kind: "a" }, NotFound> = Result.gen(function* () {
    yield* result;
    return Ok({ kind: "a" });
  });
  const e: Result<number | string, Error> = result;
  // @ts-expect-error The error cannot be dropped.
  const f: Result<number, never> = result;
  return [a, b, c, d, e, f];
});

compiles("Result transforms", () => {
  expectType(result.map(() => undefined)).toBe<Result<undefined, NotFound>>();
  expectType(result.mapErr(() => "x")).toBe<Result<number, "x">>();
  expectType(result.mapErr((e) => ({ _tag: "Gone", id: e.id })))
    .toBe<Result<number, { _tag: "Gone"; id: string }>>();
  expectType(result.map((n) => new Set([n])).mapEach((n, i) => n > i)).toBe<
    Result<boolean[], NotFound>
  >();
  expectType(result.tryMap(String)).toBe<
    Result<string, NotFound | UnknownError>
  >();
  expectType(result.tryMap(String, () => "bad")).toBe<
    Result<string, NotFound | "bad">
  >();
  expectType(result.tryMap(String, asInfallible)).toBe<
    Result<string, NotFound>
  >();
  expectType(result.filter((n) => n > 0, () => "low")).toBe<
    Result<number, NotFound | "low">
  >();
  expectType(result.filter((n): n is 1 => n === 1, () => "other")).toBe<
    Result<1, NotFound | "other">
  >();
  expectType(result.zip(given<Result<string, Denied>>())).toBe<
    Result<[number, string], NotFound | Denied>
  >();
  expectType(result.inspect(() => "x").inspectErr(() => 1)).toBe<
    Result<number, NotFound>
  >();
  expectType(result.into((self) => [self])).toBe<Result<number, NotFound>[]>();
  // @ts-expect-error A number is not iterable.
  void result.mapEach((n) => n);
});

compiles("Result catchTag removes the tags it handles", () => {
  const many = given<
    Result<number, NotFound | Expired | "busy" | { _tag: "Gone" } | Error>
  >();
  expectType(many.catchTag("NotFound", (e) => Ok(e)))
    .toBe<
      Result<number | NotFound, Expired | "busy" | { _tag: "Gone" } | Error>
    >();
  expectType(many.catchTag(["busy", "Gone"], (e) => Err([e])))
    .toBe<
      Result<number, NotFound | Expired | Error | ("busy" | { _tag: "Gone" })[]>
    >();
  // @ts-expect-error No error has this tag.
  void many.catchTag("NotFund", () => Ok(1));
});

compiles(
  "Result required and optional enter and leave the three-way chain",
  () => {
    expectType(given<Result<string | null | undefined, Denied>>().required())
      .toBe<Result<string, Denied | None>>();
    expectType(given<Result<Option<string>, Denied>>().required()).toBe<
      Result<string, Denied | None>
    >();
    expectType(
      given<Result<Option<string> | number | null, never>>().required(),
    ).toBe<Result<string | number, None>>();
    expectType(given<Result<string, Denied | None>>().optional()).toBe<
      Result<Option<string>, Denied>
    >();
    expectType(given<Result<string, None>>().optional()).toBe<
      Result<Option<string>, never>
    >();
    expectType(
      given<Result<string, Denied | None>>().catchTag("None", () => Ok("")),
    ).toBe<Result<string, Denied>>();
  },
);

compiles("Result resolves in generic code", () =>
<T, E, U, F>(
  self: Result<T, E>,
  other: Result<U, F>,
  value: U,
  error: F,
) => {
  expectType(Ok(value).map((v) => v)).toBe<Result<U, never>>();
  expectType(Err(error).mapErr((e) => e)).toBe<Result<never, F>>();
  expectType(self.map((v) => [v])).toBe<Result<T[], E>>();
  expectType(self.map(() => value)).toBe<Result<U, E>>();
  expectType(self.mapErr(() => error)).toBe<Result<T, F>>();
  expectType(self.map((v) => [v]).mapEach((v) => v)).toBe<Result<T[], E>>();
  expectType(self.tryMap((v) => v, () => error)).toBe<Result<T, E | F>>();
  expectType(self.filter(() => flag, () => error)).toBe<Result<T, E | F>>();
  expectType(self.andThen(() => other)).toBe<Result<U, E | F>>();
  expectType(self.andThen((v) => flag ? Ok(v) : flag ? other : Err("x"))).toBe<
    Result<T | U, E | F | "x">
  >();
  expectType(self.orElse(() => other)).toBe<Result<T | U, F>>();
  expectType(self.andEnsure(() => other)).toBe<Result<T, E | F>>();
  expectType(self.orEnsure(() => other)).toBe<Result<T | U, E>>();
  expectType(self.zip(other)).toBe<Result<[T, U], E | F>>();
  expectType(self.inspect(() => {}).inspectErr(() => {})).toBe<Result<T, E>>();
  expectType(self.required()).toBe<Result<NonNullable<T>, E | None>>();
  expectType(given<Result<Option<T>, E>>().required()).toBe<
    Result<T, E | None>
  >();
  expectType(given<Result<T, E | None>>().optional()).toBe<
    Result<Option<NonNullable<T>>, E>
  >();
  // Only the caller knows whether E holds the tag too, so this type must wait.
  const rest: Result<T | 0, E> = given<Result<T, E | NotFound>>().catchTag(
    "NotFound",
    () => Ok(0 as const),
  );
  void rest;
  expectType(Results.all([self, other])).toBe<Result<[T, U], E | F>>();
  expectType(Results.all([self].concat())).toBe<Result<T[], E>>();
  expectType(Results.all({ self, other })).toBe<
    Result<{ self: T; other: U }, E | F>
  >();
  expectType(Results.any([self, other])).toBe<Result<T | U, [E, F]>>();
  expectType(Results.validate([self, other])).toBe<Result<[T, U], (E | F)[]>>();
  expectType(Result.gen(function* () {
    return Ok([yield* self, yield* other] as const);
  })).toBe<Result<readonly [T, U], E | F>>();
  expectType(Result.gen(function* () {
    yield* self;
  })).toBe<Result<void, E>>();
});

compiles("Result blocks union all that is yielded and returned", () => {
  const load = Result.fn(function* (id: string, retries = 1) {
    const n = yield* result;
    expectType(n).toBe<number>();
    expectType(yield* Option(id)).toBe<string>();
    if (n > retries) yield* Err(new Expired({ id }));
    if (n > 2) return Err(new Denied());
    if (n > 3) return Err("big");
    return Ok(id);
  });
  expectType(load).toBe<
    (
      id: string,
      retries?: number,
    ) => Result<string, NotFound | Expired | Denied | None | "big">
  >();
  expectType(Result.gen(function* () {
    if (yield* result) return Err("x");
  })).toBe<Result<void, NotFound | "x">>();
  expectType(Result.gen(function* () {
    return Ok(this.n + (yield* Ok(1)));
  }, { n: 1 })).toBe<Result<number, never>>();
  const first = Result.fn(function* <T>(items: T[]) {
    return Ok(yield* Option(items[0]));
  });
  expectType(first(["a"])).toBe<Result<string, None>>();
  // @ts-expect-error A block returns a Result, not a bare value.
  void Result.gen(function* () {
    return yield* result;
  });
  // @ts-expect-error The star is missing.
  void Result.gen(function* () {
    // deno-lint-ignore turnout/must-use
    yield result;
  });
});

compiles("Result blocks keep twenty errors apart", () => {
  const fail = <Tag extends string>(_: Tag) =>
    given<Result<number, Error & { name: Tag }>>();
  const outcome = Result.gen(function* () {
    yield* fail("E1");
    yield* fail("E2");
    yield* fail("E3");
    yield* fail("E4");
    yield* fail("E5");
    yield* fail("E6");
    yield* fail("E7");
    yield* fail("E8");
    yield* fail("E9");
    yield* fail("E10");
    yield* fail("E11");
    yield* fail("E12");
    yield* fail("E13");
    yield* fail("E14");
    yield* fail("E15");
    yield* fail("E16");
    yield* fail("E17");
    yield* fail("E18");
    yield* fail("E19");
    yield* fail("E20");
  });
  type Named<Tag> = Tag extends string ? Error & { name: Tag } : never;
  expectType(outcome).toBe<
    Result<
      void,
      Named<
        `E${
          | 1
          | 2
          | 3
          | 4
          | 5
          | 6
          | 7
          | 8
          | 9
          | 10
          | 11
          | 12
          | 13
          | 14
          | 15
          | 16
          | 17
          | 18
          | 19
          | 20}`
      >
    >
  >();
});

compiles("Result constructors leave the unused side never", () => {
  expectType(Ok(1)).toBe<Ok<number>>();
  expectType(Result(1)).toBe<Result<number, never>>();
  expectType(Ok()).toBe<Ok<void>>();
  expectType(Err("a")).toBe<Err<"a">>();
  expectType(Err([1])).toBe<Err<number[]>>();
  expectType(Err(given<unknown>())).toBe<Err<unknown>>();
  expectType(Ok.empty()).toBe<Ok<Empty>>();
  expectType(Err.empty()).toBe<Err<Empty>>();
  expectType(Result(given<string | TypeError>())).toBe<
    Result<string, TypeError>
  >();
  expectType(Result(given<string>())).toBe<Result<string, never>>();
  expectType(Result(given<unknown>())).toBe<Result<unknown, Error>>();
  expectType(Result.from(() => 1)).toBe<Result<number, never>>();
  assertType<Equal<OkOf<typeof result>, number>>();
  assertType<Equal<ErrOf<Promise<typeof result>>, NotFound>>();
  return (): Result<Option<string>, Denied> => Ok(None);
});

compiles("Result narrows in both branches", () => {
  const a = given<Result<number, NotFound>>();
  const b = given<Result<number, NotFound>>();
  const c = given<Result<number, NotFound>>();
  if (a.ok) expectType(a).toBe<Ok<number>>();
  else expectType(a).toBe<Err<NotFound>>();
  if (b.isOk()) expectType(b).toBe<Ok<number>>();
  else expectType(b).toBe<Err<NotFound>>();
  if (c.isErr()) expectType(c).toBe<Err<NotFound>>();
  else expectType(c.unwrap()).toBe<number>();
  expectType([result].filter(Result.isOk)).toBe<Ok<number>[]>();
  expectType([result].filter(Result.isErr)).toBe<Err<NotFound>[]>();
  // @ts-expect-error Not narrowed yet.
  result.value;
  // @ts-expect-error The fields are read-only.
  Ok(1).value = 2;
  return (): Result<string, NotFound> => result.ok ? Ok("") : result;
});

compiles("Result combines and leaves", () => {
  const other = given<Result<string, Denied>>();
  expectType(result.and(other)).toBe<Result<string, NotFound | Denied>>();
  expectType(result.or(other)).toBe<Result<number | string, Denied>>();
  expectType(result.map(() => other).flatten()).toBe<
    Result<string, NotFound | Denied>
  >();
  expectType(result.match({ Ok: (n) => n, Err: (e) => e.id })).toBe<
    number | string
  >();
  expectType(result.unwrap()).toBe<number>();
  expectType(result.unwrapErr()).toBe<NotFound>();
  expectType(result.expect("x")).toBe<number>();
  expectType(result.orThrow()).toBe<number>();
  expectType(result.unwrapOr(0)).toBe<number>();
  expectType(result.unwrapOr(null)).toBe<number | null>();
  expectType(result.map((n) => [n]).unwrapOr([])).toBe<number[]>();
  expectType(result.unwrapOrElse((e) => e.id)).toBe<number | string>();
  expectType(given<Result<string | null, Denied>>().toOption()).toBe<
    Option<string>
  >();
  expectType(result.into(Task.of)).toBe<Task<number, NotFound>>();
  expectType(Result.apply(result.map(() => (s: string) => [s]), other)).toBe<
    Result<string[], NotFound | Denied>
  >();
  expectType(Result.transpose(result.map(Option))).toBe<
    Option<Result<number, NotFound>>
  >();
  // @ts-expect-error The value is no Result.
  void result.flatten();
  // @ts-expect-error Both arms are needed.
  result.match({ Ok: (n) => n });
  // @ts-expect-error A sync chain cannot wait.
  void result.andThen((n) => Promise.resolve(Ok(n)));
  // @ts-expect-error A sync block cannot wait.
  void Result.gen(function* () {
    yield* Task.succeed(1);
  });
});

compiles(
  "Result leaves generic code",
  () => <T, E>(self: Result<T, E>, value: T) => {
    expectType(Result(value)).toBe<Result<T, Error>>();
    expectType(Result.from(() => value)).toBe<Result<T, never>>();
    expectType(Result.fromFallible(() => value)).toBe<
      Result<T, UnknownError>
    >();
    expectType(self.match({ Ok: (v) => v, Err: (e) => e })).toBe<T | E>();
    expectType(self.matchTag({ Ok: (v) => v, Err: (e) => e })).toBe<T | E>();
    expectType(self.unwrapOr(value)).toBe<T>();
    expectType(self.toOption()).toBe<Option<NonNullable<T>>>();
    expectType(Ok(self).flatten()).toBe<Result<T, E>>();
    expectType(self.into(Task.of)).toBe<Task<T, E>>();
    expectType([self].filter(Result.isOk)).toBe<Ok<T>[]>();
    expectType(Results.partition([self])).toBe<[values: T[], errors: E[]]>();
    expectType(Results.traverse([value], () => self)).toBe<Result<T[], E>>();
  },
);

compiles("Result crosses a boundary", () => {
  const json = result.toJSON();
  if (json.ok) expectType(json.value).toBe<number>();
  else {expectType([json.error.name, json.error.id] as const).toBe<
      readonly ["NotFound", string]
    >();}
  expectType(Result.fromJSON(json).unwrap()).toBe<number>();
  expectType(Result.fromJSON(JSON.parse("")).unwrap()).toBe<unknown>();
  const back = Result.fromJSON(given<unknown>(), { errors: { NotFound } });
  back.matchTag({
    Ok: (value) => expectType(value).toBe<unknown>(),
    NotFound: (e) => expectType(e).toBe<NotFound>(),
    DecodeError: (e) => expectType(e).toBe<DecodeError>(),
    None: (e) => expectType(e).toBe<None>(),
    Unlisted: (e) => expectType(e).toBe<unknown>(),
    Err: () => {},
  });
  // @ts-expect-error Any other error may have been sent.
  back.matchTag({ Ok() {}, NotFound() {}, DecodeError() {}, None() {} });
});

compiles("Result constructors keep their types as callbacks", () => {
  expectType(result.andThen(Ok)).toBe<Result<number, NotFound>>();
  expectType(result.orElse(Ok)).toBe<Result<number | NotFound, never>>();
  expectType([1].map(Ok)).toBe<Ok<number>[]>();
  expectType(Ok(given<string | undefined>()).map((v) => v)).toBe<
    Result<string | undefined, never>
  >();
  const nothing: Result<void, NotFound> = Ok();
  const literal: Result<{ kind: "a" }, never> = Ok({ kind: "a" });
  // @ts-expect-error The value is missing.
  const missing: Result<number, NotFound> = Ok();
  return [nothing, literal, missing];
});

compiles(
  "Result blocks return what they are given",
  () => <R extends Result<number, Denied>>(make: () => R) => {
    expectType(Result.gen(function* () {
      yield* result;
      return make();
    })).toBe<Result<number, NotFound | Denied>>();
    expectType(
      Result.fn(function* () {
        return yield* result.map(() => result);
      })(),
    ).toBe<Result<number, NotFound>>();
  },
);

compiles("Result gains nothing from a callback that never returns", () => {
  const crash = given<() => never>();
  expectType(result.andThen(crash)).toBe<Result<never, NotFound>>();
  expectType(result.orElse(crash)).toBe<Result<number, never>>();
});

compiles("Result passes nothing on through Ok", () => {
  expectType(Ok().andThen(Ok)).toBe<Result<void, never>>();
});

compiles(
  "Result catchTag takes literal types from the context, and removes only sure tags",
  () => {
    const two = given<Result<{ kind: "a" | "b" }, "x" | "y">>();
    const one: Result<{ kind: "a" | "b" }, "y"> = two.catchTag(
      "x",
      () => Ok({ kind: "a" }),
    );
    const same = <T>(e: T) => Err([e]);
    expectType(two.catchTag(given<("x" | "y")[]>(), same).map(String)).toBe<
      Result<string, "x" | "y" | ("x" | "y")[]>
    >();
    expectType(two.catchTag(given<"x" | "y">(), () => Ok(1)).map(String)).toBe<
      Result<string, "x" | "y">
    >();
    expectType(
      two.catchTag("x", () => flag ? Err(new Denied()) : Err(given<Expired>()))
        .map(String),
    ).toBe<Result<string, "y" | Denied | Expired>>();
    return one;
  },
);

compiles(
  "Result filter refuses an answer that is always truthy",
  () => <T>(answer: T) => {
    void result.filter(() => answer, () => "no");
    void result.filter(() => given<unknown>(), () => "no");
    void result.filter(() => JSON.parse(""), () => "no");
    void result.filter((n) => n.toFixed().match(/1/), () => "no");
    // @ts-expect-error Use andEnsure.
    void result.filter((n) => Ok(n > 0), () => "no");
  },
);

compiles("Result of nothing has no error", () => {
  expectType(Result(undefined)).toBe<Result<undefined, never>>();
  expectType(Result(null)).toBe<Result<null, never>>();
  expectType(Result(given<null | undefined>())).toBe<
    Result<null | undefined, never>
  >();
  expectType(Result(given<number | undefined>())).toBe<
    Result<number | undefined, never>
  >();
  expectType(Result(given<TypeError | undefined>())).toBe<
    Result<undefined, TypeError>
  >();
});

compiles("required names the absence", () => {
  expectType(given<Result<number | null, "a">>().required(() => "b")).toBe<
    Result<number, "a" | "b">
  >();
  expectType(given<Result<Option<number>, "a">>().required(() => "b")).toBe<
    Result<number, "a" | "b">
  >();
  return <T>(self: Result<T, never>) =>
    expectType(self.required(() => "b")).toBe<Result<NonNullable<T>, "b">>();
});

compiles("toTuple narrows when it is taken apart", () => {
  const [value, error] = result.toTuple();
  if (error) expectType(error).toBe<NotFound>();
  else expectType(value).toBe<number>();
});

compiles(
  "Result.fn and Option.fn can be called when a parameter has no type",
  () => {
    void Result.fn(function* (input) {
      return Ok(yield* Ok(input));
    })(1);
    void Option.fn(function* (input) {
      return Option(yield* Option(input));
    })(1);
  },
);
