import { assertEquals } from "@std/assert";
import { Ok, Option, Some } from "@turnout/core";
import { at, parseInteger, parseJson, parseNumber } from "@turnout/core/safe";
import fc from "fast-check";

const RUNS = { seed: 20_240_517, numRuns: 500 };

const anyInput = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."0123456789+-.eE") }),
  fc.tuple(fc.json(), fc.nat(40)).map(([text, end]) => text.slice(0, end)),
  fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
  }),
  fc.constantFrom<unknown>(Symbol(), () => {}),
) as fc.Arbitrary<string>;

Deno.test("parseJson gives a value or a DecodeError for any input", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      const result = parseJson(input);
      return result.ok || result.error.name === "DecodeError";
    }),
    RUNS,
  );
});

Deno.test("parseInteger gives a safe integer or None for any input", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      const parsed = parseInteger(input);
      return !parsed.some ||
        BigInt(parsed.value) === BigInt(input) &&
          Number.isSafeInteger(parsed.value);
    }),
    RUNS,
  );
});

Deno.test("parseNumber gives a finite number or None for any input", () => {
  fc.assert(
    fc.property(anyInput, (input) => {
      const parsed = parseNumber(input);
      return !parsed.some ||
        parsed.value === parseFloat(input) && Number.isFinite(parsed.value);
    }),
    RUNS,
  );
});

Deno.test("the parsers undo printing", () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) =>
    n + 0
  );
  fc.assert(
    fc.property(
      fc.maxSafeInteger(),
      finite,
      fc.json(),
      (integer, number, json) => {
        assertEquals(parseInteger(String(integer)), Some(integer));
        assertEquals(parseNumber(String(number)), Some(number));
        assertEquals(parseJson(`\uFEFF${json}`), Ok(JSON.parse(json)));
      },
    ),
    RUNS,
  );
});

Deno.test("at agrees with Array.at on every integer", () => {
  fc.assert(
    fc.property(
      fc.array(fc.option(fc.nat())),
      fc.integer({ min: -15, max: 15 }),
      (items, index) => {
        assertEquals(at(items, index), Option(items.at(index)));
      },
    ),
    RUNS,
  );
});
