import {
  Job,
  Jobs,
  Ok,
  type Result,
  type Task,
  type TimeoutError,
} from "@turnout/core";
import {
  Breaker,
  type BreakerState,
  type CircuitOpenError,
  Limiter,
  type LimiterOptions,
  Memo,
  type QueueFullError,
} from "@turnout/core/policy";
import { compiles, expectType, given } from "./helpers.ts";

type Fetch = Job<number, "Down" | "Denied">;
const rate = { count: 1, per: 1 };

compiles("Limiter adds QueueFullError with maxQueue, and only then", () => {
  const job = given<Fetch>();
  type Refused = Job<number, "Down" | "Denied" | QueueFullError>;
  expectType(job.into(Limiter({ concurrency: 1 }))).toBe<Fetch>();
  expectType(job.into(Limiter({ rate }))).toBe<Fetch>();
  expectType(job.into(Limiter({ rate, maxQueue: undefined }))).toBe<Fetch>();
  expectType(job.into(Limiter({ rate, maxQueue: 0 }))).toBe<Refused>();
  expectType(Limiter({ rate, maxQueue: given<number | undefined>() })(job))
    .toBe<Refused>();
  expectType(Limiter(given<LimiterOptions>())).toBe<Limiter<QueueFullError>>();
  expectType(Limiter({ concurrency: 1, rate })).toBe<Limiter<never>>();
});

compiles("Limiter needs a concurrency or a rate", () => {
  // @ts-expect-error Neither is given.
  Limiter({ maxQueue: 1 });
  // @ts-expect-error A rate has a span.
  Limiter({ rate: { count: 1 } });
  // @ts-expect-error No such option.
  Limiter({ concurrency: 1, maxQeue: 1 });
});

compiles("the unused side stays never", () => {
  const limit = given<Limiter>();
  const guard = given<Breaker>();
  expectType(Job.succeed(1).into(limit)).toBe<Job<number, never>>();
  expectType(limit(Job.fail("Down"))).toBe<Job<never, "Down">>();
  expectType(Job.succeed(1).into(guard)).toBe<Job<number, CircuitOpenError>>();
  expectType(guard(Job.fail("Down")))
    .toBe<Job<never, "Down" | CircuitOpenError>>();
});

compiles("the whole stack has every error", () => {
  const limit = Limiter({ concurrency: 8, maxQueue: 500 });
  const guard = Breaker({ failures: 5, cooldown: 1, when: (e) => e !== 0 });
  expectType(guard).toBe<Breaker<unknown>>();
  expectType(given<Fetch>().timeout(1).into(guard).into(limit).retry()).toBe<
    Job<
      number,
      "Down" | "Denied" | TimeoutError | CircuitOpenError | QueueFullError
    >
  >();
});

compiles("both serve unions, lists and generic code", () => {
  const limit = given<Limiter>();
  const guard = given<Breaker>();
  const either = given<Job<1, "a"> | Job<2, "b">>();
  expectType(either.into(limit)).toBe<Job<1 | 2, "a" | "b">>();
  expectType(limit(either)).toBe<Job<1 | 2, "a" | "b">>();
  expectType(guard(either)).toBe<Job<1 | 2, "a" | "b" | CircuitOpenError>>();
  expectType(given<Fetch[]>().map(limit)).toBe<Fetch[]>();
  return <T, E>(job: Job<T, E>): Job<T, E | CircuitOpenError> =>
    job.into(guard).into(limit);
});

compiles("Breaker takes only the errors that its `when` can judge", () => {
  const guard = Breaker({
    failures: 1,
    cooldown: 1,
    when: (error: string) => Promise.resolve(error === "Down"),
    onChange: (state) => expectType(state).toBe<BreakerState>(),
  });
  expectType(guard).toBe<Breaker<string>>();
  expectType(given<Fetch>().into(guard))
    .toBe<Job<number, "Down" | "Denied" | CircuitOpenError>>();
  // @ts-expect-error `when` would be given a TimeoutError.
  void given<Fetch>().timeout(1).into(guard);
  // @ts-expect-error It cannot pass for one that judges anything.
  const _: Breaker = guard;
});

compiles("both take only a Job", () => {
  // @ts-expect-error A Task has already started.
  void given<Limiter>()(given<Task<1, 2>>());
  // @ts-expect-error A Result has already ended.
  void given<Breaker>()(given<Result<1, 2>>());
});

compiles("their state is read-only", () => {
  const limit = given<Limiter>();
  const guard = given<Breaker>();
  expectType([limit.running, limit.waiting]).toBe<number[]>();
  expectType(guard.state).toBe<"closed" | "open" | "half-open">();
  // @ts-expect-error Read-only.
  limit.running = 0;
  // @ts-expect-error Read-only.
  limit.waiting = 0;
  // @ts-expect-error Read-only.
  guard.state = "closed";
});

compiles("a cost keeps the types of its Limiter", () => {
  const job = given<Fetch>();
  expectType(job.into(given<Limiter>().costing(4))).toBe<Fetch>();
  expectType(given<Limiter<QueueFullError>>().costing(4)(job))
    .toBe<Job<number, "Down" | "Denied" | QueueFullError>>();
  given<Limiter>().concurrency += 1;
});

compiles("`ignore` narrows what a Breaker takes, as `when` does", () => {
  const guard = Breaker({
    failures: 1,
    cooldown: 1,
    failureRate: { above: 0.5, per: 1 },
    ignore: (error: string) => error === "Denied",
  });
  expectType(guard).toBe<Breaker<string>>();
});

compiles("Memo infers its parameters, its value and its errors", () => {
  const user = Memo((_id: string) => given<Fetch>().timeout(1), { ttl: 1 });
  expectType(user("7")).toBe<Job<number, "Down" | "Denied" | TimeoutError>>();
  expectType(Jobs.traverse(["7"], Memo((_id: string) => given<Fetch>())))
    .toBe<Job<number[], "Down" | "Denied">>();
  expectType(Memo(() => Job.succeed(1))()).toBe<Job<number, never>>();
  expectType(Memo((_id?: string | number) => given<Fetch>())()).toBe<Fetch>();
  const block = Job.fn(function* (_id: bigint) {
    return Ok(yield* given<Fetch>());
  });
  expectType(Memo(block)(1n)).toBe<Fetch>();
  expectType(
    Memo(
      Job.fn(function* (_id: string) {
        return Ok(yield* given<Fetch>());
      }),
      { ttl: 1 },
    )("7"),
  ).toBe<Fetch>();
  expectType(
    Memo(Job.fn(function* () {
      return Ok(yield* given<Fetch>());
    }))(),
  ).toBe<Fetch>();
  // @ts-expect-error A block of two parameters needs a key too.
  Memo(Job.fn(function* (_tenant: string, _id: string) {
    return Ok(yield* given<Fetch>());
  }));
  // @ts-expect-error The key is a string.
  user.forget(7);
});

compiles("Memo demands a key for all but one primitive parameter", () => {
  const byTwo = (_tenant: string, _id: number) => given<Fetch>();
  const memo = Memo(byTwo, {
    key(tenant, id) {
      expectType([tenant, id] as const).toBe<readonly [string, number]>();
      return `${tenant}/${id}`;
    },
  });
  expectType(memo).toBe<Memo<[string, number], number, "Down" | "Denied">>();
  expectType(Memo(byTwo, { key: (tenant) => tenant })).toBe<typeof memo>();
  // @ts-expect-error Two parameters.
  Memo(byTwo, { ttl: 1 });
  // @ts-expect-error The second may be given.
  Memo((_id: string, _locale?: string) => given<Fetch>());
  // @ts-expect-error An object.
  Memo((_user: { id: string }) => given<Fetch>());
  // @ts-expect-error Any number of them.
  Memo((..._ids: string[]) => given<Fetch>());
  // @ts-expect-error An array would never equal the next one.
  Memo(byTwo, { key: (tenant, id) => [tenant, id] });
  // @ts-expect-error The value would become the key.
  void given<Fetch>().andThen(Memo(() => given<Fetch>()));
});
