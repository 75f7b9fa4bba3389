import {
  type None,
  Ok,
  Result,
  TaggedError,
  type TagOf,
  type Task,
} from "@turnout/core";
import { Denied, type Expired, NotFound } from "./fixtures.ts";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

compiles("TaggedError takes its fields, a message and a cause", () => {
  const error = new NotFound({ id: "7", message: "No such user", cause: 1 });
  expectType(error.id).toBe<string>();
  expectType(error).toBe<NotFound>();
  new Denied();
  new Denied({ message: "No" });
  class Boxed<T> extends TaggedError<{ value: T }> {
    override readonly name = "Boxed";
  }
  expectType(new Boxed({ value: [1] }).value).toBe<number[]>();
  // @ts-expect-error A field is missing.
  new NotFound();
  // @ts-expect-error No such field.
  new NotFound({ id: "7", other: 1 });
  // @ts-expect-error Fields are read-only.
  error.id = "8";
  // @ts-expect-error The tag would overwrite this field.
  return class extends TaggedError<{ name: string }> {};
});

compiles("a tag is the string, else _tag, else name", () => {
  assertType<Equal<TagOf<"a" | NotFound | None>, "a" | "NotFound" | "None">>();
  assertType<Equal<TagOf<{ _tag: "A"; name: "B" }>, "A">>();
  assertType<Equal<TagOf<Error | string | number>, never>>();
});

compiles("matchTag needs an arm for every error", () => {
  const result = given<Result<number, NotFound | Expired | "busy" | None>>();
  expectType(result.matchTag({
    Ok: (n) => n,
    NotFound: (e) => e,
    Expired: (e) => [e],
    busy: (e) => e,
    None: () => null,
  })).toBe<number | NotFound | Expired[] | "busy" | null>();
  expectType(
    result.matchTag({ Ok: () => null, NotFound: () => null, Err: (e) => e }),
  )
    .toBe<Expired | "busy" | None | null>();
  expectType(Ok(1).matchTag({ Ok: (n) => n })).toBe<number>();
  // @ts-expect-error None has no arm.
  result.matchTag({ Ok() {}, NotFound() {}, Expired() {}, busy() {} });
  // @ts-expect-error Ok has no arm.
  result.matchTag({ Err() {} });
  // @ts-expect-error No error has this tag.
  result.matchTag({ Ok() {}, NotFund() {}, Err() {} });
  // @ts-expect-error An error without a tag needs Err.
  given<Result<1, NotFound | Error>>().matchTag({ Ok() {}, NotFound() {} });
  // @ts-expect-error A tag never selects Ok.
  given<Result<1, "Ok">>().matchTag({ Ok() {} });
});

compiles("matchTag takes literal types from the context", () => {
  const result = given<Result<number, NotFound>>();
  const task = given<Task<number, NotFound>>();
  const word: "a" | "b" = result.matchTag({
    Ok: () => "a",
    NotFound: () => "b",
  });
  const pair: Promise<[number, { kind: "a" }]> = task.matchTag({
    Ok: () => [200, { kind: "a" }],
    NotFound: () => Promise.resolve([404, { kind: "a" }]),
  });
  expectType(
    given<string>() || result.matchTag({ Ok: (n) => n, Err: () => null }),
  ).toBe<string | number | null>();
  // @ts-expect-error An arm gives something else.
  const wrong: "a" = result.matchTag({ Ok: () => "a", NotFound: () => "b" });
  return [
    word,
    pair,
    wrong,
    <T>(value: T): T => result.matchTag({ Ok: () => value, Err: () => value }),
  ];
});

compiles("fromJSON takes classes only under their tags", () => {
  void Result.fromJSON(1, { errors: { NotFound, TypeError } });
  // @ts-expect-error It would never be revived.
  void Result.fromJSON(1, { errors: { Missing: NotFound } });
});
