import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertThrows,
} from "@std/assert";
import { Err, None, Ok, Option, Result, Some, Task } from "@turnout/core";
import { expectType } from "../types/helpers.ts";

// No return type: the inferred union keeps its methods.
function pour(ml: number) {
  if (ml > 400) return Err("overflow");
  return Ok(ml);
}

const brew = async (ml: number) => await Promise.resolve(pour(ml));

Deno.test("failcraft: an Either narrows, chains and matches", () => {
  const cup = pour(200);
  assert(cup.isOk());
  assertEquals(cup.value, 200);
  assert(pour(500).isErr());

  const doubled = (ml: number) => pour(ml).map((n) => n * 2).andThen(pour);
  expectType(doubled(1)).toBe<Result<number, "overflow">>();
  assertEquals([100, 300].map((ml) => doubled(ml).unwrapOr(0)), [200, 0]);
  assertEquals(doubled(300).match({ Ok: String, Err: (e) => e }), "overflow");
});

Deno.test("failcraft: taps, throws and conversion of an Either", () => {
  const seen: unknown[] = [];
  const watched = (ml: number) =>
    pour(ml).inspect((n) => seen.push(n)).inspectErr((e) => seen.push(e));
  assertEquals([watched(50).toOption(), watched(500).toOption()], [
    Some(50),
    None,
  ]);
  assertEquals(seen, [50, "overflow"]);
  assertEquals(assertThrows(() => pour(500).orThrow()), "overflow");
  assertThrows(() => pour(500).orThrow((e) => new RangeError(e)), RangeError);
});

Deno.test("failcraft: an async chain is awaited once", async () => {
  const order = (ml: number) =>
    pour(ml).into(Task.of)
      .map((n) => Promise.resolve(n + 150))
      .andThen(brew)
      .map((n) => `${n} ml`);
  assertEquals(await order(100).unwrapOr("spilt"), "250 ml");
  assertEquals(await order(300).match({ Ok: () => 1, Err: () => 0 }), 0);
  await assertRejects(
    () => order(300).orThrow(() => new Error("Spilt")),
    Error,
  );

  const promise: Promise<Result<number, "overflow">> = Task.of(brew(90))
    .andThen((n) => brew(n * 2));
  assertEquals(await promise, Ok(180));
});

Deno.test("failcraft: a Maybe chains and converts", () => {
  const seen: string[] = [];
  const syrup = (name?: string) =>
    Option(name).map((s) => s.trim()).filter((s) => s !== "");
  assertEquals(syrup(" mint ").unwrapOr("plain"), "mint");
  assert(syrup(" ").isNone() && Option("").isSome());
  assertEquals(syrup("mint").andThen(syrup), Some("mint"));
  assertEquals(syrup().match({ Some: () => 1, None: () => 0 }), 0);
  assertEquals(syrup().toUndefined(), undefined);
  assertEquals(syrup().okOr("no syrup"), Err("no syrup"));
  assertThrows(() => syrup().okOr(new RangeError()).orThrow(), RangeError);
  syrup("mint").inspect((s) => seen.push(s)).inspectNone(() => seen.push("-"));
  assertEquals(seen, ["mint"]);
});

Deno.test("failcraft: an async Maybe is a Task that can be None", async () => {
  const usual = (card: number) =>
    Promise.resolve(card === 1 ? Some("mocha") : None);
  const drink = (card?: number) =>
    Option(card).okOr(None).into(Task.of).map(usual).required();
  expectType(drink()).toBe<Task<string, None>>();
  assertEquals(await drink(1).map((name) => name.length).unwrapOr(0), 5);
  assertEquals(await drink(2).toOption(), None);
  assertEquals(await drink().toOption(), None);
  assertEquals(
    await Task.succeed().map(() => usual(1)).required(),
    Ok("mocha"),
  );
  assertEquals(
    await Task.of(usual(2).then((found) => found.okOr(None))),
    Err(None),
  );
});

Deno.test("failcraft: trySync, tryAsync and attempt", async () => {
  const grind = (): number => {
    throw new RangeError("No beans");
  };
  const code = (e: unknown) => e instanceof RangeError ? "empty" : "broken";
  assertInstanceOf(Result.fromFallible(grind).unwrapErr().cause, RangeError);
  assertEquals(Result.fromFallible(grind, code), Err("empty"));
  assertEquals(await Task.fromFallible(() => Promise.resolve(18)), Ok(18));
  assertEquals(
    await Task.fromFallible(() => Promise.reject(new Error()), code),
    Err("broken"),
  );
});
