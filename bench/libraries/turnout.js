// Every module here exports `forms` (the ways to write each workload, by name), `read`
// (an outcome as plain data) and, if the library has them, `ok` and `pending`.
import {
  Err,
  Job,
  Jobs,
  Ok,
  Result,
  Results,
  Task,
  Tasks,
} from "@turnout/core";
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

export const ok = Ok;
export const pending = (promise) => Task.fromPromise(promise, unavailable);
export const read = (r) => r.ok ? { value: r.value } : { error: r.error };

const allow = (n) => isAllowed(n) ? Ok(n) : Err(refused(n));
const positive = (n) => isPositive(n) ? Ok(n) : Err(refused(n));
const fetchOne = (n) => Task.fromPromise(load(n), unavailable);

const block = Result.fn(function* (n) {
  const a = yield* positive(n + 1);
  const b = yield* allow(a);
  const c = yield* positive(b * 2);
  return Ok(a + b + c);
});

const fetchJob = (n) => Job.fromFallible(() => load(n), unavailable);

const jobBlock = Job.fn(function* (n) {
  const a = yield* fetchJob(n);
  const b = yield* fetchJob(a);
  const c = yield* fetchJob(b);
  return Ok(a + b + c);
});

const parse = Result.liftFallible(JSON.parse, malformed);
const validate = (data) => isOrder(data) ? Ok(data) : Err(invalid());
const findUser = (id) =>
  Task.fromPromise(queryUser(id), unavailable).filter(isPresent, noUser);
const findItem = (id) =>
  Task.fromPromise(queryItem(id), unavailable).filter(isPresent, noItem);

export const forms = {
  "sync-chain": {
    chain: (n) =>
      Ok(n).map(increment).andThen(allow).map(double).andThen(positive).mapErr(
        explain,
      ),
  },
  "sync-unwrap": {
    chain: (n) =>
      Ok(n).map(increment).andThen(allow).map(double).andThen(positive).mapErr(
        explain,
      ).unwrapOr(-1),
  },
  "block-fn": { fn: block },
  "block-inline": {
    gen: (n) =>
      Result.gen(function* () {
        const a = yield* positive(n + 1);
        const b = yield* allow(a);
        const c = yield* positive(b * 2);
        return Ok(a + b + c);
      }),
  },
  "block-hoisted": { fn: block },
  "results-all": { all: (results) => Results.all(results) },
  "async-chain": {
    chain: (n) =>
      Task.succeed(n).map(load).map(double).andThen(positive).map(load)
        .map(increment).mapErr(explain).map(load).map(double),
  },
  "task-fn": {
    fn: Task.fn(function* (n) {
      const a = yield* fetchOne(n);
      const b = yield* fetchOne(a);
      const c = yield* fetchOne(b);
      return Ok(a + b + c);
    }),
  },
  "tasks-all": { all: (ids) => Tasks.all(ids.map(fetchOne)) },
  "job-chain": {
    chain: (n) =>
      Job.succeed(n).map(load).map(double).andThen(positive).map(load)
        .map(increment).mapErr(explain).map(load).map(double).run(),
  },
  "job-fn": { fn: (n) => jobBlock(n).run() },
  "jobs-traverse": {
    traverse: (ids) =>
      Jobs.traverse(ids, fetchJob, { concurrency: CONCURRENCY }).run(),
  },
  "handler": {
    fn: Task.fn(function* (body) {
      const order = yield* parse(body).andThen(validate);
      const user = yield* findUser(order.user);
      const item = yield* findItem(order.item);
      return Ok(receipt(order, user, item));
    }),
    chain: (body) =>
      parse(body).andThen(validate).into(Task.of).andThen((order) =>
        findUser(order.user).andThen((user) =>
          findItem(order.item).map((item) => receipt(order, user, item))
        )
      ),
  },
};
