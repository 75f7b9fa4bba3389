import { err, ok, okAsync, Result, ResultAsync, safeTry } from "neverthrow";
import {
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

export { ok };
export const pending = (promise) =>
  ResultAsync.fromPromise(promise, unavailable);
export const read = (r) => r.isOk() ? { value: r.value } : { error: r.error };

const allow = (n) => isAllowed(n) ? ok(n) : err(refused(n));
const positive = (n) => isPositive(n) ? ok(n) : err(refused(n));
const fetchOne = (n) => ResultAsync.fromPromise(load(n), unavailable);
const loadSafely = (n) => ResultAsync.fromSafePromise(load(n));

const inline = (n) =>
  safeTry(function* () {
    const a = yield* positive(n + 1);
    const b = yield* allow(a);
    const c = yield* positive(b * 2);
    return ok(a + b + c);
  });

function* block(n) {
  const a = yield* positive(n + 1);
  const b = yield* allow(a);
  const c = yield* positive(b * 2);
  return ok(a + b + c);
}

async function* asyncBlock(n) {
  const a = yield* fetchOne(n);
  const b = yield* fetchOne(a);
  const c = yield* fetchOne(b);
  return ok(a + b + c);
}

// Awaiting first avoids ResultAsync's own async iterator, which is compiled down and slow.
async function* awaitingBlock(n) {
  const a = yield* await fetchOne(n);
  const b = yield* await fetchOne(a);
  const c = yield* await fetchOne(b);
  return ok(a + b + c);
}

const parse = Result.fromThrowable(JSON.parse, malformed);
const validate = (data) => isOrder(data) ? ok(data) : err(invalid());
const findUser = (id) =>
  ResultAsync.fromPromise(queryUser(id), unavailable)
    .andThen((row) => isPresent(row) ? ok(row) : err(noUser()));
const findItem = (id) =>
  ResultAsync.fromPromise(queryItem(id), unavailable)
    .andThen((row) => isPresent(row) ? ok(row) : err(noItem()));

async function* handle(body) {
  const order = yield* parse(body).andThen(validate);
  const user = yield* await findUser(order.user);
  const item = yield* await findItem(order.item);
  return ok(receipt(order, user, item));
}

export const forms = {
  "sync-chain": {
    chain: (n) =>
      ok(n).map(increment).andThen(allow).map(double).andThen(positive).mapErr(
        explain,
      ),
  },
  "sync-unwrap": {
    chain: (n) =>
      ok(n).map(increment).andThen(allow).map(double).andThen(positive).mapErr(
        explain,
      ).unwrapOr(-1),
  },
  "block-fn": { safeTry: inline },
  "block-inline": { safeTry: inline },
  "block-hoisted": { safeTry: (n) => safeTry(() => block(n)) },
  "results-all": { combine: (results) => Result.combine(results) },
  "async-chain": {
    map: (n) =>
      okAsync(n).map(load).map(double).andThen(positive).map(load)
        .map(increment).mapErr(explain).map(load).map(double),
    andThen: (n) =>
      okAsync(n).andThen(loadSafely).map(double).andThen(positive).andThen(
        loadSafely,
      )
        .map(increment).mapErr(explain).andThen(loadSafely).map(double),
  },
  "task-fn": {
    safeTry: (n) => safeTry(() => asyncBlock(n)),
    awaiting: (n) => safeTry(() => awaitingBlock(n)),
  },
  "tasks-all": { combine: (ids) => ResultAsync.combine(ids.map(fetchOne)) },
  "handler": {
    safeTry: (body) => safeTry(() => handle(body)),
    chain: (body) =>
      parse(body).andThen(validate).asyncAndThen((order) =>
        findUser(order.user).andThen((user) =>
          findItem(order.item).map((item) => receipt(order, user, item))
        )
      ),
  },
};
