import { assertEquals } from "@std/assert";
import { None, Option, Options, Some } from "@turnout/core";
import * as R from "ramda";

Deno.test("maybe-not: gaps in a list are skipped", () => {
  const rainfall = [4, null, 0, undefined, 8].map(Option.from);
  assertEquals(Options.compact(rainfall), [4, 0, 8]);
  assertEquals(
    rainfall.reduce((sum, day) => day.map((mm) => sum + mm).unwrapOr(sum), 0),
    12,
  );
});

Deno.test("maybe-not: just and nothing share a type", () => {
  const frosty = (low: Option<number>) => low.map((c) => c < 0).unwrapOr(false);
  assertEquals([Some(-2), Some(5), None].map(frosty), [true, false, false]);
  assertEquals([Option(""), Option([]), Option(0)], [
    Some(""),
    Some([]),
    Some(0),
  ]);
});

Deno.test("maybe-not: sequence joins a value and a function", () => {
  const convert = (mm: Option<number>, unit: Option<(mm: number) => string>) =>
    Options.all([mm, unit]).map(([amount, show]) => show(amount));
  assertEquals(convert(Some(30), Some((mm) => `${mm / 10} cm`)), Some("3 cm"));
  assertEquals(convert(Some(30), None), None);
});

Deno.test("maybe-not: each field of a record becomes an Option", () => {
  const station = { wind: 12, snow: null };
  const fields = Object.entries(station).map(([k, v]) => [k, Option(v)]);
  assertEquals(Object.fromEntries(fields), { wind: Some(12), snow: None });
});

Deno.test("maybe-not: Ramda works through Fantasy Land", () => {
  // Ramda's typings take an Option for neither a functor nor a monad.
  const { map, chain, ap } = R as unknown as Record<
    string,
    (...args: unknown[]) => unknown
  >;
  assertEquals(map(Math.sqrt, Some(9)), Some(3));
  assertEquals(map(Math.sqrt, None), None);
  assertEquals(chain(Option.fromCoercible, Some(0)), None);
  assertEquals(ap(Some(Math.sqrt), Some(9)), Some(3));
  assertEquals(R.equals(Some(9), Some(9)), true);
  assertEquals(Option["fantasy-land/of"](9), Some(9));
});
