// deno-lint-ignore-file turnout/no-async-callback require-yield -- misuse is the subject
import {
  type AbortError,
  asInfallible,
  Backoff,
  Err,
  Job,
  Jobs,
  type None,
  Ok,
  Option,
  type Result,
  Some,
  Task,
  type TimeoutError,
  type UnknownError,
} from "@turnout/core";
import { Denied, Expired, NotFound } from "./fixtures.ts";
import { compiles, expectType, given } from "./helpers.ts";

declare const flag: boolean;
declare const job: Job<number, NotFound>;

compiles(
  "Job chains on an inferred union of one success and two failures",
  () => {
    const find = (n: number) =>
      n > 1
        ? Job.succeed(n)
        : n > 0
        ? Job.fail(new NotFound({ id: "" }))
        : Job.fail(new Expired({ id: "" }));
    expectType(find(1).map(String)).toBe<Job<string, NotFound | Expired>>();
    expectType(find(1).andThen((n) => Ok([n]))).toBe<
      Job<number[], NotFound | Expired>
    >();
    expectType(find(1).mapErr((e) => e.name)).toBe<
      Job<number, "NotFound" | "Expired">
    >();
    expectType(find(1).optional()).toBe<
      Job<Option<number>, NotFound | Expired>
    >();
    expectType(find(1).map((n) => [n]).mapEach(String)).toBe<
      Job<string[], NotFound | Expired>
    >();
  },
);

compiles("Job andThen and orElse union three branches", () => {
  const step = (n: unknown) =>
    n ? Ok("a") : flag ? Err(new Expired({ id: "" })) : Err(new Denied());
  expectType(job.andThen(step)).toBe<
    Job<string, NotFound | Expired | Denied>
  >();
  expectType(job.andThen((n) => n > 1 ? Ok(n) : flag ? Ok("a") : Err("b")))
    .toBe<Job<number | string, NotFound | "b">>();
  expectType(job.andThen((n) => n ? Err("a") : Err("b"))).toBe<
    Job<never, NotFound | "a" | "b">
  >();
  expectType(job.orElse(step)).toBe<Job<number | string, Expired | Denied>>();
  expectType(job.andEnsure(step)).toBe<
    Job<number, NotFound | Expired | Denied>
  >();
  expectType(job.orEnsure(step)).toBe<Job<number | string, NotFound>>();
  // @ts-expect-error A plain value is for map.
  void job.andThen((n) => n + 1);
  // @ts-expect-error An Option has no error to give.
  void job.andThen((n) => Some(n));
});

compiles("Job keeps the error type through a step that cannot fail", () => {
  expectType(job.andThen((n) => Ok(n > 0))).toBe<Job<boolean, NotFound>>();
  expectType(job.orElse(() => Ok(0))).toBe<Job<number, never>>();
  expectType(Jobs.all([job.andThen((n) => Ok(n))])).toBe<
    Job<[number], NotFound>
  >();
});

compiles("Job takes literal types from the context", () => {
  const a: Job<{ kind: "a" }, NotFound> = job.andThen(() => Ok({ kind: "a" }));
  const b: Job<"x" | "y", NotFound> = job.map((n) => n ? "x" : "y");
  const c: Job<number, { code: 1 }> = job.mapErr(() => ({ code: 1 }));
  const d: Job<{ kind: "a" }, NotFound> = Job.gen(function* () {
    yield* job;
    return Ok({ kind: "a" });
  });
  const e: Job<number | string, Error> = job;
  // @ts-expect-error The error cannot be dropped.
  const f: Job<number, never> = job;
  return [a, b, c, d, e, f];
});

compiles("Job transforms", () => {
  expectType(job.map(() => undefined)).toBe<Job<undefined, NotFound>>();
  expectType(job.mapErr(() => "x")).toBe<Job<number, "x">>();
  expectType(job.mapErr((e) => ({ _tag: "Gone", id: e.id })))
    .toBe<Job<number, { _tag: "Gone"; id: string }>>();
  expectType(job.map((n) => new Set([n])).mapEach((n, i) => n > i)).toBe<
    Job<boolean[], NotFound>
  >();
  expectType(job.tryMap(String)).toBe<Job<string, NotFound | UnknownError>>();
  expectType(job.tryMap(String, () => "bad")).toBe<
    Job<string, NotFound | "bad">
  >();
  expectType(job.tryMap(String, asInfallible)).toBe<Job<string, NotFound>>();
  expectType(job.filter((n) => n > 0, () => "low")).toBe<
    Job<number, NotFound | "low">
  >();
  expectType(job.filter((n): n is 1 => n === 1, () => "other")).toBe<
    Job<1, NotFound | "other">
  >();
  expectType(job.zip(given<Result<string, Denied>>())).toBe<
    Job<[number, string], NotFound | Denied>
  >();
  expectType(job.inspect(() => "x").inspectErr(() => 1)).toBe<
    Job<number, NotFound>
  >();
  expectType(job.into((self) => [self])).toBe<Job<number, NotFound>[]>();
  // @ts-expect-error A number is not iterable.
  void job.mapEach((n) => n);
});

compiles("Job catchTag removes the tags it handles", () => {
  const many = given<
    Job<number, NotFound | Expired | "busy" | { _tag: "Gone" } | Error>
  >();
  expectType(many.catchTag("NotFound", (e) => Ok(e)))
    .toBe<
      Job<number | NotFound, Expired | "busy" | { _tag: "Gone" } | Error>
    >();
  expectType(many.catchTag(["busy", "Gone"], (e) => Err([e])))
    .toBe<
      Job<number, NotFound | Expired | Error | ("busy" | { _tag: "Gone" })[]>
    >();
  // @ts-expect-error No error has this tag.
  void many.catchTag("NotFund", () => Ok(1));
});

compiles(
  "Job required and optional enter and leave the three-way chain",
  () => {
    expectType(given<Job<string | null | undefined, Denied>>().required()).toBe<
      Job<string, Denied | None>
    >();
    expectType(given<Job<Option<string>, Denied>>().required()).toBe<
      Job<string, Denied | None>
    >();
    expectType(given<Job<Option<string> | number | null, never>>().required())
      .toBe<Job<string | number, None>>();
    expectType(given<Job<string, Denied | None>>().optional()).toBe<
      Job<Option<string>, Denied>
    >();
    expectType(given<Job<string, None>>().optional()).toBe<
      Job<Option<string>, never>
    >();
    expectType(
      given<Job<string, Denied | None>>().catchTag("None", () => Ok("")),
    ).toBe<Job<string, Denied>>();
  },
);

compiles("Job resolves in generic code", () =>
<T, E, U, F>(
  self: Job<T, E>,
  other: Result<U, F>,
  value: U,
  error: F,
) => {
  expectType(Job.succeed(value).map((v) => v)).toBe<Job<U, never>>();
  expectType(Job.fail(error).mapErr((e) => e)).toBe<Job<never, F>>();
  expectType(self.map((v) => [v])).toBe<Job<T[], E>>();
  expectType(self.map(() => value)).toBe<Job<U, E>>();
  expectType(self.mapErr(() => error)).toBe<Job<T, F>>();
  expectType(self.map((v) => [v]).mapEach((v) => v)).toBe<Job<T[], E>>();
  expectType(self.tryMap((v) => v, () => error)).toBe<Job<T, E | F>>();
  expectType(self.filter(() => flag, () => error)).toBe<Job<T, E | F>>();
  expectType(self.andThen(() => other)).toBe<Job<U, E | F>>();
  expectType(self.andThen((v) => flag ? Ok(v) : flag ? other : Err("x"))).toBe<
    Job<T | U, E | F | "x">
  >();
  expectType(self.orElse(() => other)).toBe<Job<T | U, F>>();
  expectType(self.andEnsure(() => other)).toBe<Job<T, E | F>>();
  expectType(self.orEnsure(() => other)).toBe<Job<T | U, E>>();
  expectType(self.zip(other)).toBe<Job<[T, U], E | F>>();
  expectType(self.inspect(() => {}).inspectErr(() => {})).toBe<Job<T, E>>();
  expectType(self.required()).toBe<Job<NonNullable<T>, E | None>>();
  expectType(given<Job<Option<T>, E>>().required()).toBe<Job<T, E | None>>();
  expectType(given<Job<T, E | None>>().optional()).toBe<
    Job<Option<NonNullable<T>>, E>
  >();
  // Only the caller knows whether E holds the tag too, so this type must wait.
  const rest: Job<T | 0, E> = given<Job<T, E | NotFound>>().catchTag(
    "NotFound",
    () => Ok(0 as const),
  );
  void rest;
  expectType(Jobs.all([self, other])).toBe<Job<[T, U], E | F>>();
  expectType(Jobs.all([self].concat())).toBe<Job<T[], E>>();
  expectType(Jobs.all({ self, other })).toBe<
    Job<{ self: T; other: U }, E | F>
  >();
  expectType(Jobs.any([self, other])).toBe<Job<T | U, [E, F]>>();
  expectType(Jobs.validate([self, other])).toBe<Job<[T, U], (E | F)[]>>();
  expectType(Job.gen(function* () {
    return Ok([yield* self, yield* other] as const);
  })).toBe<Job<readonly [T, U], E | F>>();
  expectType(Job.gen(function* () {
    yield* self;
  })).toBe<Job<void, E>>();
});

compiles("Job blocks union all that is yielded and returned", () => {
  const load = Job.fn(function* (id: string, retries = 1) {
    const n = yield* job;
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
    ) => Job<string, NotFound | Expired | Denied | None | "big">
  >();
  expectType(Job.gen(function* () {
    if (yield* job) return Err("x");
  })).toBe<Job<void, NotFound | "x">>();
  expectType(Job.gen(function* () {
    return Ok(this.n + (yield* Ok(1)));
  }, { n: 1 })).toBe<Job<number, never>>();
  const first = Job.fn(function* <T>(items: T[]) {
    return Ok(yield* Option(items[0]));
  });
  expectType(first(["a"])).toBe<Job<string, None>>();
  // @ts-expect-error A block returns a Result, not a bare value.
  void Job.gen(function* () {
    return yield* job;
  });
  // @ts-expect-error The star is missing.
  void Job.gen(function* () {
    // deno-lint-ignore turnout/must-use
    yield job;
  });
});

compiles("Job blocks keep twenty errors apart", () => {
  const fail = <Tag extends string>(_: Tag) =>
    given<Job<number, Error & { name: Tag }>>();
  const outcome = Job.gen(function* () {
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
    Job<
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

compiles("Job awaits what its callbacks return", () => {
  const later = <T>(value: T) => Promise.resolve(value);
  expectType(job.map((n) => later(`${n}`.length))).toBe<
    Job<number, NotFound>
  >();
  expectType(job.map((n) => n ? later(n) : n)).toBe<Job<number, NotFound>>();
  expectType(job.mapErr(async () => {
    await later(1);
    return new Denied();
  })).toBe<Job<number, Denied>>();
  expectType(job.map((n) => [n]).mapEach(later)).toBe<
    Job<number[], NotFound>
  >();
  expectType(
    job.andThen(async (n) =>
      await later(n) ? Ok("a") : flag ? Err("b") : Err(new Denied())
    ),
  )
    .toBe<Job<string, NotFound | "b" | Denied>>();
  expectType(
    job.andThen((n) =>
      n ? Task.succeed("a") : flag ? later(Err("b")) : Err(new Denied())
    ),
  )
    .toBe<Job<string, NotFound | "b" | Denied>>();
  const promised = async () => {
    await later(1);
    return given<Task<string, Denied>>();
  };
  expectType(job.andThen(promised)).toBe<Job<string, NotFound | Denied>>();
  expectType(job.andThen(() => given<Promise<Task<string, Denied>>>())).toBe<
    Job<string, NotFound | Denied>
  >();
  expectType(Jobs.all([promised(), job])).toBe<
    Job<[string, number], NotFound | Denied>
  >();
  expectType(job.finally(() => later(1))).toBe<Job<number, NotFound>>();
});

compiles("Job is made from functions", () => {
  expectType(Job.from(({ attempt }) => attempt ? job : Err("x"))).toBe<
    Job<number, NotFound | "x">
  >();
  expectType(Job.fromFallible(({ attempt }) => Promise.resolve(attempt))).toBe<
    Job<number, UnknownError>
  >();
  expectType(Job.fromFallible(({ signal }) => signal.aborted, () => "x")).toBe<
    Job<boolean, "x">
  >();
  expectType(Job.sleep(1)).toBe<Job<void, never>>();
  expectType(job.andThen(() => Job.fail("x"))).toBe<
    Job<never, NotFound | "x">
  >();
  expectType(
    Job.using(job, (n) => Task.succeed([n]), (n) => Promise.resolve(n)),
  ).toBe<Job<number[], NotFound>>();
  expectType(Job.using(job, () => Err("use"), () => Job.fail("release"))).toBe<
    Job<never, NotFound | "use" | "release">
  >();
  expectType(Job.using(job, () => Ok(1), () => JSON.parse(""))).toBe<
    Job<number, NotFound>
  >();
  // @ts-expect-error The acquire must be a Job, so that each run has its own.
  void Job.using(Task.succeed(1), () => job, () => {});
  // @ts-expect-error A Job's block is a sync generator.
  void Job.gen(async function* () {
    yield* job;
  });
  // @ts-expect-error The same, where nothing is yielded.
  Job.fn(async function* () {
    return await Promise.resolve(Ok(1));
  });
  // @ts-expect-error A Job is not a thenable.
  job.then;
});

compiles("Job adds an error only where one can arise", () => {
  Job.from(({ signal }) => {
    expectType(job.run({ signal })).toBe<Task<number, NotFound | AbortError>>();
    expectType(job.run({ signal: flag ? signal : undefined })).toBe<
      Task<number, NotFound | AbortError>
    >();
    expectType(Jobs.stream([1], () => job, { concurrency: 1, signal }))
      .toBe<AsyncIterable<Result<number, NotFound | AbortError>>>();
    return Ok();
  }).run().unwrap();
  expectType(job.run()).toBe<Task<number, NotFound>>();
  expectType(job.timeout(1).delay(1)).toBe<
    Job<number, NotFound | TimeoutError>
  >();
  expectType(job.retry({
    delay: (error, attempt) => error.id.length * attempt,
    when: (error, { elapsed }) => Promise.resolve(error.id.length > elapsed),
    onRetry: (error, { delay }) => [error.id, delay],
  })).toBe<Job<number, NotFound>>();
  expectType(job.repeat({ until: (n) => n > 1, delay: Backoff.linear() })).toBe<
    Job<number, NotFound>
  >();
  expectType(
    Jobs.traverse(
      given<AsyncIterable<string>>(),
      (s, i) => job.map(() => s + i),
    ),
  )
    .toBe<Job<string[], NotFound>>();
  expectType(Jobs.stream([1], () => job, { concurrency: 1 })).toBe<
    AsyncIterable<Result<number, NotFound>>
  >();
  // @ts-expect-error A stream needs its limit.
  Jobs.stream([1], () => job, {});
});

compiles("Job constructors keep their types as callbacks", () => {
  expectType(job.andThen(Job.succeed)).toBe<Job<number, NotFound>>();
  expectType(job.orElse(Job.succeed)).toBe<Job<number | NotFound, never>>();
  expectType([1].map(Job.succeed)).toBe<Job<number, never>[]>();
  expectType(Job.succeed(given<string | undefined>()).map((v) => v)).toBe<
    Job<string | undefined, never>
  >();
  const nothing: Job<void, NotFound> = Job.succeed();
  const literal: Job<{ kind: "a" }, never> = Job.succeed({ kind: "a" });
  // @ts-expect-error The value is missing.
  const missing: Job<number, NotFound> = Job.succeed();
  return [nothing, literal, missing];
});

compiles(
  "Job blocks return what they are given",
  () => <R extends Result<number, Denied>>(make: () => R) => {
    expectType(Job.gen(function* () {
      yield* job;
      return make();
    })).toBe<Job<number, NotFound | Denied>>();
    expectType(Job.gen(function* () {
      yield* job;
      return Promise.resolve(Ok("a"));
    })).toBe<Job<string, NotFound>>();
    expectType(
      Job.fn(function* () {
        return yield* job.map(() => job);
      })(),
    ).toBe<Job<number, NotFound>>();
  },
);

compiles("Job gains nothing from a callback that never returns", () => {
  const crash = given<() => never>();
  expectType(job.andThen(crash)).toBe<Job<never, NotFound>>();
  expectType(job.orElse(crash)).toBe<Job<number, never>>();
  expectType(Job.from(crash)).toBe<Job<never, never>>();
});

compiles("Job passes nothing on through Ok", () => {
  expectType(Job.succeed().andThen(Ok)).toBe<Job<void, never>>();
});

compiles(
  "Job catchTag takes literal types from the context, and removes only sure tags",
  () => {
    const two = given<Job<{ kind: "a" | "b" }, "x" | "y">>();
    const one: Job<{ kind: "a" | "b" }, "y"> = two.catchTag(
      "x",
      () => Ok({ kind: "a" }),
    );
    const same = <T>(e: T) => Err([e]);
    expectType(two.catchTag(given<("x" | "y")[]>(), same).map(String)).toBe<
      Job<string, "x" | "y" | ("x" | "y")[]>
    >();
    expectType(two.catchTag(given<"x" | "y">(), () => Ok(1)).map(String)).toBe<
      Job<string, "x" | "y">
    >();
    expectType(
      two.catchTag("x", () => flag ? Err(new Denied()) : Err(given<Expired>()))
        .map(String),
    ).toBe<Job<string, "y" | Denied | Expired>>();
    return one;
  },
);

compiles(
  "Job filter refuses an answer that is always truthy",
  () => <T>(answer: T) => {
    void job.filter(() => answer, () => "no");
    void job.filter(() => given<unknown>(), () => "no");
    void job.filter(() => JSON.parse(""), () => "no");
    void job.filter((n) => n.toFixed().match(/1/), () => "no");
    // @ts-expect-error Use andEnsure.
    void job.filter((n) => Job.succeed(n > 0), () => "no");
    void job.filter((n) => Promise.resolve(n > 0), () => "no");
    // @ts-expect-error Use andEnsure.
    void job.filter((n) => Promise.resolve(Ok(n > 0)), () => "no");
  },
);

compiles("Job required takes the error from onAbsent", () => {
  const found = given<Job<Option<string> | number | null, NotFound>>();
  expectType(found.required(() => "Absent")).toBe<
    Job<string | number, NotFound | "Absent">
  >();
  expectType(found.required(() => ({ _tag: "Absent" }))).toBe<
    Job<string | number, NotFound | { _tag: "Absent" }>
  >();
  expectType(found.required(() => Promise.resolve(new Denied()))).toBe<
    Job<string | number, NotFound | Denied>
  >();
  // @ts-expect-error It takes a function, not the error.
  void found.required("Absent");
  return <T, E, F>(self: Job<T, E>, error: F) => {
    expectType(self.required(() => error)).toBe<Job<NonNullable<T>, E | F>>();
    expectType(given<Job<Option<T>, E>>().required(() => error)).toBe<
      Job<T, E | F>
    >();
  };
});

compiles("Job flatten removes one level", () => {
  type Inner =
    | Result<string, Denied>
    | Task<boolean, Expired>
    | Promise<Err<"Late">>
    | Job<Date, never>;
  expectType(given<Job<Inner, NotFound>>().flatten()).toBe<
    Job<string | boolean | Date, NotFound | Denied | Expired | "Late">
  >();
  expectType(Job.succeed(Ok(Ok(1))).flatten()).toBe<Job<Ok<number>, never>>();
  // @ts-expect-error The value is no Result.
  void Job.succeed(1).flatten();
  // @ts-expect-error An Option has no error to give.
  void Job.succeed(Some(1)).flatten();
  return <T, E, F>(self: Job<Job<T, E>, F>) => {
    expectType(self.flatten()).toBe<Job<T, E | F>>();
  };
});

compiles("instanceof Job narrows", () => {
  const value = given<
    Job<number, NotFound> | Result<number, NotFound> | string
  >();
  if (value instanceof Job) expectType(value).toBe<Job<number, NotFound>>();
  else expectType(value).toBe<Result<number, NotFound> | string>();
  const anything = given<unknown>();
  if (anything instanceof Job) {
    expectType(anything).toBe<Job<unknown, unknown>>();
  }
});

compiles("only an exponential Backoff takes a factor", () => {
  expectType(Backoff.exponential({ base: 1, factor: 3 })).toBe<
    Iterable<number>
  >();
  // @ts-expect-error It grows by its base.
  Backoff.linear({ factor: 3 });
});
