// The floor. Throwing is slow, so what can fail is also written with early returns.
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

export const ok = (value) => ({ ok: true, value });
export const pending = (promise) => promise.then(ok, unavailable);
export const read = (outcome) =>
  outcome._tag ? { error: outcome } : { value: outcome };

function allow(n) {
  if (!isAllowed(n)) throw refused(n);
  return n;
}

function positive(n) {
  if (!isPositive(n)) throw refused(n);
  return n;
}

const block = {
  "try/catch": (n) => {
    try {
      const a = positive(n + 1);
      const b = allow(a);
      return a + b + positive(b * 2);
    } catch (error) {
      return error;
    }
  },
  "return": (n) => {
    const a = n + 1;
    if (!isPositive(a) || !isAllowed(a)) return refused(a);
    const c = a * 2;
    return isPositive(c) ? a + a + c : refused(c);
  },
};

async function pool(ids) {
  const values = new Array(ids.length);
  let next = 0;
  async function work() {
    while (next < ids.length) {
      const index = next++;
      values[index] = await load(ids[index]);
    }
  }
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return values;
}

async function handle(body) {
  let order;
  try {
    order = JSON.parse(body);
  } catch {
    return malformed();
  }
  if (!isOrder(order)) return invalid();
  try {
    const user = await queryUser(order.user);
    if (!isPresent(user)) return noUser();
    const item = await queryItem(order.item);
    return isPresent(item) ? receipt(order, user, item) : noItem();
  } catch {
    return unavailable();
  }
}

export const forms = {
  "sync-chain": {
    "try/catch": (n) => {
      try {
        return positive(double(allow(increment(n))));
      } catch (error) {
        return explain(error);
      }
    },
    "return": (n) => {
      const a = increment(n);
      if (!isAllowed(a)) return explain(refused(a));
      const b = double(a);
      return isPositive(b) ? b : explain(refused(b));
    },
  },
  "sync-unwrap": {
    "return": (n) => {
      const a = increment(n);
      const b = double(a);
      return isAllowed(a) && isPositive(b) ? b : -1;
    },
  },
  "block-fn": block,
  "block-inline": block,
  "block-hoisted": block,
  "results-all": {
    loop: (results) => {
      const values = new Array(results.length);
      for (let index = 0; index < results.length; index++) {
        const result = results[index];
        if (!result.ok) return result.error;
        values[index] = result.value;
      }
      return values;
    },
  },
  "async-chain": {
    await: async (n) => {
      let value;
      try {
        value = increment(await load(positive(double(await load(n)))));
      } catch (error) {
        return explain(error);
      }
      return double(await load(value));
    },
  },
  "task-fn": {
    await: async (n) => {
      try {
        const a = await load(n);
        const b = await load(a);
        return a + b + await load(b);
      } catch {
        return unavailable();
      }
    },
  },
  "tasks-all": { "Promise.all": (ids) => Promise.all(ids.map(load)) },
  "jobs-traverse": { pool },
  "handler": { await: handle },
};
