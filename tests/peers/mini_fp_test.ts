import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  asInfallible,
  Err,
  None,
  Ok,
  Option,
  Options,
  Panic,
  Result,
  Results,
  Some,
  Task,
  Tasks,
} from "@turnout/core";
import { expectType } from "../types/helpers.ts";

const PITCHES = new Map([["oak", { hookup: { amps: 16 } }], ["elm", {
  hookup: null,
}]]);
const pitch = (name: string) => Option(PITCHES.get(name));
const nights = (n: number): Result<number, string> =>
  n >= 1 ? Ok(n) : Err("too short");
const later = <T>(value: T) => Promise.resolve(value);

Deno.test("mini-fp: Option is made, chained and opened", () => {
  // @ts-expect-error Some takes no undefined
  assertThrows(() => Some(undefined), Panic);
  assertEquals([-1, 3].map((n) => Option(n).filter((n) => n >= 0)), [
    None,
    Some(3),
  ]);
  const amps = (name: string) =>
    pitch(name).andThen((p) => Option(p.hookup)).map((h) => h.amps);
  assert(amps("oak").isSome() && amps("elm").isNone() && amps("ash").isNone());
  assertEquals(amps("oak").match({ Some: String, None: () => "off" }), "16");
  assertEquals(amps("elm").unwrapOr(0), 0);
  assertEquals(amps("elm").unwrapOrElse(() => 6), 6);
  assertEquals(amps("oak").unwrap(), 16);
  assertThrows(() => amps("elm").unwrap(), Panic);
});

Deno.test("mini-fp: an async Option is a Task that can be None", async () => {
  assertEquals(await later<string | null>(null).then(Option.from), None);
  assertEquals(await Task.fromPromise(later(null)).required(), Err(None));

  const supply = (name?: string) =>
    Option(name).okOr(None).into(Task.of)
      .map((name) => later(pitch(name))).required()
      .map((found) => later(found.hookup)).required()
      .map(({ amps }) => later(amps * 230));
  expectType(supply()).toBe<Task<number, None>>();
  assertEquals(await supply("oak").toOption(), Some(3680));
  assertEquals(await supply("elm").unwrapOrElse(() => later(0)), 0);
  assertEquals(await supply().unwrapOr(later(0)), 0);
  assertEquals(
    await supply("ash").match({ Ok: () => later(200), Err: () => later(404) }),
    404,
  );
});

Deno.test("mini-fp: Either works on both sides", () => {
  assert(nights(2).isOk() && nights(0).isErr());
  assertEquals(nights(2).map((n) => n - 1).andThen(nights), Ok(1));
  assertEquals(nights(0).mapErr((why) => ({ why })), Err({ why: "too short" }));
  assertEquals(nights(0).orElse(() => nights(1)), Ok(1));
  assertEquals(nights(0).match({ Ok: () => 201, Err: () => 422 }), 422);
  assertEquals([nights(2).unwrap(), nights(0).unwrapErr()], [2, "too short"]);
  assertThrows(() => nights(2).unwrapErr(), Panic);
  assertEquals(Ok(null).value, null);
  expectType(Ok()).toBe<Ok<void>>();
  assertEquals(Ok().map(() => "checked out"), Ok("checked out"));
});

Deno.test("mini-fp: an async Either is a Task", async () => {
  const reserve = async (n: number) =>
    await later(n > 14 ? Err("full") : Ok(n));
  const book = (n: number) =>
    nights(n).into(Task.of)
      .andThen(reserve)
      .andThen((n) => Task.of(reserve(n + 1)))
      .map((n) => later(n * 20))
      .mapErr((why) => later(why.toUpperCase()));
  assertEquals(await book(2), Ok(60));
  assertEquals(await book(14), Err("FULL"));
  assertEquals(await book(0).orElse(() => reserve(1)), Ok(1));
  assertEquals(await book(0).orElse(() => Task.fail("shut")), Err("shut"));
  assertEquals(await Task.succeed(1).andThen(() => later(Ok(2))), Ok(2));
  assertEquals(await book(0).match({ Ok: later, Err: later }), "TOO SHORT");
});

Deno.test("mini-fp: Try is a Result or a Task of a call", async () => {
  const rules = (text: string) => Result.fromFallible(() => JSON.parse(text));
  assert(rules("[]").isOk() && rules("[").isErr());
  assertEquals(
    rules("[").unwrapOrElse((e) => e.cause instanceof SyntaxError),
    true,
  );
  assertEquals(await rules("[").into(Task.of).unwrapOrElse(() => later(0)), 0);

  const forecast = Task.fromFallible(() => Promise.reject("offline"));
  assert((await forecast).isErr());
  assertEquals(await forecast.unwrapOrElse((e) => later(e.cause)), "offline");
});

Deno.test("mini-fp: Validate collects every error", async () => {
  const party = (size: number): Result<number, string[]> =>
    size > 8 ? Err(["too many", "needs two pitches"]) : Ok(size);
  const plate = (text: string): Result<string, string[]> =>
    text ? Ok(text) : Err(["no plate"]);
  const form = (size: number, text: string) =>
    Results.validate([party(size), plate(text)]).mapErr((all) => all.flat());
  assertEquals(form(2, "K9"), Ok([2, "K9"]));
  assertEquals(form(2, "K9").map(([first]) => first).andThen(party), Ok(2));
  assertEquals(form(9, "").unwrapErr(), [
    "too many",
    "needs two pitches",
    "no plate",
  ]);
  assertEquals(
    Results.validate({ stay: nights(0), car: plate("K9") }),
    Err({ stay: "too short" }),
  );
  assertEquals(
    await Tasks.validate([nights(0), later(nights(-1))]),
    Err(["too short", "too short"]),
  );
  assertEquals(
    await later([1, 0].map(nights)).then(Results.validate),
    Err(["too short"]),
  );
});

Deno.test("mini-fp: traversals", async () => {
  assertEquals(Options.all([Some(1), Some(2)]).unwrap(), [1, 2]);
  assertEquals(Options.all(["oak", "ash"].map(pitch)), None);
  assertEquals(Options.all([]).unwrap(), []);
  assertEquals(Results.all([1, 2].map(nights)), Ok([1, 2]));
  assertEquals(Results.traverse([1, 0], nights), Err("too short"));

  const opened = (options: Option<Promise<number>>[]) =>
    Options.all(options).okOr(None).into(Task.of).mapEach((p) => p).toOption();
  assertEquals(await opened([Some(later(1)), Some(later(2))]), Some([1, 2]));
  assertEquals(await opened([Some(later(1)), None]), None);

  const awaited = (results: Result<Promise<number>, string>[]) =>
    Tasks.all(results).mapEach((p) => p);
  expectType(awaited([])).toBe<Task<number[], string>>();
  assertEquals(await awaited([Ok(later(1)), Ok(later(2))]), Ok([1, 2]));
  assertEquals(await awaited([Ok(later(1)), Err("full")]), Err("full"));
});

Deno.test("mini-fp: settings fall back from one source to the next", async () => {
  const gate = (flags: { code?: string }, file: Promise<string | null>) =>
    Option(flags.code).okOr(None).into(Task.of)
      .orElse(() => Task.fromPromise(file, asInfallible).required())
      .unwrapOr("0000");
  assertEquals(await gate({ code: "1" }, later("2")), "1");
  assertEquals(await gate({}, later("2")), "2");
  assertEquals(await gate({}, later(null)), "0000");
});
