import {
  asInfallible,
  Err,
  Job,
  type None,
  Ok,
  Option,
  type Result,
  Some,
  Task,
  Tasks,
  type UnknownError,
} from "@turnout/core";
import { Denied, Expired, NotFound } from "./fixtures.ts";
import { compiles, expectType, given } from "./helpers.ts";

declare const flag: boolean;
declare const task: Task<number, NotFound>;

compiles(
  "Task chains on an inferred union of one success and two failures",
  () => {
    const find = (n: number) =>
      n > 1
        ? Task.succeed(n)
        : n > 0
        ? Task.fail(new NotFound({ id: "" }))
        : Task.fail(new Expired({ id: "" }));
    expectType(find(1).map(String)).toBe<Task<string, NotFound | Expired>>();
    expectType(find(1).andThen((n) => Ok([n]))).toBe<
      Task<number[], NotFound | Expired>
    >();
    expectType(find(1).mapErr((e) => e.name)).toBe<
      Task<number, "NotFound" | "Expired">
    >();
    expectType(find(1).optional()).toBe<
      Task<Option<number>, NotFound | Expired>
    >();
    expectType(find(1).map((n) => [n]).mapEach(String)).toBe<
      Task<string[], NotFound | Expired>
    >();
  },
);

compiles("Task andThen and orElse union three branches", () => {
  const step = (n: unknown) =>
    n ? Ok("a") : flag ? Err(new Expired({ id: "" })) : Err(new Denied());
  expectType(task.andThen(step)).toBe<
    Task<string, NotFound | Expired | Denied>
  >();
  expectType(task.andThen((n) => n > 1 ? Ok(n) : flag ? Ok("a") : Err("b")))
    .toBe<Task<number | string, NotFound | "b">>();
  expectType(task.andThen((n) => n ? Err("a") : Err("b"))).toBe<
    Task<never, NotFound | "a" | "b">
  >();
  expectType(task.orElse(step)).toBe<Task<number | string, Expired | Denied>>();
  expectType(task.andEnsure(step)).toBe<
    Task<number, NotFound | Expired | Denied>
  >();
  expectType(task.orEnsure(step)).toBe<Task<number | string, NotFound>>();
  // @ts-expect-error A plain value is for map.
  void task.andThen((n) => n + 1);
  // @ts-expect-error An Option has no error to give.
  void task.andThen((n) => Some(n));
});

compiles("Task keeps the error type through a step that cannot fail", () => {
  expectType(task.andThen((n) => Ok(n > 0))).toBe<Task<boolean, NotFound>>();
  expectType(task.orElse(() => Ok(0))).toBe<Task<number, never>>();
  expectType(Tasks.all([task.andThen((n) => Ok(n))])).toBe<
    Task<[number], NotFound>
  >();
});

compiles("Task takes literal types from the context", () => {
  const a: Task<{ kind: "a" }, NotFound> = task.andThen(() =>
    Ok({ kind: "a" })
  );
  const b: Task<"x" | "y", NotFound> = task.map((n) => n ? "x" : "y");
  const c: Task<number, { code: 1 }> = task.mapErr(() => ({ code: 1 }));
  const d: Task<{ kind: "a" }, NotFound> = Task.gen(function* () {
    yield* task;
    return Ok({ kind: "a" });
  });
  const e: Task<number | string, Error> = task;
  // @ts-expect-error The error cannot be dropped.
  const f: Task<number, never> = task;
  return [a, b, c, d, e, f];
});

compiles("Task transforms", () => {
  expectType(task.map(() => undefined)).toBe<Task<undefined, NotFound>>();
  expectType(task.mapErr(() => "x")).toBe<Task<number, "x">>();
  expectType(task.mapErr((e) => ({ _tag: "Gone", id: e.id })))
    .toBe<Task<number, { _tag: "Gone"; id: string }>>();
  expectType(task.map((n) => new Set([n])).mapEach((n, i) => n > i)).toBe<
    Task<boolean[], NotFound>
  >();
  expectType(task.tryMap(String)).toBe<Task<string, NotFound | UnknownError>>();
  expectType(task.tryMap(String, () => "bad")).toBe<
    Task<string, NotFound | "bad">
  >();
  expectType(task.tryMap(String, asInfallible)).toBe<Task<string, NotFound>>();
  expectType(task.filter((n) => n > 0, () => "low")).toBe<
    Task<number, NotFound | "low">
  >();
  expectType(task.filter((n): n is 1 => n === 1, () => "other")).toBe<
    Task<1, NotFound | "other">
  >();
  expectType(task.zip(given<Result<string, Denied>>())).toBe<
    Task<[number, string], NotFound | Denied>
  >();
  expectType(task.inspect(() => "x").inspectErr(() => 1)).toBe<
    Task<number, NotFound>
  >();
  expectType(task.into((self) => [self])).toBe<Task<number, NotFound>[]>();
  // @ts-expect-error A number is not iterable.
  void task.mapEach((n) => n);
});

compiles("Task catchTag removes the tags it handles", () => {
  const many = given<
    Task<number, NotFound | Expired | "busy" | { _tag: "Gone" } | Error>
  >();
  expectType(many.catchTag("NotFound", (e) => Ok(e)))
    .toBe<
      Task<number | NotFound, Expired | "busy" | { _tag: "Gone" } | Error>
    >();
  expectType(many.catchTag(["busy", "Gone"], (e) => Err([e])))
    .toBe<
      Task<number, NotFound | Expired | Error | ("busy" | { _tag: "Gone" })[]>
    >();
  // @ts-expect-error No error has this tag.
  void many.catchTag("NotFund", () => Ok(1));
});

compiles(
  "Task required and optional enter and leave the three-way chain",
  () => {
    expectType(given<Task<string | null | undefined, Denied>>().required())
      .toBe<Task<string, Denied | None>>();
    expectType(given<Task<Option<string>, Denied>>().required()).toBe<
      Task<string, Denied | None>
    >();
    expectType(given<Task<Option<string> | number | null, never>>().required())
      .toBe<Task<string | number, None>>();
    expectType(given<Task<string, Denied | None>>().optional()).toBe<
      Task<Option<string>, Denied>
    >();
    expectType(given<Task<string, None>>().optional()).toBe<
      Task<Option<string>, never>
    >();
    expectType(
      given<Task<string, Denied | None>>().catchTag("None", () => Ok("")),
    ).toBe<Task<string, Denied>>();
  },
);

compiles("Task resolves in generic code", () =>
<T, E, U, F>(
  self: Task<T, E>,
  other: Result<U, F>,
  value: U,
  error: F,
) => {
  expectType(Task.succeed(value).map((v) => v)).toBe<Task<U, never>>();
  expectType(Task.fail(error).mapErr((e) => e)).toBe<Task<never, F>>();
  expectType(self.map((v) => [v])).toBe<Task<T[], E>>();
  expectType(self.map(() => value)).toBe<Task<U, E>>();
  expectType(self.mapErr(() => error)).toBe<Task<T, F>>();
  expectType(self.map((v) => [v]).mapEach((v) => v)).toBe<Task<T[], E>>();
  expectType(self.tryMap((v) => v, () => error)).toBe<Task<T, E | F>>();
  expectType(self.filter(() => flag, () => error)).toBe<Task<T, E | F>>();
  expectType(self.andThen(() => other)).toBe<Task<U, E | F>>();
  expectType(self.andThen((v) => flag ? Ok(v) : flag ? other : Err("x"))).toBe<
    Task<T | U, E | F | "x">
  >();
  expectType(self.orElse(() => other)).toBe<Task<T | U, F>>();
  expectType(self.andEnsure(() => other)).toBe<Task<T, E | F>>();
  expectType(self.orEnsure(() => other)).toBe<Task<T | U, E>>();
  expectType(self.zip(other)).toBe<Task<[T, U], E | F>>();
  expectType(self.inspect(() => {}).inspectErr(() => {})).toBe<Task<T, E>>();
  expectType(self.required()).toBe<Task<NonNullable<T>, E | None>>();
  expectType(given<Task<Option<T>, E>>().required()).toBe<Task<T, E | None>>();
  expectType(given<Task<T, E | None>>().optional()).toBe<
    Task<Option<NonNullable<T>>, E>
  >();
  // Only the caller knows whether E holds the tag too, so this type must wait.
  const rest: Task<T | 0, E> = given<Task<T, E | NotFound>>().catchTag(
    "NotFound",
    () => Ok(0 as const),
  );
  void rest;
  expectType(Tasks.all([self, other])).toBe<Task<[T, U], E | F>>();
  expectType(Tasks.all([self].concat())).toBe<Task<T[], E>>();
  expectType(Tasks.all({ self, other })).toBe<
    Task<{ self: T; other: U }, E | F>
  >();
  expectType(Tasks.any([self, other])).toBe<Task<T | U, [E, F]>>();
  expectType(Tasks.validate([self, other])).toBe<Task<[T, U], (E | F)[]>>();
  expectType(Task.gen(function* () {
    return Ok([yield* self, yield* other] as const);
  })).toBe<Task<readonly [T, U], E | F>>();
  expectType(Task.gen(function* () {
    yield* self;
  })).toBe<Task<void, E>>();
});

compiles("Task blocks union all that is yielded and returned", () => {
  const load = Task.fn(function* (id: string, retries = 1) {
    const n = yield* task;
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
    ) => Task<string, NotFound | Expired | Denied | None | "big">
  >();
  expectType(Task.gen(function* () {
    if (yield* task) return Err("x");
  })).toBe<Task<void, NotFound | "x">>();
  expectType(Task.gen(function* () {
    return Ok(this.n + (yield* Ok(1)));
  }, { n: 1 })).toBe<Task<number, never>>();
  const first = Task.fn(function* <T>(items: T[]) {
    return Ok(yield* Option(items[0]));
  });
  expectType(first(["a"])).toBe<Task<string, None>>();
  // @ts-expect-error A block returns a Result, not a bare value.
  void Task.gen(function* () {
    return yield* task;
  });
  // @ts-expect-error The star is missing.
  void Task.gen(function* () {
    // deno-lint-ignore turnout/must-use
    yield task;
  });
});

compiles("Task blocks keep twenty errors apart", () => {
  const fail = <Tag extends string>(_: Tag) =>
    given<Task<number, Error & { name: Tag }>>();
  const outcome = Task.gen(function* () {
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
    Task<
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

compiles("Task awaits what its callbacks return", () => {
  const later = <T>(value: T) => Promise.resolve(value);
  expectType(task.map((n) => later(`${n}`.length))).toBe<
    Task<number, NotFound>
  >();
  expectType(task.map((n) => n ? later(n) : n)).toBe<Task<number, NotFound>>();
  expectType(task.mapErr(async () => {
    await later(1);
    return new Denied();
  })).toBe<Task<number, Denied>>();
  expectType(task.map((n) => [n]).mapEach(later)).toBe<
    Task<number[], NotFound>
  >();
  expectType(
    task.andThen(async (n) =>
      await later(n) ? Ok("a") : flag ? Err("b") : Err(new Denied())
    ),
  )
    .toBe<Task<string, NotFound | "b" | Denied>>();
  expectType(
    task.andThen((n) =>
      n ? Task.succeed("a") : flag ? later(Err("b")) : Err(new Denied())
    ),
  )
    .toBe<Task<string, NotFound | "b" | Denied>>();
  const promised = async () => {
    await later(1);
    return given<Task<string, Denied>>();
  };
  expectType(task.andThen(promised)).toBe<Task<string, NotFound | Denied>>();
  expectType(task.andThen(() => given<Promise<Task<string, Denied>>>())).toBe<
    Task<string, NotFound | Denied>
  >();
  expectType(Tasks.all([promised(), task])).toBe<
    Task<[string, number], NotFound | Denied>
  >();
  expectType(task.finally(() => later(1))).toBe<Task<number, NotFound>>();
});

compiles("Task is a promise of a Result", async () => {
  const promise: Promise<Result<number, NotFound>> = task;
  expectType(await task).toBe<Result<number, NotFound>>();
  expectType(await Promise.all([task, promise])).toBe<
    [Result<number, NotFound>, Result<number, NotFound>]
  >();
  expectType(task.then((r) => r.ok)).toBe<Promise<boolean>>();
  expectType(task.catch(() => 0)).toBe<
    Promise<Result<number, NotFound> | number>
  >();
  expectType((await (flag ? task : Task.fail("x"))).map(String)).toBe<
    Result<string, NotFound | "x">
  >();
});

compiles("Task constructors leave the unused side never", () => {
  expectType(Task.succeed(1)).toBe<Task<number, never>>();
  expectType(Task.succeed()).toBe<Task<void, never>>();
  expectType(Task.fail("a")).toBe<Task<never, "a">>();
  expectType(Task.of(Ok(1))).toBe<Task<number, never>>();
  expectType(Task.of(given<Promise<Ok<1> | Err<Denied> | Err<Expired>>>()))
    .toBe<Task<1, Denied | Expired>>();
  expectType(Task.from(() => flag ? task : Err("x"))).toBe<
    Task<number, NotFound | "x">
  >();
  expectType(Task.fromPromise(Promise.resolve(1))).toBe<
    Task<number, UnknownError>
  >();
  expectType(Task.fromPromise(Promise.resolve(1), () => "x")).toBe<
    Task<number, "x">
  >();
  expectType(Task.fromFallible(() => Promise.resolve(1), () => new Denied()))
    .toBe<Task<number, Denied>>();
  expectType(Task.deferred<number, Denied>().task).toBe<Task<number, Denied>>();
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: Task<number, Denied> = Task.fromPromise(Promise.resolve(1));
  // @ts-expect-error A Job must be run.
  void Task.of(Job.succeed(1));
  return claimed;
});

compiles("Task leaves by promises", () => {
  expectType(task.match({ Ok: (n) => Promise.resolve(n), Err: (e) => e.id }))
    .toBe<Promise<number | string>>();
  expectType(
    task.matchTag({ Ok: (n) => Promise.resolve(n), NotFound: (e) => e.id }),
  ).toBe<Promise<number | string>>();
  expectType(task.unwrap()).toBe<Promise<number>>();
  expectType(task.unwrapErr()).toBe<Promise<NotFound>>();
  expectType(task.expect("x")).toBe<Promise<number>>();
  expectType(task.unwrapOr(0)).toBe<Promise<number>>();
  expectType(task.unwrapOr(null)).toBe<Promise<number | null>>();
  expectType(task.unwrapOrElse((e) => e.id)).toBe<Promise<number | string>>();
  expectType(task.orThrow()).toBe<Promise<number>>();
  expectType(task.toOption()).toBe<Promise<Option<number>>>();
  expectType(task.peek()).toBe<Option<Result<number, NotFound>>>();
  // @ts-expect-error NotFound has no arm.
  task.matchTag({ Ok: () => 1 });
});

compiles(
  "Task leaves generic code",
  () => <T, E>(self: Task<T, E>, value: T) => {
    expectType(Task.of(self)).toBe<Task<T, E>>();
    expectType(Task.from(() => self)).toBe<Task<T, E>>();
    expectType(Task.fromPromise(given<Promise<T>>())).toBe<
      Task<T, UnknownError>
    >();
    expectType(Task.fromFallible(() => value)).toBe<Task<T, UnknownError>>();
    expectType(self.match({ Ok: (v) => v, Err: (e) => e })).toBe<
      Promise<T | E>
    >();
    expectType(self.matchTag({ Ok: (v) => v, Err: (e) => e })).toBe<
      Promise<T | E>
    >();
    expectType(self.unwrapOr(value)).toBe<Promise<T>>();
    expectType(Tasks.race([self])).toBe<Task<T, E>>();
    expectType(Tasks.settle([self])).toBe<Task<[Result<T, E>], never>>();
  },
);

compiles("Task blocks may be async, and fn takes plain functions", () => {
  expectType(Task.gen(async function* () {
    const n = yield* task;
    const s = yield* await Promise.resolve(given<Result<string, Expired>>());
    return n ? Ok(s + (yield* Option(n))) : Task.fail(new Denied());
  })).toBe<Task<string, NotFound | Expired | None | Denied>>();
  expectType(Task.fn((n: number) => Ok(n))).toBe<
    (n: number) => Task<number, never>
  >();
  expectType(
    Task.fn(async (n: number) =>
      n > 1 ? await task : n ? Err("a") : Err(new Denied())
    ),
  )
    .toBe<(n: number) => Task<number, NotFound | "a" | Denied>>();
  // @ts-expect-error A Job must be run.
  void Task.gen(function* () {
    yield* Job.succeed(1);
  });
  // @ts-expect-error The function gives no Result.
  Task.fn((n: number) => Promise.resolve(n));
});

compiles("Task constructors keep their types as callbacks", () => {
  expectType(task.andThen(Task.succeed)).toBe<Task<number, NotFound>>();
  expectType(task.orElse(Task.succeed)).toBe<Task<number | NotFound, never>>();
  expectType([1].map(Task.succeed)).toBe<Task<number, never>[]>();
  expectType(Task.succeed(given<string | undefined>()).map((v) => v)).toBe<
    Task<string | undefined, never>
  >();
  const nothing: Task<void, NotFound> = Task.succeed();
  const literal: Task<{ kind: "a" }, never> = Task.succeed({ kind: "a" });
  // @ts-expect-error The value is missing.
  const missing: Task<number, NotFound> = Task.succeed();
  return [nothing, literal, missing];
});

compiles(
  "Task blocks return what they are given",
  () => <R extends Result<number, Denied>>(make: () => R) => {
    expectType(Task.gen(function* () {
      yield* task;
      return make();
    })).toBe<Task<number, NotFound | Denied>>();
    expectType(Task.gen(function* () {
      yield* task;
      return Promise.resolve(Ok("a"));
    })).toBe<Task<string, NotFound>>();
    expectType(
      Task.fn(function* () {
        return yield* task.map(() => task);
      })(),
    ).toBe<Task<number, NotFound>>();
  },
);

compiles("Task gains nothing from a callback that never returns", () => {
  const crash = given<() => never>();
  expectType(task.andThen(crash)).toBe<Task<never, NotFound>>();
  expectType(task.orElse(crash)).toBe<Task<number, never>>();
  expectType(Task.from(crash)).toBe<Task<never, never>>();
});

compiles("Task passes nothing on through Ok", () => {
  expectType(Task.succeed().andThen(Ok)).toBe<Task<void, never>>();
});

compiles(
  "Task catchTag takes literal types from the context, and removes only sure tags",
  () => {
    const two = given<Task<{ kind: "a" | "b" }, "x" | "y">>();
    const one: Task<{ kind: "a" | "b" }, "y"> = two.catchTag(
      "x",
      () => Ok({ kind: "a" }),
    );
    const same = <T>(e: T) => Err([e]);
    expectType(two.catchTag(given<("x" | "y")[]>(), same).map(String)).toBe<
      Task<string, "x" | "y" | ("x" | "y")[]>
    >();
    expectType(two.catchTag(given<"x" | "y">(), () => Ok(1)).map(String)).toBe<
      Task<string, "x" | "y">
    >();
    expectType(
      two.catchTag("x", () => flag ? Err(new Denied()) : Err(given<Expired>()))
        .map(String),
    ).toBe<Task<string, "y" | Denied | Expired>>();
    return one;
  },
);

compiles(
  "Task filter refuses an answer that is always truthy",
  () => <T>(answer: T) => {
    void task.filter(() => answer, () => "no");
    void task.filter(() => given<unknown>(), () => "no");
    void task.filter(() => JSON.parse(""), () => "no");
    void task.filter((n) => n.toFixed().match(/1/), () => "no");
    // @ts-expect-error Use andEnsure.
    void task.filter((n) => Task.succeed(n > 0), () => "no");
    void task.filter((n) => Promise.resolve(n > 0), () => "no");
    // @ts-expect-error Use andEnsure.
    void task.filter((n) => Promise.resolve(Ok(n > 0)), () => "no");
  },
);

compiles("Task required takes the error from onAbsent", () => {
  const found = given<Task<Option<string> | number | null, NotFound>>();
  expectType(found.required(() => "Absent")).toBe<
    Task<string | number, NotFound | "Absent">
  >();
  expectType(found.required(() => ({ _tag: "Absent" }))).toBe<
    Task<string | number, NotFound | { _tag: "Absent" }>
  >();
  expectType(found.required(() => Promise.resolve(new Denied()))).toBe<
    Task<string | number, NotFound | Denied>
  >();
  // @ts-expect-error It takes a function, not the error.
  void found.required("Absent");
  return <T, E, F>(self: Task<T, E>, error: F) => {
    expectType(self.required(() => error)).toBe<Task<NonNullable<T>, E | F>>();
    expectType(given<Task<Option<T>, E>>().required(() => error)).toBe<
      Task<T, E | F>
    >();
  };
});

compiles("Task flatten removes one level", () => {
  type Inner =
    | Result<string, Denied>
    | Task<boolean, Expired>
    | Promise<Err<"Late">>;
  expectType(given<Task<Inner, NotFound>>().flatten()).toBe<
    Task<string | boolean, NotFound | Denied | Expired | "Late">
  >();
  expectType(Task.succeed(Ok(Ok(1))).flatten()).toBe<Task<Ok<number>, never>>();
  // @ts-expect-error The value is no Result.
  void Task.succeed(1).flatten();
  // @ts-expect-error An Option has no error to give.
  void Task.succeed(Some(1)).flatten();
  // @ts-expect-error A Job must be run.
  void Task.succeed(Job.succeed(1)).flatten();
  return <T, E, F>(self: Task<Task<T, E>, F>) => {
    expectType(self.flatten()).toBe<Task<T, E | F>>();
  };
});

compiles("instanceof Task narrows", () => {
  const value = given<
    Task<number, NotFound> | Result<number, NotFound> | string
  >();
  if (value instanceof Task) expectType(value).toBe<Task<number, NotFound>>();
  else expectType(value).toBe<Result<number, NotFound> | string>();
  const anything = given<unknown>();
  if (anything instanceof Task) {
    expectType(anything).toBe<Task<unknown, unknown>>();
  }
});

compiles("Task toTuple gives one side or the other", async () => {
  expectType(task.toTuple()).toBe<
    Promise<[number, undefined] | [undefined, NotFound]>
  >();
  const [value, error] = await task.toTuple();
  if (error === undefined) expectType(value).toBe<number>();
  else expectType(error).toBe<NotFound>();
});
