import { assertEquals } from "@std/assert";
import { Err, None, Ok, Option, Result, Some } from "@turnout/core";
import * as Ramda from "ramda";

// Ramda's declarations cover few Fantasy Land calls; these tests are of run time.
const R = Ramda as unknown as Record<
  string,
  (...args: unknown[]) => unknown
>;

const double = (n: number) => n * 2;
const add = (a: number, b: number) => a + b;

const TYPES = {
  Option: { type: Option, of: Some, failure: None },
  Result: { type: Result, of: Ok, failure: Err("no") },
};

for (const [name, { type, failure, ...made }] of Object.entries(TYPES)) {
  const of: (value: NonNullable<unknown>) => unknown = made.of;
  const half = (n: number) => n % 2 ? failure : of(n / 2);

  Deno.test(`R.map works on ${name}`, () => {
    assertEquals(R.map(double, of(2)), of(4));
    assertEquals(R.map(double, failure), failure);
  });

  Deno.test(`R.chain and R.unnest work on ${name}`, () => {
    assertEquals(R.chain(half, of(2)), of(1));
    assertEquals(R.chain(half, of(1)), failure);
    assertEquals(R.chain(half, failure), failure);
    assertEquals(R.unnest(of(of(1) as object)), of(1));
  });

  Deno.test(`R.ap and R.lift work on ${name}`, () => {
    assertEquals(R.ap(of(double), of(2)), of(4));
    assertEquals(R.ap(failure, of(2)), failure);
    assertEquals(R.ap(of(double), failure), failure);
    assertEquals((R.lift(add) as typeof R.add)(of(1), of(2)), of(3));
  });

  Deno.test(`R.of works on ${name}, and on the constructor of a value`, () => {
    assertEquals(R.of(type, 1), of(1));
    assertEquals(R.of(failure.constructor, 1), of(1));
  });

  Deno.test(`R.sequence and R.traverse work on ${name}`, () => {
    assertEquals(R.sequence(type, [of(1), of(2)]), of([1, 2]));
    assertEquals(R.sequence(type, []), of([]));
    assertEquals(R.traverse(type, half, [2, 4]), of([1, 2]));
    assertEquals(R.traverse(type, half, [2, 3]), failure);
  });

  Deno.test(`R.equals and R.uniq work on ${name}`, () => {
    assertEquals(R.equals(of(1), of(1)), true);
    assertEquals(R.equals(of(1), of(2)), false);
    assertEquals(R.equals(of(1), failure), false);
    assertEquals(R.equals(of(Some(1)), of(Some(1))), true);
    assertEquals(R.equals(of(Some(1)), of(Some(2))), false);
    assertEquals(R.uniq([of(1), failure, of(1), failure]), [of(1), failure]);
  });
}

Deno.test("R.equals tells the variants and the types apart", () => {
  assertEquals(R.equals(Err(1), Err(1)), true);
  assertEquals(R.equals(Ok(1), Err(1)), false);
  assertEquals(R.equals(Ok(1), Some(1)), false);
});

Deno.test("R.map gives None for a nullish value", () => {
  assertEquals(R.map(() => null, Some(1)), None);
});

Deno.test("R.sequence gives the first Err", () => {
  assertEquals(R.sequence(Result, [Ok(1), Err("a"), Err("b")]), Err("a"));
});

Deno.test("R.equals compares an array payload by identity", () => {
  const list = [1];
  assertEquals(R.equals(Ok(list), Ok(list)), true);
  assertEquals(R.equals(Ok([1]), Ok([1])), false);
});

Deno.test("R.map does not compose on an Option when a step gives null", () => {
  const [toNull, toOne] = [() => null, () => 1];
  assertEquals(R.map(toOne, R.map(toNull, Some(0))), None);
  assertEquals(R.map(R.pipe(toNull, toOne), Some(0)), Some(1));
  assertEquals(R.map(toOne, R.map(toNull, Ok(0))), Ok(1));
});
