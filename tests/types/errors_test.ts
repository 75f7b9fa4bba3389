import {
  type None,
  Ok,
  type Result,
  TaggedError,
  type TagOf,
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
