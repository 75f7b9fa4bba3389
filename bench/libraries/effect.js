// Sync work uses Effect's Result, which needs no fiber; blocks use the untraced forms.
import * as Effect from "effect/Effect";
import * as Result from "effect/Result";
import {
  CONCURRENCY,
  double,
  explain,
  increment,
  invalid,
  isAllowed,
  isOrder,
  isPositive,
  isPresent,
  load,
  malformed,
  noItem,
  noUser,
  queryItem,
  queryUser,
  receipt,
  refused,
  unavailable,
} from "../domain.js";

export const ok = Result.succeed;
export const pending = (promise) =>
  Effect.runFork(Effect.tryPromise({ try: () => promise, catch: unavailable }));

export function read(outcome) {
  const result = Result.isResult(outcome)
    ? outcome
    : Effect.runSync(Effect.result(outcome));
  return Result.isSuccess(result)
    ? { value: result.success }
    : { error: result.failure };
}

const allow = (n) => isAllowed(n) ? ok(n) : Result.fail(refused(n));
const positive = (n) => isPositive(n) ? ok(n) : Result.fail(refused(n));
const allowEffect = (n) =>
  isAllowed(n) ? Effect.succeed(n) : Effect.fail(refused(n));
const positiveEffect = (n) =>
  isPositive(n) ? Effect.succeed(n) : Effect.fail(refused(n));
const fetchOne = (n) =>
  Effect.tryPromise({ try: () => load(n), catch: unavailable });
const loadSafely = (n) => Effect.promise(() => load(n));

const inline = (n) =>
  Result.gen(function* () {
    const a = yield* positive(n + 1);
    const b = yield* allow(a);
    const c = yield* positive(b * 2);
    return a + b + c;
  });

function* block(n) {
  const a = yield* positive(n + 1);
  const b = yield* allow(a);
  const c = yield* positive(b * 2);
  return a + b + c;
}

const asyncBlock = Effect.fnUntraced(function* (n) {
  const a = yield* fetchOne(n);
  const b = yield* fetchOne(a);
  const c = yield* fetchOne(b);
  return a + b + c;
});

const parse = (body) =>
  Effect.try({ try: () => JSON.parse(body), catch: malformed });
const validate = (data) =>
  isOrder(data) ? Effect.succeed(data) : Effect.fail(invalid());
const findUser = (id) =>
  Effect.flatMap(
    Effect.tryPromise({ try: () => queryUser(id), catch: unavailable }),
    (row) => isPresent(row) ? Effect.succeed(row) : Effect.fail(noUser()),
  );
const findItem = (id) =>
  Effect.flatMap(
    Effect.tryPromise({ try: () => queryItem(id), catch: unavailable }),
    (row) => isPresent(row) ? Effect.succeed(row) : Effect.fail(noItem()),
  );

const handle = Effect.fnUntraced(function* (body) {
  const order = yield* Effect.flatMap(parse(body), validate);
  const user = yield* findUser(order.user);
  const item = yield* findItem(order.item);
  return receipt(order, user, item);
});

export const forms = {
  "sync-chain": {
    pipe: (n) =>
      ok(n).pipe(
        Result.map(increment),
        Result.flatMap(allow),
        Result.map(double),
        Result.flatMap(positive),
        Result.mapError(explain),
      ),
    "data-first": (n) => {
      const allowed = Result.flatMap(Result.map(ok(n), increment), allow);
      const checked = Result.flatMap(Result.map(allowed, double), positive);
      return Result.mapError(checked, explain);
    },
  },
  "block-fn": { gen: inline },
  "block-inline": { gen: inline },
  "block-hoisted": {
    gen: (n) => Result.gen(() => block(n)),
    fnUntracedEager: Effect.fnUntracedEager(function* (n) {
      const a = yield* positiveEffect(n + 1);
      const b = yield* allowEffect(a);
      const c = yield* positiveEffect(b * 2);
      return a + b + c;
    }),
  },
  "results-all": { all: (results) => Result.all(results) },
  "async-chain": {
    pipe: (n) =>
      Effect.runPromiseExit(
        Effect.succeed(n).pipe(
          Effect.flatMap(loadSafely),
          Effect.map(double),
          Effect.flatMap(positiveEffect),
          Effect.flatMap(loadSafely),
          Effect.map(increment),
          Effect.mapError(explain),
          Effect.flatMap(loadSafely),
          Effect.map(double),
        ),
      ),
  },
  "task-fn": { fnUntraced: (n) => Effect.runPromiseExit(asyncBlock(n)) },
  "tasks-all": {
    forEach: (ids) =>
      Effect.runPromiseExit(
        Effect.forEach(ids, fetchOne, { concurrency: "unbounded" }),
      ),
  },
  "jobs-traverse": {
    forEach: (ids) =>
      Effect.runPromiseExit(
        Effect.forEach(ids, fetchOne, { concurrency: CONCURRENCY }),
      ),
  },
  "handler": {
    fnUntraced: (body) => Effect.runPromiseExit(handle(body)),
    chain: (body) =>
      Effect.runPromiseExit(
        Effect.flatMap(Effect.flatMap(parse(body), validate), (order) =>
          Effect.flatMap(findUser(order.user), (user) =>
            Effect.map(findItem(order.item), (item) =>
              receipt(order, user, item)))),
      ),
  },
};
