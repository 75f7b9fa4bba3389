import { AsyncResult, Err, Ok, Result } from "ts-results-es";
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
} from "../domain.js";

export const ok = (value) => new Ok(value);
export const pending = (promise) =>
  new AsyncResult(Result.wrapAsync(() => promise));
export const read = (r) => r.isOk() ? { value: r.value } : { error: r.error };

const allow = (n) => isAllowed(n) ? new Ok(n) : new Err(refused(n));
const positive = (n) => isPositive(n) ? new Ok(n) : new Err(refused(n));

const parse = (body) => Result.wrap(() => JSON.parse(body)).mapErr(malformed);
const validate = (data) => isOrder(data) ? new Ok(data) : new Err(invalid());
const findUser = (id) =>
  new AsyncResult(Result.wrapAsync(() => queryUser(id)))
    .andThen((row) => isPresent(row) ? new Ok(row) : new Err(noUser()));
const findItem = (id) =>
  new AsyncResult(Result.wrapAsync(() => queryItem(id)))
    .andThen((row) => isPresent(row) ? new Ok(row) : new Err(noItem()));

export const forms = {
  "sync-chain": {
    chain: (n) =>
      new Ok(n).map(increment).andThen(allow).map(double).andThen(positive)
        .mapErr(explain),
  },
  "results-all": { all: (results) => Result.all(results) },
  "async-chain": {
    chain: (n) =>
      new Ok(n).toAsyncResult().map(load).map(double).andThen(positive).map(
        load,
      )
        .map(increment).mapErr(explain).map(load).map(double).promise,
  },
  "tasks-all": {
    all: (ids) =>
      Promise.all(ids.map((n) => Result.wrapAsync(() => load(n)))).then(
        Result.all,
      ),
  },
  "handler": {
    chain: (body) =>
      parse(body).andThen(validate).toAsyncResult().andThen((order) =>
        findUser(order.user).andThen((user) =>
          findItem(order.item).map((item) => receipt(order, user, item))
        )
      ).promise,
  },
};
