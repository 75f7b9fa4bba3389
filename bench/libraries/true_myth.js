import { all, err, ok, safe } from "true-myth/result";
import * as task from "true-myth/task";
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
export const pending = (promise) => task.fromPromise(promise, unavailable);
export const read = (r) => r.isOk ? { value: r.value } : { error: r.error };

const allow = (n) => isAllowed(n) ? ok(n) : err(refused(n));
const positive = (n) => isPositive(n) ? ok(n) : err(refused(n));
const fetchOne = (n) => task.fromPromise(load(n), unavailable);

const parse = safe(JSON.parse, malformed);
const validate = (data) => isOrder(data) ? ok(data) : err(invalid());
const findUser = (id) =>
  task.fromPromise(queryUser(id), unavailable)
    .andThen((row) => isPresent(row) ? ok(row) : err(noUser()));
const findItem = (id) =>
  task.fromPromise(queryItem(id), unavailable)
    .andThen((row) => isPresent(row) ? ok(row) : err(noItem()));

export const forms = {
  "sync-chain": {
    chain: (n) =>
      ok(n).map(increment).andThen(allow).map(double).andThen(positive).mapErr(
        explain,
      ),
  },
  "results-all": { all: (results) => all(results) },
  "async-chain": {
    // Its `map` does not await, so a promise goes in by `andThen`.
    chain: (n) =>
      task.resolve(n).andThen(fetchOne).map(double).andThen(positive).andThen(
        fetchOne,
      )
        .map(increment).mapRejected(explain).andThen(fetchOne).map(double),
  },
  "tasks-all": { all: (ids) => task.all(ids.map(fetchOne)) },
  "handler": {
    chain: (body) =>
      task.fromResult(parse(body).andThen(validate)).andThen((order) =>
        findUser(order.user).andThen((user) =>
          findItem(order.item).map((item) => receipt(order, user, item))
        )
      ),
  },
};
