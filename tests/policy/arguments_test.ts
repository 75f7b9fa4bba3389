import { assertEquals, assertStrictEquals } from "@std/assert";
import { Ok } from "@turnout/core";
import {
  Breaker,
  CircuitOpenError,
  Limiter,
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
  for (const option of ["when", "onChange"]) {
    assertRefuses(
      Breaker,
      `"${option}" to be a function`,
      (fn) => ({ failures: 1, cooldown: 1, [option]: fn }),
      [[true, "true"], [null, "null"]],
    );
  }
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
