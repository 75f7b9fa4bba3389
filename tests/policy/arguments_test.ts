import { assertEquals, assertStrictEquals } from "@std/assert";
import { Job, Ok } from "@turnout/core";
import {
  Breaker,
  CircuitOpenError,
  Limiter,
  Memo,
  QueueFullError,
} from "@turnout/core/policy";
import { assertPanics, loose, needs } from "../common/helpers.ts";

const NO_COUNTS: [unknown, string][] = [
  [-1, "-1"],
  [1.5, "1.5"],
  [NaN, "NaN"],
  [-Infinity, "-Infinity"],
  ["8", '"8"'],
  [8n, "8n"],
  [null, "null"],
  [Symbol("eight"), "Symbol(eight)"],
  [Object.create(null), "[object Object]"],
  [[8], "[object Array]"],
];

function assertRefuses(
  make: typeof Limiter | typeof Breaker,
  need: string,
  optionsWith: (value: unknown) => unknown,
  values: [unknown, string][],
) {
  for (const [value, shown] of values) {
    const { cause } = assertPanics(
      () => loose(make)(optionsWith(value)),
      needs(make.name, need, shown),
    );
    assertStrictEquals(cause, value);
  }
}

Deno.test("Limiter and Breaker need an options object", () => {
  for (const make of [Limiter, Breaker]) {
    assertRefuses(make, "an options object", (value) => value, [
      [undefined, "undefined"],
      [null, "null"],
      [8, "8"],
    ]);
  }
});

Deno.test("Limiter names an invalid option", () => {
  assertRefuses(Limiter, '"concurrency" or "rate"', () => ({ maxQueue: 1 }), [
    [undefined, "undefined"],
  ]);
  assertRefuses(
    Limiter,
    '"concurrency" to be a positive integer',
    (concurrency) => ({ concurrency }),
    [...NO_COUNTS, [0, "0"]],
  );
  assertRefuses(Limiter, '"rate" to be { count, per }', (rate) => ({ rate }), [
    [100, "100"],
    [null, "null"],
  ]);
  assertRefuses(
    Limiter,
    '"rate.count" to be a positive integer',
    (count) => ({ rate: { count, per: 1 } }),
    [...NO_COUNTS, [0, "0"], [undefined, "undefined"]],
  );
  assertRefuses(
    Limiter,
    '"rate.per" to be a finite number above 0',
    (per) => ({ rate: { count: 1, per } }),
    [[0, "0"], [Infinity, "Infinity"], ["1", '"1"'], [undefined, "undefined"]],
  );
  assertRefuses(
    Limiter,
    '"maxQueue" to be a non-negative integer',
    (maxQueue) => ({ concurrency: 1, maxQueue }),
    NO_COUNTS,
  );
});

Deno.test("Breaker names an invalid option", () => {
  assertRefuses(
    Breaker,
    '"failures" to be a positive integer',
    (failures) => ({ failures, cooldown: 1 }),
    [...NO_COUNTS, [0, "0"], [undefined, "undefined"]],
  );
  assertRefuses(
    Breaker,
    '"cooldown" to be a number from 0 to Infinity',
    (cooldown) => ({ failures: 1, cooldown }),
    [[-1, "-1"], [NaN, "NaN"], ["1", '"1"'], [undefined, "undefined"]],
  );
  for (const option of ["when", "ignore", "onChange"]) {
    assertRefuses(
      Breaker,
      `"${option}" to be a function`,
      (fn) => ({ failures: 1, cooldown: 1, [option]: fn }),
      [[true, "true"], [null, "null"]],
    );
  }
});

Deno.test("Breaker names an invalid failureRate", () => {
  const refuses = (
    need: string,
    rate: (value: unknown) => unknown,
    values: unknown[],
  ) =>
    assertRefuses(
      Breaker,
      need,
      (value) => ({ failures: 1, cooldown: 1, failureRate: rate(value) }),
      values.map((value) => [value, `${value}`]),
    );
  refuses('"failureRate" to be { above, per }', (rate) => rate, [0.5, null]);
  refuses(
    '"failureRate.above" to be a share of at least 0 and below 1',
    (above) => ({ above, per: 1 }),
    [-0.1, 1, 50, NaN, null, undefined],
  );
  refuses(
    '"failureRate.per" to be a finite number above 0',
    (per) => ({ above: 0, per }),
    [0, Infinity, undefined],
  );
});

Deno.test("a Limiter refuses a bad cost, pause or concurrency, and stays as it was", () => {
  const limit = loose(Limiter({ concurrency: 2, rate: { count: 10, per: 1 } }));
  for (const cost of [11, -1, NaN, null]) {
    assertPanics(
      () => limit.costing(cost),
      needs("costing", "a finite cost from 0 to 10", `${cost}`),
    );
  }
  for (const ms of [Infinity, NaN, null, undefined]) {
    assertPanics(
      () => limit.pause(ms),
      needs("pause", '"ms" to be a number below Infinity', `${ms}`),
    );
  }
  assertPanics(
    () => limit.concurrency = 0,
    needs("Limiter", '"concurrency" to be a positive integer', "0"),
  );
  assertEquals(limit.concurrency, 2);
});

Deno.test("Memo names an invalid option", () => {
  const refuses = (args: unknown[], need: string, shown: string) =>
    assertPanics(() => loose(Memo)(...args), needs("Memo", need, shown));
  const fn = () => Job.succeed();
  refuses([Job.succeed()], "a function", "[object Job]");
  refuses([fn, 60_000], "an options object", "60000");
  refuses([fn, { ttl: -1 }], '"ttl" to be a number from 0 to Infinity', "-1");
  refuses([fn, { max: 0 }], '"max" to be a positive integer', "0");
  refuses([fn, { key: "id" }], '"key" to be a function', '"id"');
  refuses([Math.max], '"key" for several parameters', "undefined");
});

Deno.test("a Memo refuses arguments that are no part of its key", () => {
  const memo = loose(Memo)(() => Job.succeed());
  const need = 'one primitive argument, or the option "key"';
  assertPanics(() => memo({ id: 1 }), needs("a Memo", need, "[object Object]"));
  assertPanics(() => memo.forget(1, "b"), needs("a Memo", need, '"b"'));
  assertPanics(
    () => loose(Memo)(Job.succeed, { key: Array.of })(1),
    needs("a Memo", '"key" to give a primitive', "[object Array]"),
  );
});

Deno.test("a Limiter and a Breaker take only a Job", () => {
  const policies = {
    "a Limiter": Limiter({ concurrency: 1 }),
    "a Breaker": Breaker({ failures: 1, cooldown: 1 }),
  };
  for (const [name, policy] of Object.entries(policies)) {
    assertPanics(
      () => loose(policy)(() => Ok()),
      needs(name, "a Job", "[object Function]"),
    );
    assertPanics(
      () => loose(policy)(Promise.resolve(Ok())),
      needs(name, "a Job", "[object Promise]"),
    );
  }
});

Deno.test("the errors have their tags", () => {
  assertEquals(new QueueFullError({ maxQueue: 1 }).name, "QueueFullError");
  assertEquals(
    new CircuitOpenError({ retryAfter: 1 }).name,
    "CircuitOpenError",
  );
});
