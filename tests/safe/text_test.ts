import { assertEquals, assertThrows } from "@std/assert";
import { None, Panic, Some } from "@turnout/core";
import { matchPattern, parseInteger, parseNumber } from "@turnout/core/safe";
import { runInNewContext } from "node:vm";

const NO_NUMBERS = [
  "",
  " ",
  " 1",
  "1 ",
  "1\n",
  "\n1",
  "12px",
  "px12",
  "+",
  "-",
  ".",
  "+-1",
  "1,000",
  "1_000",
  "0x10",
  "0b1",
  "0o7",
  "1n",
  "1e",
  "e1",
  "1.2.3",
  "1e1.5",
  "NaN",
  "Infinity",
  "-Infinity",
  "１",
  "٣",
  null,
  undefined,
];

Deno.test("parseInteger reads signed decimal digits", () => {
  const cases = { "0": 0, "-0": 0, "42": 42, "+7": 7, "-7": -7, "010": 10 };
  for (const [text, value] of Object.entries(cases)) {
    assertEquals(Object.is(parseInteger(text).unwrap(), value), true, text);
  }
});

Deno.test("parseInteger refuses anything else", () => {
  for (const text of [...NO_NUMBERS, "1.5", "1.0", "1.", "1e3"]) {
    assertEquals(parseInteger(text), None, String(text));
  }
});

Deno.test("parseInteger refuses an unsafe integer", () => {
  assertEquals(parseInteger("9007199254740991"), Some(Number.MAX_SAFE_INTEGER));
  assertEquals(
    parseInteger("-9007199254740991"),
    Some(Number.MIN_SAFE_INTEGER),
  );
  assertEquals(parseInteger("9007199254740992"), None);
  assertEquals(parseInteger("-9007199254740993"), None);
});

Deno.test("parseNumber reads a sign, a fraction and an exponent", () => {
  const cases = {
    "0": 0,
    "-0": -0,
    "+12.25": 12.25,
    ".25": 0.25,
    "5.": 5,
    "1e3": 1000,
    "-2.5E-2": -0.025,
    "1e+21": 1e21,
    "1e-999": 0,
  };
  for (const [text, value] of Object.entries(cases)) {
    assertEquals(Object.is(parseNumber(text).unwrap(), value), true, text);
  }
});

Deno.test("parseNumber refuses anything else, and an overflow", () => {
  for (
    const text of [...NO_NUMBERS, "1e999", "-1e999", `${"1".repeat(1e6)}x`]
  ) {
    assertEquals(parseNumber(text), None);
  }
});

Deno.test("parseInteger and parseNumber do not coerce", () => {
  for (const value of [1, 1n, ["1"], true, Symbol(), { toString: () => "1" }]) {
    assertEquals(parseInteger(value as never), None);
    assertEquals(parseNumber(value as never), None);
  }
});

Deno.test("parseInteger takes no radix, so it suits Array.map", () => {
  assertEquals(["10", "10", "10"].map(parseInteger), [
    Some(10),
    Some(10),
    Some(10),
  ]);
});

Deno.test("matchPattern gives the match with its groups", () => {
  const match = matchPattern("on 2024-05", /(?<year>\d{4})-(\d\d)/).unwrap();
  assertEquals([...match], ["2024-05", "2024", "05"]);
  assertEquals([match.index, match.groups?.year], [3, "2024"]);
  assertEquals(matchPattern("", /^$/).get(0), Some(""));
  assertEquals(matchPattern("a", /b/), None);
});

Deno.test("matchPattern neither reads nor writes lastIndex", () => {
  for (
    const pattern of [
      /a(\d)/gi,
      /a(\d)/iy,
      /a(\d)/giy,
      /a(\d)/i,
      runInNewContext("/a(\\d)/gi"),
    ]
  ) {
    pattern.lastIndex = 2;
    for (let round = 0; round < 3; round++) {
      assertEquals(matchPattern("A1a2", pattern).get(1), Some("1"));
    }
    assertEquals(pattern.lastIndex, 2);
  }
});

Deno.test("matchPattern anchors a sticky pattern at the start", () => {
  assertEquals(matchPattern("ba", /a/y), None);
});

Deno.test("matchPattern panics on a wrong argument", () => {
  assertThrows(
    () => matchPattern(undefined as never, /undefined/),
    Panic,
    "Cannot call matchPattern as it needs a string: received undefined",
  );
  for (const pattern of ["a", null, {}]) {
    assertThrows(
      () => matchPattern("a", pattern as never),
      Panic,
      "Cannot call matchPattern as it needs a RegExp",
    );
  }
});
