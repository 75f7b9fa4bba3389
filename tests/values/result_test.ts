import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import { runInNewContext } from "node:vm";
import {
  asInfallible,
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
  unhandled,
  unreachable,
} from "../common/helpers.ts";

const untyped = loose(Result);

Deno.test("Ok and Err have empty forms", () => {
  assertEquals(Object.entries(Ok()), [["ok", true], ["value", undefined]]);
  assertEquals([Ok.empty(), Err.empty()], [Ok({}), Err({})]);
});

Deno.test("Result gives Err for an Error of any realm", () => {
  for (
    const error of [
      bug,
      new DOMException("x"),
      runInNewContext("new TypeError()"),
    ]
  ) {
    assertStrictEquals(Result(error).unwrapErr(), error);
  }
  for (const value of [null, 0, { name: "Error", message: "" }]) {
    assertEquals<unknown>(Result(value), Ok(value));
  }
});

Deno.test("Result.is, isOk and isErr go by the brand", () => {
  const values = [Ok(1), Err(1), Some(1), { ok: true }, { ok: false }, null]
    .map(loose);
  assertEquals(values.map(Result.is), [true, true, false, false, false, false]);
  assertEquals(values.map(Result.isOk), [
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  assertEquals(values.map(Result.isErr), [
    false,
    true,
    false,
    false,
    false,
    false,
  ]);
});

Deno.test("Result.from and lift wrap a value and catch nothing", () => {
  assertEquals(Result.from(() => bug), Ok(bug));
  assertBug(() => untyped.from(crash));
  assertBug(untyped.lift(crash));
});

for (
  const [name, attempt] of Object.entries({
    "Result.fromFallible": untyped.fromFallible,
    "Result.liftFallible": (...args: unknown[]) =>
      untyped.liftFallible(...args)(),
  })
) {
  Deno.test(`${name} turns an exception into an error`, () => {
    assertEquals(attempt(() => 1, unreachable), Ok(1));
    assertEquals(attempt(crash, (thrown: unknown) => [thrown]), Err([bug]));
    const { error } = attempt(crash);
    assertInstanceOf(error, UnknownError);
    assertEquals([error.name, error.message], ["UnknownError", "A call threw"]);
    assertStrictEquals(error.cause, bug);
  });

  Deno.test(`${name} catches no Panic and no bug of errMap`, () => {
    assertPanics(() => attempt(() => panic("Broken"), String), "Broken");
    assertBug(() => attempt(() => JSON.parse("{"), crash));
    assertPanics(() => attempt(String, 6), needs(name, "a function", "6"));
    const thrown = assertPanics(
      () => attempt(crash, asInfallible),
      "Cannot go on as a function marked infallible threw: received Error: bug",
    );
    assertStrictEquals(thrown.cause, bug);
  });
}

Deno.test("Result.lift and liftFallible forward this and the arguments", () => {
  function add(this: { base: number }, a: number, b: number) {
    return this.base + a + b;
  }
  const object = { base: 1, a: Result.lift(add), b: Result.liftFallible(add) };
  assertEquals([object.a(2, 4), object.b(2, 4)], [Ok(7), Ok(7)]);
});

Deno.test("Result.lift and liftFallible wrap by ctor, whose bug is not caught", () => {
  const lifts = {
    lift: (ctor: unknown) => untyped.lift(Number, ctor),
    liftFallible: (ctor: unknown) =>
      untyped.liftFallible(Number, unreachable, ctor),
  };
  for (const [form, lift] of Object.entries(lifts)) {
    assertEquals(lift(Err)("1"), Err(1));
    assertBug(lift(crash));
    assertPanics(() => lift(6), needs(`Result.${form}`, "a function", "6"));
    assertPanics(lift(Some), needs(`Result.${form}`, "a Result", "Some(0)"));
  }
});

Deno.test("Result's sync forms refuse a promise, and name the Task form", async () => {
  const forms = {
    from: "fromFallible",
    fromFallible: "fromFallible",
    lift: "liftFallible",
    liftFallible: "liftFallible",
  };
  const reports = await unhandled(() => {
    for (const [form, advice] of Object.entries(forms)) {
      const name = `Result.${form}`;
      assertPanics(() => untyped[form](5), needs(name, "a function", "5"));
      for (
        const fn of [
          () => Promise.reject(bug),
          runInNewContext("async () => 1"),
        ]
      ) {
        assertPanics(
          () => untyped[form](fn)(),
          needs(
            name,
            `a sync function (use Task.${advice})`,
            "[object Promise]",
          ),
        );
      }
    }
  });
  assertEquals(reports, []);
});

Deno.test("Result.apply calls a function, whose failure goes first", () => {
  assertEquals(Result.apply(Ok((n: number) => n + 1), Ok(1)), Ok(2));
  assertEquals(Result.apply(Ok(unreachable), Err("argument")), Err("argument"));
  assertEquals(Result.apply(Err("fn"), Err("argument")), Err("fn"));
  assertPanics(
    () => untyped.apply(5, Ok()),
    needs("Result.apply", "a Result", "5"),
  );
  assertPanics(
    () => untyped.apply(Ok(), 6),
    needs("Result.apply", "a Result", "6"),
  );
});

Deno.test("Result.transpose swaps a Result and an Option", () => {
  assertEquals(Result.transpose(Ok(Some(1))), Some(Ok(1)));
  assertEquals(Result.transpose(Ok(None)), None);
  assertEquals(Result.transpose(Err("e")), Some(Err("e")));
  assertPanics(
    () => untyped.transpose(5),
    needs("Result.transpose", "a Result", "5"),
  );
  assertPanics(
    () => untyped.transpose(Ok(5)),
    needs("Result.transpose", "an Option", "5"),
  );
});
