import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertThrows,
} from "@std/assert";
import {
  Err,
  None,
  Ok,
  Option,
  Panic,
  Result,
  Some,
  Task,
  type UnknownError,
} from "@turnout/core";
import { expectType } from "../types/helpers.ts";

const host = (link?: string) =>
  Option(link).okOr(None)
    .map((text) => text.trim())
    .tryMap((text) => new URL(text).hostname || null)
    .required();

Deno.test("tryad: one chain ends in a value, nothing or an error", () => {
  expectType(host()).toBe<Result<string, None | UnknownError>>();
  const links = [" https://seeds.test/a ", undefined, "data:,", "seeds"];
  assertEquals(
    links.map((link) =>
      host(link).matchTag({
        Ok: (name) => name,
        None: () => "no host",
        Err: (error) => error.name,
      })
    ),
    ["seeds.test", "no host", "no host", "UnknownError"],
  );
});

Deno.test("tryad: a chain goes async and reaches into an array", async () => {
  const shelves = new Map([["herbs", '["Dill","Sage"]'], ["torn", "["]]);
  const read = async (shelf: string): Promise<string[] | null> =>
    JSON.parse(await Promise.resolve(shelves.get(shelf) ?? "null"));
  const withS = (shelf?: string) =>
    Option(shelf).okOr(None).into(Task.of)
      .tryMap(read)
      .required()
      .mapEach((seed) => seed.toLowerCase())
      .map((seeds) => seeds.filter((seed) => seed.startsWith("s")))
      .matchTag({
        Ok: (seeds) => seeds.join(),
        None: () => "bare",
        Err: () => "unreadable",
      });
  assertEquals(
    await Promise.all(["herbs", "roots", undefined, "torn"].map(withS)),
    ["sage", "bare", "bare", "unreadable"],
  );
});

Deno.test("tryad: constructors for falsy values and promises", async () => {
  assertEquals(Option(0).okOr(None), Ok(0));
  assertEquals(Option.fromCoercible(0).okOr(None), Err(None));
  const decode = (text: string) =>
    Option.fromCoercible(text).okOr(None).tryMap(decodeURI);
  assertEquals(decode("sweet%20pea"), Ok("sweet pea"));
  assertEquals(decode(""), Err(None));

  const stock = (count: number | null) =>
    Task.fromPromise(Promise.resolve(count));
  assertEquals(await stock(0).required(), Ok(0));
  assertEquals(await stock(null).required(), Err(None));
  assertEquals(await stock(0).map(Option.fromCoercible).required(), Err(None));
  assertEquals(await stock(4).map(Option.fromCoercible).required(), Ok(4));
});

Deno.test("tryad: an unknown value is sorted into the three states", () => {
  const state = (value: unknown) =>
    Result.is(value) &&
    (value.ok ? "value" : value.error === None ? "nothing" : "error");
  assertEquals([host("ftp://a.test"), host(), host("a"), 3].map(state), [
    "value",
    "nothing",
    "error",
    false,
  ]);
  const absent = (value: unknown) =>
    Result.is(value) && value.isErr() && Option.is(value.error);
  assertEquals([host(), host("a"), null].map(absent), [true, false, false]);
});

Deno.test("tryad: filter, flatMap, forEach and includes", () => {
  const bed = Option(["kale", "leek"]).okOr(None);
  assertEquals(bed.filter((rows) => rows.length > 2, () => None), Err(None));
  assertEquals(Ok("ftp://a.test").andThen(host), Ok("a.test"));
  assertEquals(
    bed.map((rows) => rows.flatMap((row) => [row, row])).unwrap().length,
    4,
  );

  const watered: string[] = [];
  void bed.inspect((rows) => rows.forEach((row) => watered.push(row)));
  assertEquals(watered, ["kale", "leek"]);

  assert(bed.isOkAnd((rows) => rows.includes("leek")));
  assert(host("ftp://a.test").equals(Ok("a.test")));
  assertFalse(host().equals(Ok("a.test")));
});

Deno.test("tryad: ways out of a chain", () => {
  assertEquals(host().orElse(() => Ok("local")), Ok("local"));
  assertEquals(host().catchTag("None", () => Ok("local")), Ok("local"));
  assertEquals(host("?").unwrapOr("local"), "local");
  assertEquals(host("ftp://a.test").optional(), Ok(Some("a.test")));
  assertEquals(host("ftp://a.test").unwrap(), "a.test");
  assertThrows(() => host().unwrap(), Panic);
  const error = host("?").optional().unwrapErr();
  assertInstanceOf(error.cause, TypeError);
});
