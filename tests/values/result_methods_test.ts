import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import {
  Err,
  None,
  Ok,
  panic,
  Result,
  Some,
  UnknownError,
} from "@turnout/core";
import {
  assertBug,
  assertPanics,
  bug,
  crash,
  loose,
  needs,
  spy,
  unreachable,
} from "../common/helpers.ts";

const ok = Ok(2) as Result<number, string>;
const err = Err("e") as Result<number, string>;

Deno.test("Result has plain own fields", () => {
  assertEquals(Object.entries(ok), [["ok", true], ["value", 2]]);
  assertEquals(Object.entries(err), [["ok", false], ["error", "e"]]);
});

Deno.test("Result.isOk, isErr and isOkAnd tell the variant", () => {
  assertEquals([ok.isOk(), ok.isErr(), err.isOk(), err.isErr()], [
    true,
    false,
    false,
    true,
  ]);
  assertEquals(ok.isOkAnd((n) => n), true);
  assertEquals(ok.isOkAnd((n) => n - 2), false);
  assertEquals(err.isOkAnd(unreachable), false);
});

Deno.test("Result.map and mapErr transform their own side", () => {
  assertEquals(ok.map((n) => n + 1), Ok(3));
  assertEquals(ok.map(() => null), Ok(null));
  assertStrictEquals(err.map(unreachable), err);
  assertEquals(err.mapErr((e) => e + "!"), Err("e!"));
  assertStrictEquals(ok.mapErr(unreachable), ok);
});

Deno.test("Result.mapEach maps any iterable to an array", () => {
  assertEquals(Ok(new Set("ab")).mapEach((s, i) => s + i), Ok(["a0", "b1"]));
  assertStrictEquals(loose(err).mapEach(unreachable), err);
  assertPanics(
    () => loose(Ok(ok)).mapEach(String),
    needs("mapEach", "an iterable", "Ok(2)"),
  );
});

Deno.test("Result.tryMap turns an exception into an error", () => {
  assertEquals(ok.tryMap((n) => n + 1, unreachable), Ok(3));
  assertStrictEquals(loose(err).tryMap(unreachable), err);
  assertEquals(
    loose(ok).tryMap(crash, (thrown: unknown) => [thrown]),
    Err([bug]),
  );
  const { error } = loose(ok).tryMap(crash);
  assertInstanceOf(error, UnknownError);
  assertStrictEquals(error.cause, bug);
});

Deno.test("Result.tryMap catches no Panic, promise or bug of errMap", () => {
  assertPanics(() => loose(ok).tryMap(() => panic("Broken"), String), "Broken");
  assertPanics(
    () => loose(ok).tryMap(() => Promise.reject(bug)),
    needs("tryMap", "a sync function (use Task.of)", "[object Promise]"),
  );
  assertBug(() => loose(ok).tryMap(() => JSON.parse("{"), crash));
});

Deno.test("Result.filter fails a value that does not pass", () => {
  assertStrictEquals(ok.filter((n) => n === 2, unreachable), ok);
  assertEquals<unknown>(ok.filter((n) => n === 3, (n) => [n]), Err([2]));
  assertStrictEquals(err.filter(unreachable, unreachable), err);
  assertBug(() => ok.filter(() => false, crash));
});

Deno.test("Result.andThen and orElse replace their own side", () => {
  assertEquals(ok.andThen((n) => Ok(n + 1)), Ok(3));
  assertEquals(ok.andThen((n) => Err(`${n}`)), Err("2"));
  assertStrictEquals(err.andThen(unreachable), err);
  assertEquals(err.orElse((e) => Ok(e)), Ok("e"));
  assertEquals(err.orElse((e) => Err(e + "!")), Err("e!"));
  assertStrictEquals(ok.orElse(unreachable), ok);
});

Deno.test("Result.andEnsure keeps the value and orEnsure the error", () => {
  assertStrictEquals(ok.andEnsure(() => Ok("other")), ok);
  assertEquals(ok.andEnsure((n) => Err(`${n}`)), Err("2"));
  assertStrictEquals(err.andEnsure(unreachable), err);
  assertEquals(err.orEnsure((e) => Ok(e)), Ok("e"));
  assertStrictEquals(err.orEnsure(() => Err("other")), err);
  assertStrictEquals(ok.orEnsure(unreachable), ok);
});

Deno.test("Result.and, or and zip follow their truth tables", () => {
  const [ok2, err2] = [ok.map(() => 3), err.mapErr(() => "f")];
  const pairs = [[ok, ok2], [ok, err2], [err, ok2], [err, err2]];
  assertEquals(pairs.map(([a, b]) => a.and(b)), [ok2, err2, err, err]);
  assertEquals(pairs.map(([a, b]) => a.or(b)), [ok, ok, ok2, err2]);
  assertEquals<unknown>(pairs.map(([a, b]) => a.zip(b)), [
    Ok([2, 3]),
    err2,
    err,
    err,
  ]);
});

Deno.test("Result.flatten removes one level", () => {
  assertEquals(Ok(Ok(ok)).flatten(), Ok(ok));
  assertStrictEquals(Ok(err).flatten(), err);
  assertEquals(Err(ok).flatten(), Err(ok));
  assertPanics(() => loose(ok).flatten(), needs("flatten", "a Result", "2"));
});

Deno.test("Result.inspect and inspectErr look and change nothing", () => {
  const look = spy("ignored");
  assertStrictEquals(ok.inspect(look).inspectErr(unreachable), ok);
  assertStrictEquals(err.inspect(unreachable).inspectErr(look), err);
  assertEquals(look.calls, [[2], ["e"]]);
});

Deno.test("Result.match calls the arm of the variant", () => {
  assertEquals(ok.match({ Ok: (n) => n + 1, Err: unreachable }), 3);
  assertEquals(err.match({ Ok: unreachable, Err: (e) => e + "!" }), "e!");
  assertPanics(() => loose(ok).match({}), needs("match", "the arm Ok", "{}"));
  assertPanics(() => loose(err).match({}), needs("match", "the arm Err", "{}"));
});

Deno.test("Result.unwrap, expect and unwrapErr panic with the payload as cause", () => {
  assertEquals([ok.unwrap(), ok.expect("No port"), err.unwrapErr()], [
    2,
    2,
    "e",
  ]);
  assertEquals([
    assertPanics(() => err.unwrap(), needs("unwrap", "a value", 'Err("e")'))
      .cause,
    assertPanics(() => err.expect("No port"), 'No port: received Err("e")')
      .cause,
    assertPanics(() => ok.unwrapErr(), needs("unwrapErr", "an error", "Ok(2)"))
      .cause,
  ], ["e", "e", 2]);
});

Deno.test("Result.unwrap sums up a circular or BigInt error", () => {
  const loop = loose({ size: 1n });
  loop.self = loop;
  const thrown = assertPanics(
    () => Err(loop).unwrap(),
    needs("unwrap", "a value", 'Err({"size":"1","self":"[Circular]"})'),
  );
  assertStrictEquals(thrown.cause, loop);
  assertPanics(() => Err(1n).unwrap(), needs("unwrap", "a value", "Err(1n)"));
});

Deno.test("Result.unwrapOr and unwrapOrElse fall back on a failure", () => {
  assertEquals([ok.unwrapOr(9), err.unwrapOr(9)], [2, 9]);
  assertEquals(
    [ok.unwrapOrElse(unreachable), err.unwrapOrElse((e) => e + "!")],
    [2, "e!"],
  );
});

Deno.test("Result.orThrow throws the error itself, or its mapping", () => {
  assertEquals([ok.orThrow(), ok.orThrow(unreachable)], [2, 2]);
  assertBug(() => Err(bug).orThrow());
  assertBug(() => err.orThrow((e) => e + "!"), "e!");
});

Deno.test("Result.toOption drops the error", () => {
  assertEquals([ok.toOption(), err.toOption(), Ok(null).toOption()], [
    Some(2),
    None,
    None,
  ]);
});

Deno.test("Result.into passes the Result itself", () => {
  assertEquals([ok.into((r) => [r]), err.into((r) => [r])], [[ok], [err]]);
});

Deno.test("Result.equals compares variant and payload", () => {
  assertEquals([ok.equals(Ok(2)), err.equals(Err("e"))], [true, true]);
  for (
    const other of [Ok(3), Err(2), Some(2), { ok: true, value: 2 }, undefined]
  ) {
    assertEquals(ok.equals(loose(other)), false);
  }
  assertEquals([
    err.equals(Err("f")),
    err.equals(Ok("e")),
    Ok(0).equals(Ok(-0)),
  ], [false, false, false]);
  assertEquals(err.equals(Err("e!"), (a, b) => `${a}!` === b), true);
});

Deno.test("Result answers to the Fantasy Land names", () => {
  assertEquals(ok["fantasy-land/map"]((n) => n + 1), Ok(3));
  assertEquals(ok["fantasy-land/chain"]((n) => Ok(n + 1)), Ok(3));
  assertEquals(ok["fantasy-land/ap"](Ok((n: number) => n + 1)), Ok(3));
  assertEquals([
    ok["fantasy-land/equals"](Ok(2)),
    ok["fantasy-land/equals"](err),
  ], [true, false]);
  assertEquals(loose(err).constructor["fantasy-land/of"](1), Ok(1));
  assertEquals(Result["fantasy-land/of"](1), Ok(1));
});

const ON_OK = [
  "isOkAnd",
  "map",
  "mapEach",
  "filter",
  "andThen",
  "andEnsure",
  "inspect",
  "into",
];
const ON_ERR = [
  "mapErr",
  "orElse",
  "orEnsure",
  "inspectErr",
  "unwrapOrElse",
  "orThrow",
];

Deno.test("Result methods let the exception of a callback through", () => {
  for (const name of ON_OK) {
    assertBug(() => loose(Ok([1]))[name](crash, String));
  }
  for (const name of ON_ERR) assertBug(() => loose(err)[name](crash));
});

Deno.test("Result methods refuse a bad argument on either variant", () => {
  for (const result of [ok, err].map(loose)) {
    for (const name of [...ON_OK, ...ON_ERR, "tryMap"]) {
      assertPanics(
        () => result[name](5, String),
        needs(name, "a function", "5"),
      );
    }
    for (const name of ["filter", "tryMap", "equals"]) {
      assertPanics(
        () => result[name](String, 6),
        needs(name, "a function", "6"),
      );
    }
    for (const name of ["and", "or", "zip"]) {
      assertPanics(() => result[name](None), needs(name, "a Result", "None"));
    }
  }
});

Deno.test("Result methods refuse a callback that gives no Result", () => {
  for (
    const [result, name] of [[ok, "andThen"], [ok, "andEnsure"], [
      err,
      "orElse",
    ], [err, "orEnsure"]] as const
  ) {
    const thrown = assertPanics(
      () => loose(result)[name](() => 5),
      needs(name, "a Result", "5"),
    );
    assertEquals(thrown.cause, 5);
  }
});

Deno.test("Result.required fails with what onAbsent gives, and only then calls it", () => {
  const onAbsent = spy("Absent");
  for (const absent of [null, undefined, None]) {
    assertEquals<unknown>(Ok(absent).required(onAbsent), Err("Absent"));
  }
  assertEquals(onAbsent.calls, [[], [], []]);
  assertEquals(Ok(0).required(unreachable), Ok(0));
  assertEquals(Ok(Some(0)).required(unreachable), Ok(0));
  assertStrictEquals(err.required(unreachable), err);
  assertBug(() => Ok(null).required(crash));
  assertPanics(
    () => err.required(loose(5)),
    needs("required", "a function", "5"),
  );
});

Deno.test("Result.toTuple gives the value first and the error second", () => {
  assertEquals([ok.toTuple(), err.toTuple()], [[2, undefined], [
    undefined,
    "e",
  ]]);
});
