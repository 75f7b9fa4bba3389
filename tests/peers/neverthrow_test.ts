import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertThrows,
} from "@std/assert";
import {
  asInfallible,
  Err,
  Ok,
  Panic,
  Result,
  Results,
  Task,
  Tasks,
  UnknownError,
} from "@turnout/core";
import { assertErr, assertOk } from "@turnout/core/testing";
import { expectType } from "../types/helpers.ts";

const weigh = (grams: number): Result<number, "TooHeavy"> =>
  grams <= 750 ? Ok(grams) : Err("TooHeavy");
const frank = (grams: number): Task<string, "NoInk"> =>
  grams < 500 ? Task.succeed(`${grams} g`) : Task.fail("NoInk");
const jam = (): never => {
  throw new RangeError("Jam");
};

Deno.test("neverthrow: a sync chain", () => {
  const letter = weigh(20);
  assert(letter.isOk());
  assertEquals(letter.value, 20);
  assert(weigh(900).isErr());
  // @ts-expect-error Err needs an argument
  assertEquals([Ok().value, Err().error], [undefined, undefined]);

  const boxed = (grams: number) =>
    weigh(grams).map((g) => g + 100).andThen(weigh);
  assertEquals(boxed(20).unwrapOr(0), 120);
  assertEquals(boxed(700).mapErr((why) => why.length), Err(8));
  assertEquals(boxed(700).orElse(() => weigh(0)), Ok(0));
  assertEquals(boxed(700).match({ Ok: () => "post", Err: () => "van" }), "van");
  assertEquals(Ok(weigh(20)).flatten(), Ok(20));
  assertEquals(Ok(weigh(20)).andThen((inner) => inner), Ok(20));
});

Deno.test("neverthrow: tees ignore a returned Err, but not a throw", async () => {
  const seen: unknown[] = [];
  const record = (event: unknown) => Err(seen.push(event));
  assertEquals(weigh(20).inspect(record).inspectErr(record), Ok(20));
  assertEquals(
    await frank(600).inspect(record).inspectErr(record),
    Err("NoInk"),
  );
  assertEquals(seen, [20, "NoInk"]);

  assertThrows(() => weigh(20).inspect(jam), RangeError);
  await assertRejects(() => frank(20).inspect(jam), RangeError);
  assertEquals(weigh(20).inspect(Result.liftFallible(jam)), Ok(20));
});

Deno.test("neverthrow: andThrough keeps the value", async () => {
  assertEquals(weigh(20).andEnsure((g) => weigh(g * 2)), Ok(20));
  assertEquals(weigh(700).andEnsure((g) => weigh(g * 2)), Err("TooHeavy"));
  assertEquals(await weigh(20).into(Task.of).andEnsure(frank), Ok(20));
  assertEquals(await weigh(600).into(Task.of).andEnsure(frank), Err("NoInk"));
});

Deno.test("neverthrow: an async chain", async () => {
  const send = (grams: number) =>
    weigh(grams).into(Task.of).map((g) => Promise.resolve(g + 5)).andThen(
      frank,
    );
  expectType(send(20)).toBe<Task<string, "TooHeavy" | "NoInk">>();
  assertEquals(await send(20), Ok("25 g"));
  assertEquals(
    await send(600).mapErr((e) => Promise.resolve(e.length)),
    Err(5),
  );
  assertEquals(await send(900).orElse(() => frank(1)), Ok("1 g"));
  assertEquals(await send(900).unwrapOr("unsent"), "unsent");
  assertEquals(
    await send(900).match({ Ok: () => "", Err: (e) => e }),
    "TooHeavy",
  );
  assertEquals(await Task.of(Promise.resolve(weigh(20))), Ok(20));
  assertEquals(await send(20).then((result) => result.ok), true);
});

Deno.test("neverthrow: throwing functions and promises", async () => {
  assertEquals(
    Result.liftFallible(decodeURI, () => "Smudged")("%"),
    Err("Smudged"),
  );
  const error = Result.liftFallible(decodeURI)("%").unwrapErr();
  assertInstanceOf(error, UnknownError);
  assertInstanceOf(error.cause, URIError);

  const sort = (bin: number): Promise<number> =>
    bin ? Promise.resolve(bin) : jam();
  const trySort = Task.liftFallible(sort, () => "Jammed");
  assertEquals([await trySort(2), await trySort(0)], [Ok(2), Err("Jammed")]);
  assertEquals(
    await Task.fromPromise(Promise.reject(1), () => "Lost"),
    Err("Lost"),
  );

  expectType(Task.fromPromise(sort(2), asInfallible)).toBe<
    Task<number, never>
  >();
  assertEquals(await Task.fromPromise(sort(2), asInfallible), Ok(2));
  await assertRejects(
    () => Task.fromPromise(Promise.reject(1), asInfallible),
    Panic,
  );
});

Deno.test("neverthrow: combine and combineWithAllErrors", async () => {
  expectType(Results.all([weigh(1), Ok("first class")]))
    .toBe<Result<[number, string], "TooHeavy">>();
  assertEquals(Results.all([1, 2].map(weigh)), Ok([1, 2]));
  assertEquals(Results.all([1, 800].map(weigh)), Err("TooHeavy"));
  assertEquals(Results.validate([800, 1, 900].map(weigh)).unwrapErr(), [
    "TooHeavy",
    "TooHeavy",
  ]);
  assertEquals(await Tasks.all([weigh(1), frank(2)]).unwrap(), [1, "2 g"]);
  assertEquals(await Tasks.validate([weigh(800), frank(600)]).unwrapErr(), [
    "TooHeavy",
    "NoInk",
  ]);

  const { task: pending } = Task.deferred();
  assertEquals(await Tasks.all([pending, frank(600)]), Err("NoInk"));
});

Deno.test("neverthrow: safeTry is a block", async () => {
  const pair = (a: number, b: number) =>
    Result.gen(function* () {
      return Ok((yield* weigh(a)) + (yield* weigh(b)));
    });
  assertEquals([pair(1, 2), pair(1, 800)], [Ok(3), Err("TooHeavy")]);

  const post = (grams: number) =>
    Task.gen(async function* () {
      const weight = yield* await Promise.resolve(weigh(grams));
      return Ok(yield* frank(weight));
    });
  expectType(post(1)).toBe<Task<string, "TooHeavy" | "NoInk">>();
  assertEquals([await post(1), await post(600)], [Ok("1 g"), Err("NoInk")]);
});

Deno.test("neverthrow: unwrapping in tests", () => {
  assertEquals([weigh(1).unwrap(), weigh(800).unwrapErr()], [1, "TooHeavy"]);
  const panic = assertThrows(() => weigh(800).unwrap(), Panic);
  assertEquals(panic.cause, "TooHeavy");
  assert(panic.stack);

  const [light, heavy] = [weigh(1), weigh(800)];
  assertOk(light);
  assertErr(heavy);
  assertEquals([light.value, heavy.error], [1, "TooHeavy"]);
});
