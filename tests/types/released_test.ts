// Ways to call that compiled with the first release, and that a new overload or
// a new type parameter could break. Nothing here uses a later export.
import {
  type AnyJob,
  type AnyResult,
  type AnyTask,
  Err,
  type ErrOf,
  Job,
  type JobChaining,
  type JobLike,
  Jobs,
  Ok,
  type OkOf,
  Option,
  Result,
  Task,
  type TaskChaining,
  type TaskLike,
  Tasks,
  type UnknownError,
} from "@turnout/core";
import { pipe, task as step } from "@turnout/core/fn";
import type { Denied, NotFound } from "./fixtures.ts";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

declare const flag: boolean;
declare const task: Task<number, NotFound>;
declare const job: Job<number, NotFound>;
declare function later<T>(value: T): Promise<T>;

compiles("explicit type arguments name what is awaited", () => {
  expectType(task.map<typeof task, string>(() => later(""))).toBe<
    Task<string, NotFound>
  >();
  expectType(job.mapErr<typeof job, "x">(() => later("x"))).toBe<
    Job<number, "x">
  >();
  expectType(Task.fromFallible<unknown>(() => later(1))).toBe<
    Task<unknown, UnknownError>
  >();
  expectType(Job.fromFallible<number, string>(() => later(1), String)).toBe<
    Job<number, string>
  >();
  expectType(Task.fromPromise<number>(later(1))).toBe<
    Task<number, UnknownError>
  >();
  expectType(task.match<typeof task, string>({ Ok: String, Err: String })).toBe<
    Promise<string>
  >();
  expectType(task.required<typeof task>().unwrap()).toBe<Promise<number>>();
  expectType(step.map<typeof task, string>(() => later(""))(task)).toBe<
    Task<string, NotFound>
  >();
});

compiles("explicit type arguments name what is lifted", () => {
  expectType(
    Result.lift<unknown, number, Ok<number>, never, [text: string]>((text) =>
      text.length
    ),
  ).toBe<(text: string) => Result<number, never>>();
  expectType(
    Task.liftFallible<unknown, number, Ok<number>, [text: string]>((text) =>
      later(text.length)
    ),
  ).toBe<(text: string) => Task<number, UnknownError>>();
});

compiles(
  "generic code gets its own type parameters back",
  () =>
  <T, E, Args extends unknown[]>(
    self: Task<T, E>,
    value: T,
    fn: (...args: Args) => T,
    one: (value: T) => E,
  ) => {
    expectType(self.map(later)).toBe<Task<T, E>>();
    expectType(self.map((v) => flag ? v : later(v))).toBe<Task<T, E>>();
    expectType(self.map(() => given<PromiseLike<T>>())).toBe<Task<T, E>>();
    expectType(self.map((v) => flag ? later(v) : null)).toBe<
      Task<T | null, E>
    >();
    expectType(self.mapErr(later)).toBe<Task<T, E>>();
    expectType(self.unwrapOrElse(() => later(value))).toBe<Promise<T>>();
    expectType(Job.fromFallible(() => later(value))).toBe<
      Job<T, UnknownError>
    >();
    expectType(pipe(self, step.map((v) => later(v)))).toBe<Task<T, E>>();
    expectType(Result.lift(fn)).toBe<(...args: Args) => Result<T, never>>();
    expectType(Option.lift(one)).toBe<(value: T) => Option<NonNullable<E>>>();
    expectType(Task.liftFallible(fn)).toBe<
      (...args: Args) => Task<T, UnknownError>
    >();
    expectType(Job.fn(function* (...args: Args) {
      yield* self;
      return Ok(fn(...args));
    })).toBe<(...args: Args) => Job<T, E>>();
  },
);

compiles("an annotation types the parameters of a lifted function", () => {
  const size: (text: string) => Task<number, UnknownError> = Task.liftFallible((
    text,
  ) => text.length);
  const next: (n: number) => Job<number, NotFound> = Job.fn(function* (n) {
    return Ok(n + (yield* job));
  });
  return [size, next];
});

compiles("a helper block is annotated with what it yields", () => {
  function* twice(): Generator<Task<never, NotFound>, number> {
    return (yield* task) * 2;
  }
  expectType(Task.gen(function* () {
    return Ok(yield* twice());
  })).toBe<Task<number, NotFound>>();
  expectType([...task]).toBe<Task<never, NotFound>[]>();
});

compiles(
  "a parameter that is a TaskLike or a JobLike infers both sides",
  () => {
    const sides = given<<T, E>(source: TaskLike<T, E>) => [T, E]>();
    const jobSides = given<<T, E>(source: JobLike<T, E>) => [T, E]>();
    expectType(sides(Ok(1))).toBe<[number, never]>();
    expectType(sides(Err("x"))).toBe<[never, "x"]>();
    expectType(sides(later(Ok(1)))).toBe<[number, never]>();
    expectType(sides(later(task))).toBe<[number, NotFound]>();
    expectType(sides(flag ? task : Ok(1))).toBe<[number, NotFound]>();
    expectType(jobSides(Ok(1))).toBe<[number, never]>();
    expectType(jobSides(flag ? job : task)).toBe<[number, NotFound]>();
    assertType<Equal<OkOf<TaskLike<number, Denied>>, number>>();
    assertType<Equal<ErrOf<JobLike<number, Denied>>, Denied>>();
  },
);

compiles(
  "a TaskLike and a JobLike are passed on",
  () =>
  <T, E, S extends TaskLike>(
    like: TaskLike<T, E>,
    jobLike: JobLike<T, E>,
    source: S,
  ) => {
    expectType(Task.of(like)).toBe<Task<T, E>>();
    expectType(Task.from(() => like)).toBe<Task<T, E>>();
    expectType(Task.of(source)).toBe<Task<OkOf<S>, ErrOf<S>>>();
    expectType(task.andThen(() => like)).toBe<Task<T, E | NotFound>>();
    expectType(Tasks.all([like])).toBe<Task<[T], E>>();
    expectType(Job.from(() => jobLike)).toBe<Job<T, E>>();
  },
);

compiles("the values of a version with other methods are taken", () => {
  const result = given<AnyResult<string, Denied>>();
  const other = given<AnyTask<string, Denied>>();
  const plan = given<AnyJob<string, Denied>>();
  expectType(Task.of(result)).toBe<Task<string, Denied>>();
  expectType(task.andThen(() => other)).toBe<Task<string, NotFound | Denied>>();
  expectType(Tasks.all([result, later(other)])).toBe<
    Task<[string, string], Denied>
  >();
  expectType(job.andThen(() => plan)).toBe<Job<string, NotFound | Denied>>();
  expectType(Jobs.all([result, plan])).toBe<Job<[string, string], Denied>>();
  expectType(pipe(other, step.map(Number))).toBe<Task<number, Denied>>();
});

compiles("the chaining interfaces have the methods that transform", () => {
  assertType<Equal<TaskChaining["map"], typeof task.map>>();
  assertType<Equal<JobChaining["required"], typeof job.required>>();
});

compiles("matchTag takes an arm for a tag that a newer sender may add", () => {
  const sent = given<Result<number, "NoId" | NotFound>>().toJSON();
  const back = Result.fromJSON(sent);
  expectType(back.matchTag({
    Ok: (n) => n,
    NoId: () => null,
    Newer: (error) => [error],
    Err: () => null,
  })).toBe<number | unknown[] | null>();
  expectType(
    Task.of(back).map(String).matchTag({
      Ok: (text) => text,
      Newer: (error) => later([error]),
      Err: () => null,
    }),
  ).toBe<Promise<string | unknown[] | null>>();
  Result.fromJSON(Ok(1).toJSON()).matchTag({ Ok() {}, Newer() {}, Err() {} });
});
