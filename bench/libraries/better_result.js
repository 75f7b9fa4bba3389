import { Result } from "better-result";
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

const { err } = Result;
export const { ok } = Result;
export const pending = (promise) =>
  Result.tryPromise({ try: () => promise, catch: unavailable });
export const read = (r) => r.isOk() ? { value: r.value } : { error: r.error };

const allow = (n) => isAllowed(n) ? ok(n) : err(refused(n));
const positive = (n) => isPositive(n) ? ok(n) : err(refused(n));
const fetchOne = (n) =>
  Result.tryPromise({ try: () => load(n), catch: unavailable });
const loadSafely = (n) => load(n).then(ok);

const inline = (n) =>
  Result.gen(function* () {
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
  const a = yield* Result.await(fetchOne(n));
  const b = yield* Result.await(fetchOne(a));
  const c = yield* Result.await(fetchOne(b));
  return ok(a + b + c);
}

// Awaiting first avoids the async generator that `Result.await` makes.
async function* awaitingBlock(n) {
  const a = yield* await fetchOne(n);
  const b = yield* await fetchOne(a);
  const c = yield* await fetchOne(b);
  return ok(a + b + c);
}

const parse = (body) =>
  Result.try({ try: () => JSON.parse(body), catch: malformed });
const validate = (data) => isOrder(data) ? ok(data) : err(invalid());
const findUser = (id) =>
  Result.tryPromise({ try: () => queryUser(id), catch: unavailable })
    .then(Result.andThen((row) => isPresent(row) ? ok(row) : err(noUser())));
const findItem = (id) =>
  Result.tryPromise({ try: () => queryItem(id), catch: unavailable })
    .then(Result.andThen((row) => isPresent(row) ? ok(row) : err(noItem())));

async function* handle(body) {
  const order = yield* parse(body).andThen(validate);
  const user = yield* await findUser(order.user);
  const item = yield* await findItem(order.item);
  return ok(receipt(order, user, item));
}

export const forms = {
  "sync-chain": {
    chain: (n) =>
      ok(n).map(increment).andThen(allow).map(double).andThen(positive)
        .mapError(explain),
  },
  "block-fn": { gen: inline },
  "block-inline": { gen: inline },
  "block-hoisted": { gen: (n) => Result.gen(() => block(n)) },
  "results-all": { all: (results) => Result.all(results) },
  "async-chain": {
    // It has no async type: a promise of a Result is chained with the data-last functions.
    chain: (n) =>
      ok(n).andThenAsync(loadSafely)
        .then(Result.map(double))
        .then(Result.andThen(positive))
        .then(Result.andThenAsync(loadSafely))
        .then(Result.map(increment))
        .then(Result.mapError(explain))
        .then(Result.andThenAsync(loadSafely))
        .then(Result.map(double)),
  },
  "task-fn": {
    gen: (n) => Result.gen(() => asyncBlock(n)),
    awaiting: (n) => Result.gen(() => awaitingBlock(n)),
  },
  "tasks-all": { allAsync: (ids) => Result.allAsync(ids.map(fetchOne)) },
  "handler": {
    gen: (body) => Result.gen(() => handle(body)),
    chain: (body) =>
      parse(body).andThen(validate).andThenAsync((order) =>
        findUser(order.user).then(
          Result.andThenAsync((user) =>
            findItem(order.item).then(
              Result.map((item) => receipt(order, user, item)),
            )
          ),
        )
      ),
  },
};
