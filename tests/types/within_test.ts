import {
  type Enter,
  Err,
  Job,
  type JobLike,
  Ok,
  type Result,
  Task,
  type UnknownError,
} from "@turnout/core";
import { Denied, type Expired, type NotFound } from "./fixtures.ts";
import { compiles, expectType, given } from "./helpers.ts";

declare const flag: boolean;
declare const task: Task<number, NotFound>;
declare const job: Job<string, Expired>;
declare function transaction<T>(
  body: (tx: { save(): Promise<Date> }) => Promise<T>,
): Promise<T>;

compiles("Task.within carries both types through the API", () => {
  expectType(Task.within((enter) => transaction(() => enter(task)))).toBe<
    Task<number, NotFound | UnknownError>
  >();
  expectType(
    Task.within((enter) => transaction(() => enter(Ok(1))), () => new Denied()),
  ).toBe<Task<number, Denied>>();
  expectType(
    Task.within(
      (enter) => transaction(() => enter(task.then())),
      () => Promise.resolve(new Denied()),
    ),
  ).toBe<Task<number, NotFound | Denied>>();
  void Task.within((enter) => {
    expectType(enter(task)).toBe<Promise<Result<number, NotFound>>>();
    return enter(task);
  });
});

compiles("Task.within keeps the tags of errors written in place", () => {
  const saved = Task.within(
    (enter) =>
      transaction((tx) => enter(Task.fromPromise(tx.save(), () => "Query"))),
    () => "Commit",
  );
  expectType(saved).toBe<Task<Date, "Query" | "Commit">>();
  const refused = Task.within((enter) =>
    transaction(() =>
      enter(Task.gen(function* () {
        return (yield* task) > 9 ? Err("NoFunds") : Ok(flag);
      }))
    )
  );
  expectType(refused).toBe<
    Task<boolean, NotFound | "NoFunds" | UnknownError>
  >();
});

compiles("Task.within joins branches", () => {
  type Joined = Task<number, NotFound | "No" | UnknownError>;
  expectType(
    Task.within((enter) => transaction(() => enter(flag ? task : Err("No")))),
  ).toBe<Joined>();
  expectType(
    Task.within((enter) =>
      transaction(async () => flag ? await enter(task) : enter(Err("No")))
    ),
  ).toBe<Joined>();
  expectType(
    Task.within((enter) =>
      flag
        ? transaction(() => enter(task))
        : transaction(() => enter(Err("No")))
    ),
  ).toBe<Joined>();
});

compiles(
  "Task.within resolves in generic code",
  () => <T, E, F>(work: Task<T, E>, error: F) => {
    expectType(
      Task.within((enter) => transaction(() => enter(work)), () => error),
    ).toBe<Task<T, E | F>>();
  },
);

compiles("Task.within refuses what would panic", () => {
  // @ts-expect-error The callback drops what enter gives.
  void Task.within((enter) => transaction(async () => void await enter(task)));
  // @ts-expect-error A plain value is no work.
  void Task.within((enter) => enter(1));
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: Task<number, NotFound> = Task.within((enter) => enter(task));
  return claimed;
});

compiles("Job.within carries both types through the API", () => {
  expectType(Job.within((enter) => transaction(() => enter(task)))).toBe<
    Job<number, NotFound | UnknownError>
  >();
  expectType(
    Job.within((enter) => transaction(() => enter(Ok(1))), () => new Denied()),
  ).toBe<Job<number, Denied>>();
  expectType(
    Job.within(
      (enter) => transaction(() => enter(task.then())),
      () => Promise.resolve(new Denied()),
    ),
  ).toBe<Job<number, NotFound | Denied>>();
  void Job.within((enter) => {
    expectType(enter(task)).toBe<Promise<Result<number, NotFound>>>();
    return enter(task);
  });
});

compiles("Job.within keeps the tags of errors written in place", () => {
  const saved = Job.within(
    (enter) =>
      transaction((tx) => enter(Task.fromPromise(tx.save(), () => "Query"))),
    () => "Commit",
  );
  expectType(saved).toBe<Job<Date, "Query" | "Commit">>();
  const refused = Job.within((enter) =>
    transaction(() =>
      enter(Job.gen(function* () {
        return (yield* task) > 9 ? Err("NoFunds") : Ok(flag);
      }))
    )
  );
  expectType(refused).toBe<Job<boolean, NotFound | "NoFunds" | UnknownError>>();
});

compiles("Job.within joins branches", () => {
  type Joined = Job<number, NotFound | "No" | UnknownError>;
  expectType(
    Job.within((enter) => transaction(() => enter(flag ? task : Err("No")))),
  ).toBe<Joined>();
  expectType(
    Job.within((enter) =>
      transaction(async () => flag ? await enter(task) : enter(Err("No")))
    ),
  ).toBe<Joined>();
  expectType(
    Job.within((enter) =>
      flag
        ? transaction(() => enter(task))
        : transaction(() => enter(Err("No")))
    ),
  ).toBe<Joined>();
});

compiles(
  "Job.within resolves in generic code",
  () => <T, E, F>(work: Job<T, E>, error: F) => {
    expectType(
      Job.within((enter) => transaction(() => enter(work)), () => error),
    ).toBe<Job<T, E | F>>();
  },
);

compiles("Job.within refuses what would panic", () => {
  // @ts-expect-error The callback drops what enter gives.
  void Job.within((enter) => transaction(async () => void await enter(task)));
  // @ts-expect-error A plain value is no work.
  void Job.within((enter) => enter(1));
  // @ts-expect-error No error type can be claimed without an errMap.
  const claimed: Job<number, NotFound> = Job.within((enter) => enter(task));
  return claimed;
});

compiles("only Job.within enters a Job", () => {
  expectType(Job.within((enter) => transaction(() => enter(flag ? job : task))))
    .toBe<Job<string | number, Expired | NotFound | UnknownError>>();
  const helper = (enter: Enter<JobLike>) => enter(given<typeof job>());
  expectType(Job.within(helper)).toBe<Job<string, Expired | UnknownError>>();
  // @ts-expect-error A Job must be run.
  void Task.within((enter) => enter(job));
});
