import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Err, Job, None, Ok, Option, Result, Some, Task } from "@turnout/core";
import { type Loose, loose } from "../common/helpers.ts";
import { SETTINGS } from "./settings.ts";

/** Task and Job have no `apply`: theirs is made of `zip`. */
const byZip = (fn: Loose, argument: Loose) =>
  fn.zip(argument).map(([f, x]: Loose) => f(x));

const TYPES: Record<string, Loose> = {
  Option: { of: Some, fail: () => None, apply: Option.apply, run: loose },
  Result: { of: Ok, fail: Err, apply: Result.apply, run: loose },
  Task: { of: Task.succeed, fail: Task.fail, apply: byZip, run: loose },
  Job: {
    of: Job.succeed,
    fail: Job.fail,
    apply: byZip,
    run: (job: Loose) => job.run(),
  },
};

for (const [kind, { of, fail, apply, run }] of Object.entries(TYPES)) {
  // No function gives a nullish value, for which Option leaves the laws by design.
  const fn = fc.func(fc.integer());
  const within = (values: fc.Arbitrary<unknown>) =>
    fc.oneof(
      { arbitrary: values.map((value) => of(value)), weight: 3 },
      fc.nat(9).map((error) => fail(error)),
    );
  const step = fc.func(fc.integer()).map((f) => (x: number) =>
    f(x) % 3 ? of(f(x)) : fail(f(x))
  );
  const inputs = fc.record({
    x: fc.integer(),
    m: within(fc.integer()),
    f: fn,
    g: fn,
    u: within(fn),
    v: within(fn),
    k: step,
    h: step,
  }, { noNullPrototype: true });

  const LAWS: Record<string, (input: Loose) => [unknown, unknown]> = {
    "functor identity": ({ m }) => [m.map((x: unknown) => x), m],
    "functor composition": (
      { m, f, g },
    ) => [m.map(f).map(g), m.map((x: unknown) => g(f(x)))],
    "applicative identity": ({ m }) => [apply(of((x: unknown) => x), m), m],
    "applicative homomorphism": ({ f, x }) => [apply(of(f), of(x)), of(f(x))],
    "applicative interchange": (
      { u, x },
    ) => [apply(u, of(x)), apply(of((f: Loose) => f(x)), u)],
    "applicative composition": ({ u, v, m }) => [
      apply(
        apply(u.map((f: Loose) => (g: Loose) => (x: unknown) => f(g(x))), v),
        m,
      ),
      apply(u, apply(v, m)),
    ],
    "monad left identity": ({ x, k }) => [of(x).andThen(k), k(x)],
    "monad right identity": ({ m }) => [m.andThen(of), m],
    "monad associativity": (
      { m, k, h },
    ) => [m.andThen(k).andThen(h), m.andThen((x: unknown) => k(x).andThen(h))],
  };

  for (const [law, sides] of Object.entries(LAWS)) {
    Deno.test(`${kind} obeys ${law}`, () =>
      fc.assert(
        fc.asyncProperty(inputs, async (input) => {
          const [left, right] = sides(input);
          assertEquals(await run(left), await run(right));
        }),
        { ...SETTINGS, numRuns: 50 },
      ));
  }
}
