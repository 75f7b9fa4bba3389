import { assertEquals, assertThrows } from "@std/assert";
import { Err, None, Option, Options, Panic, Some, Task } from "@turnout/core";
import { expectType } from "../types/helpers.ts";

const OPENING: Record<string, string | undefined> = { mon: "09:30" };
const opens = (day: string) => Option(OPENING[day]);

Deno.test("MaybeTyped: map, tap and flatMap", () => {
  const seen: string[] = [];
  const hour = (day: string) =>
    opens(day)
      .inspect((time) => seen.push(time))
      .map((time) => Number(time.slice(0, 2)))
      .andThen((hour) => hour < 12 ? Some(hour) : None);
  assertEquals([hour("mon"), hour("sun")], [Some(9), None]);
  assertEquals(seen, ["09:30"]);
  assertEquals(opens("mon").map(() => undefined), None);
});

Deno.test("MaybeTyped: fallbacks by value and by function", () => {
  assertEquals(opens("sun").or(opens("mon")), Some("09:30"));
  assertEquals(
    opens("sun").orElse(() => opens("sat")).orElse(() => opens("mon")),
    Some("09:30"),
  );
  assertEquals(opens("sun").unwrapOr("closed"), "closed");
  assertEquals(opens("sun").unwrapOrElse(() => "closed"), "closed");
});

Deno.test("MaybeTyped: expect, caseOf and asNullable", () => {
  assertEquals(opens("mon").expect("Open on Monday"), "09:30");
  assertThrows(() => opens("sun").expect("Shut"), Panic, "Shut");
  const sign = (day: string) =>
    opens(day).match({ Some: (time) => `From ${time}`, None: () => "Shut" });
  assertEquals([sign("mon"), sign("sun")], ["From 09:30", "Shut"]);
  assertEquals(opens("mon").toNullable(), "09:30");
  assertEquals(opens("sun").toNullable(), null);
  assertEquals(opens("sun").toUndefined(), undefined);
});

Deno.test("MaybeTyped: join combines two values", () => {
  const span = (closes: Option<string>) =>
    opens("mon").zip(closes).map(([from, to]) => `${from}-${to}`);
  assertEquals(span(Some("17:00")), Some("09:30-17:00"));
  assertEquals(span(None), None);
});

Deno.test("MaybeTyped: maybeT over an array is an array of Options", () => {
  const visitors = [40, null, 25, undefined].map(Option.from);
  expectType(visitors).toBe<Option<number>[]>();
  assertEquals(visitors.map((day) => day.map((n) => n / 5).toNullable()), [
    8,
    null,
    5,
    null,
  ]);
  assertEquals(visitors.map((day) => day.unwrapOr(0)), [40, 0, 25, 0]);
  assertEquals(
    visitors.map((day) => day.match({ Some: () => "x", None: () => "-" })),
    ["x", "-", "x", "-"],
  );
});

Deno.test("MaybeTyped: maybeT over a promise is a Task that can be None", async () => {
  const ask = (day: string) =>
    Task.fromPromise(Promise.resolve(OPENING[day])).required();
  assertEquals(await ask("sun"), Err(None));
  const minute = (day: string) =>
    ask(day).map((time) => time.slice(3)).unwrapOrElse(() => "--");
  const days = Options.compact(["mon", null, "sun"].map(Option.from));
  assertEquals(await Promise.all(days.map(minute)), ["30", "--"]);
  assertEquals((await ask("sun").toOption()).toNullable(), null);
  expectType(ask("mon").toOption()).toBe<Promise<Option<string>>>();
});
