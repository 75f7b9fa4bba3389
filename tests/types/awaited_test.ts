// Whatever is awaited may mix plain values, promises and Tasks on its branches.
import {
  Job,
  type JobLike,
  Ok,
  type Result,
  Task,
  type TaskLike,
  type UnknownError,
} from "@turnout/core";
import { pipe, task as step } from "@turnout/core/fn";
import type { Denied, Expired, NotFound } from "./fixtures.ts";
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
declare const mixed: () => number | Promise<string>;
declare const why: () => Denied | Promise<Expired>;
declare function read(path: string): Promise<Uint8Array>;
declare function read(path: string, encoding: "utf8"): Promise<string>;

type Mixed = number | string;
type Why = Denied | Expired;
const isOne = (n: number): n is 1 => n === 1;

compiles("the methods of Task await each branch", () => {
  expectType(task.map(mixed)).toBe<Task<Mixed, NotFound>>();
  expectType(task.map((n) => n ? [n] : task)).toBe<
    Task<number[] | Result<number, NotFound>, NotFound>
  >();
  expectType(task.map((n) => n ? read("") : read("", "utf8"))).toBe<
    Task<Uint8Array | string, NotFound>
  >();
  expectType(task.mapErr(why)).toBe<Task<number, Why>>();
  expectType(task.mapErr((e) => e.id ? "Gone" : why())).toBe<
    Task<number, "Gone" | Why>
  >();
  expectType(task.map((n) => [n]).mapEach(mixed)).toBe<
    Task<Mixed[], NotFound>
  >();
  expectType(task.tryMap(mixed)).toBe<Task<Mixed, NotFound | UnknownError>>();
  expectType(task.tryMap(mixed, () => "Bad")).toBe<
    Task<Mixed, NotFound | "Bad">
  >();
  expectType(task.tryMap(String, why)).toBe<Task<string, NotFound | Why>>();
  expectType(task.filter(isOne, why)).toBe<Task<1, NotFound | Why>>();
  expectType(task.filter((n) => n > 0, why)).toBe<
    Task<number, NotFound | Why>
  >();
  expectType(task.required(why)).toBe<Task<number, NotFound | Why>>();
  // @ts-expect-error Use andEnsure.
  void task.filter(() => task, why);
});

compiles("the statics of Task await each branch", () => {
  expectType(Task.fromFallible(mixed)).toBe<Task<Mixed, UnknownError>>();
  expectType(Task.fromFallible(mixed, () => "Bad")).toBe<Task<Mixed, "Bad">>();
  expectType(Task.fromFallible(() => flag, why)).toBe<Task<boolean, Why>>();
  expectType(Task.within((enter) => enter(task), why)).toBe<
    Task<number, NotFound | Why>
  >();
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: Task<Mixed, Denied> = Task.fromFallible(mixed);
  return claimed;
});

compiles("the methods of Job await each branch", () => {
  expectType(job.map(mixed)).toBe<Job<Mixed, NotFound>>();
  expectType(job.map((n) => n ? [n] : task)).toBe<
    Job<number[] | Result<number, NotFound>, NotFound>
  >();
  expectType(job.map((n) => n ? read("") : read("", "utf8"))).toBe<
    Job<Uint8Array | string, NotFound>
  >();
  expectType(job.mapErr(why)).toBe<Job<number, Why>>();
  expectType(job.mapErr((e) => e.id ? "Gone" : why())).toBe<
    Job<number, "Gone" | Why>
  >();
  expectType(job.map((n) => [n]).mapEach(mixed)).toBe<Job<Mixed[], NotFound>>();
  expectType(job.tryMap(mixed)).toBe<Job<Mixed, NotFound | UnknownError>>();
  expectType(job.tryMap(mixed, () => "Bad")).toBe<
    Job<Mixed, NotFound | "Bad">
  >();
  expectType(job.tryMap(String, why)).toBe<Job<string, NotFound | Why>>();
  expectType(job.filter(isOne, why)).toBe<Job<1, NotFound | Why>>();
  expectType(job.filter((n) => n > 0, why)).toBe<Job<number, NotFound | Why>>();
  expectType(job.required(why)).toBe<Job<number, NotFound | Why>>();
  // @ts-expect-error Use andEnsure.
  void job.filter(() => task, why);
});

compiles("the statics of Job await each branch", () => {
  expectType(Job.fromFallible(mixed)).toBe<Job<Mixed, UnknownError>>();
  expectType(Job.fromFallible(mixed, () => "Bad")).toBe<Job<Mixed, "Bad">>();
  expectType(Job.fromFallible(() => flag, why)).toBe<Job<boolean, Why>>();
  expectType(Job.within((enter) => enter(task), why)).toBe<
    Job<number, NotFound | Why>
  >();
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: Job<Mixed, Denied> = Job.fromFallible(mixed);
  return claimed;
});

compiles("a Task is made of one of several promises", () => {
  const either = flag ? read("") : read("", "utf8");
  expectType(Task.fromPromise(either)).toBe<
    Task<Uint8Array | string, UnknownError>
  >();
  expectType(Task.fromPromise(either, why)).toBe<
    Task<Uint8Array | string, Why>
  >();
  // @ts-expect-error It must be a promise on every branch.
  void Task.fromPromise(mixed());
});

compiles("lifting awaits each branch", () => {
  expectType(Task.liftFallible(mixed)).toBe<() => Task<Mixed, UnknownError>>();
  expectType(Task.liftFallible(mixed, () => "Bad")()).toBe<
    Task<Mixed, "Bad">
  >();
  expectType(Task.liftFallible(mixed, why, (value) => Ok([value]))()).toBe<
    Task<Mixed[], Why>
  >();
  expectType(Task.liftFallible(read, why)("")).toBe<Task<Uint8Array, Why>>();
  expectType(Task.liftAll({ mixed }, why).mixed()).toBe<Task<Mixed, Why>>();
});

compiles("leaving a Task awaits each branch", () => {
  expectType(task.match({ Ok: mixed, Err: why })).toBe<Promise<Mixed | Why>>();
  expectType(task.matchTag({ Ok: mixed, NotFound: why })).toBe<
    Promise<Mixed | Why>
  >();
  expectType(task.matchTag({ Ok: (n) => n ? n : task, Err: () => flag })).toBe<
    Promise<number | boolean | Result<number, NotFound>>
  >();
  expectType(task.unwrapOr(why())).toBe<Promise<number | Why>>();
  expectType(task.unwrapOrElse(why)).toBe<Promise<number | Why>>();
});

compiles("the steps of a pipe await each branch", () => {
  expectType(pipe(task, step.map((n) => n ? [n] : mixed()))).toBe<
    Task<number[] | Mixed, NotFound>
  >();
  expectType(pipe(task, step.mapErr(why))).toBe<Task<number, Why>>();
  expectType(pipe(task, step.filter(isOne, why))).toBe<
    Task<1, NotFound | Why>
  >();
  expectType(pipe(task, step.filter((n) => n > 0, why))).toBe<
    Task<number, NotFound | Why>
  >();
  expectType(pipe(task, step.match({ Ok: mixed, Err: why }))).toBe<
    Promise<Mixed | Why>
  >();
  expectType(pipe(task, step.unwrapOr(why()))).toBe<Promise<number | Why>>();
  expectType(pipe(task, step.unwrapOrElse(why))).toBe<Promise<number | Why>>();
});

compiles(
  "awaiting a TaskLike gives a Result",
  () => async <T, E>(generic: TaskLike<T, E>) => {
    expectType(await given<TaskLike<number, Denied>>()).toBe<
      Result<number, Denied>
    >();
    expectType(await generic).toBe<Result<T, E>>();
    assertType<
      Equal<Awaited<TaskLike<number, Denied>>, Result<number, Denied>>
    >();
  },
);

compiles("awaiting a JobLike gives a Result, or leaves the Job", async () => {
  const awaited = await given<JobLike<number, Denied>>();
  expectType(awaited).toBe<Result<number, Denied> | Job<number, Denied>>();
  expectType(Job.is(awaited) ? await awaited.run() : awaited).toBe<
    Result<number, Denied>
  >();
  // @ts-expect-error A Job must be run.
  const refused: TaskLike = job;
  return [refused];
});

compiles(
  "what takes a promise or a list finds only the Result in a Task",
  () => {
    type Emitted<Input> = Input extends PromiseLike<infer X> | Iterable<infer X>
      ? X
      : never;
    assertType<Equal<Emitted<typeof task>, Result<number, NotFound>>>();
    // @ts-expect-error It does not pass for a list of anything.
    const list: Iterable<string> = task;
    return [list];
  },
);
