import {
  type AbortError,
  Err,
  Job,
  Jobs,
  Ok,
  type Result,
  type ScopedTools,
  type Task,
  type TimeoutError,
} from "@turnout/core";
import { compiles, expectType, given } from "./helpers.ts";

interface Db {
  release(): void;
}
const connect = () => given<Job<Db, "NoDb">>();
const reserve = () => given<Job<string, "Full">>();
const unreserve = () => given<Job<void, "Stuck">>();

compiles("Job.scoped collects the errors of its block and its releases", () => {
  const book = Job.scoped(function* ({ hold, undoable }) {
    const db = yield* hold(connect(), (db) => db.release());
    const seat = yield* undoable(reserve(), (seat) => {
      expectType(seat).toBe<string>();
      return unreserve().orElse(() => Ok());
    });
    expectType(db).toBe<Db>();
    yield* hold(connect(), () => given<Task<void, "NotClosed">>());
    return Ok(seat.length);
  });
  expectType(book).toBe<Job<number, "NoDb" | "Full" | "NotClosed">>();
});

compiles("a scoped block may branch, return a Job, or return nothing", () => {
  expectType(Job.scoped(function* ({ hold }) {
    yield* hold(connect(), () => {});
    if (given<boolean>()) return Err("A");
    if (given<boolean>()) return Err("B");
    return reserve();
  })).toBe<Job<string, "NoDb" | "A" | "B" | "Full">>();
  expectType(Job.scoped(function* ({ hold }) {
    yield* hold(connect(), () => {});
  })).toBe<Job<void, "NoDb">>();
  const annotated: Job<{ kind: "a" }, "NoDb"> = Job.scoped(function* (tools) {
    yield* tools.hold(connect(), () => {});
    return Ok({ kind: "a" });
  });
  return annotated;
});

compiles("Job.scoped takes a plain function", () => {
  expectType(Job.scoped(() => reserve())).toBe<Job<string, "Full">>();
  expectType(Job.scoped(() => Ok(1))).toBe<Job<number, never>>();
  expectType(
    Job.scoped(({ hold }) =>
      Jobs.all([hold(connect(), () => {}), reserve().timeout(1)])
    ),
  ).toBe<Job<[Db, string], "NoDb" | "Full" | TimeoutError>>();
  expectType(Job.scoped((_) => Promise.resolve(reserve())))
    .toBe<Job<string, "Full">>();
  return <T, E>(job: Job<T, E>): Job<T, E> => Job.scoped(() => job);
});

compiles("Job.scoped refuses an async block and a plain value", () => {
  const block = given<() => AsyncGenerator<Job<never, "A">, void>>();
  // @ts-expect-error A Job block is a sync generator.
  void Job.scoped(block);
  // @ts-expect-error It is no Result.
  void Job.scoped(() => 1);
});

compiles("hold needs a release, unless the resource is disposable", () => {
  const { hold } = given<ScopedTools>();
  expectType(hold(given<Job<Disposable, "A">>())).toBe<Job<Disposable, "A">>();
  expectType(hold(given<Job<AsyncDisposable, never>>()))
    .toBe<Job<AsyncDisposable, never>>();
  // @ts-expect-error It cannot dispose of itself.
  void hold(connect());
  // @ts-expect-error A Task has already started.
  void hold(given<Task<Db, never>>(), () => {});
});

compiles("an undo may not give an Err", () => {
  const tools = given<ScopedTools>();
  const { undoable } = tools;
  expectType(undoable(reserve(), () => Promise.resolve(1)))
    .toBe<Job<string, "Full">>();
  expectType(tools.undoable(reserve(), () => JSON.parse("")))
    .toBe<Job<string, "Full">>();
  // @ts-expect-error A Job that can fail.
  void undoable(reserve(), unreserve);
  // @ts-expect-error The same, from a callback that the context types.
  void tools.undoable(reserve(), (_seat) => unreserve());
  // @ts-expect-error The same, in a promise.
  void undoable(reserve(), (_seat) => Promise.resolve(Err("Stuck")));
  // @ts-expect-error The same, on one branch.
  void undoable(reserve(), (seat) => seat ? undefined : unreserve());
});

compiles("a callback may give a Job in a promise", () => {
  const later = () => Promise.resolve(reserve());
  expectType(Job.from(later)).toBe<Job<string, "Full">>();
  expectType(connect().andThen(later)).toBe<Job<string, "NoDb" | "Full">>();
  expectType(connect().orElse(async () => await later()))
    .toBe<Job<Db | string, "Full">>();
  expectType(Job.from(async () => given<boolean>() ? Err("A") : await later()))
    .toBe<Job<string, "A" | "Full">>();
  expectType(Jobs.traverse([1], later)).toBe<Job<string[], "Full">>();
  // @ts-expect-error A Task does not run Jobs.
  void given<Task<1, 2>>().andThen(later);
});

compiles("`stop` adds no error to a stream", () => {
  const stop = given<AbortSignal>();
  expectType(Jobs.stream([1], reserve, { concurrency: 1, stop }))
    .toBe<AsyncIterable<Result<string, "Full">>>();
  expectType(Jobs.stream([1], reserve, { concurrency: 1, stop, signal: stop }))
    .toBe<AsyncIterable<Result<string, "Full" | AbortError>>>();
});
