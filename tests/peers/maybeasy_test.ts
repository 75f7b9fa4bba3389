import { assertEquals } from "@std/assert";
import { None, Option, Options, Some } from "@turnout/core";
import { expectType } from "../types/helpers.ts";

const GRAMS = new Map([["flour", 500], ["water", 350], ["salt", 10]]);
const grams = (item: string) => Option(GRAMS.get(item));

Deno.test("maybeasy: map, andThen, filter and exists", () => {
  const halve = (n: number) => n >= 20 ? Some(n / 2) : None;
  assertEquals(grams("flour").map((n) => n / 1000), Some(0.5));
  assertEquals(["flour", "salt", "rye"].map((i) => grams(i).andThen(halve)), [
    Some(250),
    None,
    None,
  ]);
  assertEquals(grams("flour").filter((n) => n > 100), Some(500));
  assertEquals(grams("salt").filter((n) => n > 100), None);
  assertEquals(
    ["flour", "salt", "rye"].map((i) => grams(i).isSomeAnd((n) => n > 100)),
    [true, false, false],
  );
});

Deno.test("maybeasy: assign is a record, or a block when steps depend", () => {
  assertEquals(
    Options.all({ flour: grams("flour"), salt: grams("salt") }),
    Some({ flour: 500, salt: 10 }),
  );
  const dough = (grain: string) =>
    Option.gen(function* () {
      const flour = yield* grams(grain);
      const water = yield* grams("water").filter((n) => n < flour);
      return Some({ flour, water });
    });
  expectType(dough("rye")).toBe<Option<{ flour: number; water: number }>>();
  assertEquals(dough("flour"), Some({ flour: 500, water: 350 }));
  assertEquals([dough("rye"), dough("salt")], [None, None]);
});

Deno.test("maybeasy: fallbacks and side effects", () => {
  const notes: unknown[] = [];
  const weigh = (item: string) =>
    grams(item).inspect((n) => notes.push(n)).inspectNone(() =>
      notes.push(item)
    );
  assertEquals(weigh("salt").unwrapOr(0), 10);
  assertEquals(weigh("rye").unwrapOrElse(() => 0), 0);
  assertEquals(notes, [10, "rye"]);
});

Deno.test("maybeasy: ap, sequence and traverse", () => {
  const triple = Some((n: number) => n * 3);
  assertEquals(Option.apply(triple, grams("salt")), Some(30));
  assertEquals(Option.apply(triple, grams("rye")), None);
  assertEquals(Option.apply(None, grams("salt")), None);
  assertEquals(Options.all(["salt", "water"].map(grams)), Some([10, 350]));
  assertEquals(Options.all(["salt", "rye"].map(grams)), None);
  assertEquals(Options.traverse(["salt", "water"], grams), Some([10, 350]));
  assertEquals(Options.traverse(["salt", "rye"], grams), None);
});

Deno.test("maybeasy: a parser that throws gives an Option", () => {
  const parse = Option.liftFallible(JSON.parse);
  const oven = (card: string) => parse(card).map((c) => c.oven).unwrapOr(180);
  assertEquals(['{"oven":230}', "{}", "hot"].map(oven), [230, 180, 180]);
});
