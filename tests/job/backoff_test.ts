import { assertEquals } from "@std/assert";
import { Backoff } from "@turnout/core";
import { assertMisuse, withRandom } from "./helpers.ts";

function first(delays: Iterable<number>, length = 6) {
  const iterator = delays[Symbol.iterator]();
  return Array.from({ length }, () => iterator.next().value);
}

for (
  const [name, factors] of [
    ["fixed", [1, 1, 1, 1, 1, 1]],
    ["linear", [1, 2, 3, 4, 5, 6]],
    ["exponential", [1, 2, 4, 8, 16, 32]],
    ["fibonacci", [1, 1, 2, 3, 5, 8]],
  ] as const
) {
  const make = Backoff[name];

  Deno.test(`Backoff.${name} gives its series, as often as asked`, () => {
    const delays = make({ base: 7 });
    assertEquals(first(delays), factors.map((n) => n * 7));
    assertEquals(first(delays), factors.map((n) => n * 7));
    assertEquals(first(make()), factors.map((n) => n * 100));
  });

  Deno.test(`Backoff.${name} keeps to max for ever, and never gives NaN`, () => {
    assertEquals(
      first(make({ max: 250 })),
      factors.map((n) => Math.min(n * 100, 250)),
    );
    assertEquals(first(make({ max: 50 }), 2_000).at(-1), 50);
    assertEquals(first(make({ base: 0 }), 2_000).at(-1), 0);
    assertEquals(
      first(make({ base: Infinity, jitter: true })).at(-1),
      Infinity,
    );
  });

  Deno.test(`Backoff.${name} refuses bad options at once`, () => {
    const refuses = (options: unknown, need: string, shown: string) =>
      assertMisuse(
        () => make(options as never),
        `Backoff.${name}`,
        need,
        shown,
      );
    refuses(5, "an options object", "5");
    refuses({ base: -1 }, '"base" to be a number from 0 to Infinity', "-1");
    refuses({ max: NaN }, '"max" to be a number from 0 to Infinity', "NaN");
    for (const jitter of [-0.1, 1.1, NaN, null]) {
      refuses(
        { jitter },
        '"jitter" to be a boolean or a number from 0 to 1',
        `${jitter}`,
      );
    }
  });
}

Deno.test("Backoff takes a random share off each delay, after max", () =>
  withRandom(0.25, () => {
    const delays = (jitter: boolean | number) =>
      first(Backoff.exponential({ base: 80, max: 200, jitter }), 3);
    assertEquals([true, 1].map(delays), [[60, 120, 150], [60, 120, 150]]);
    assertEquals(delays(0.5), [70, 140, 175]);
    assertEquals([false, 0].map(delays), [[80, 160, 200], [80, 160, 200]]);
  }));
