import {
  type DecodeError,
  Err,
  type ErrOf,
  errorToJSON,
  None,
  Ok,
  type OkOf,
  Option,
  Result,
  Some,
  TaggedError,
} from "@turnout/core";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

class Missing extends TaggedError<{ id: string }> {
  override readonly name = "Missing";
}
class Late {
  readonly _tag = "Late";
  constructor(readonly days: number) {}
  explain() {
    return `${this.days} days`;
  }
}

/** What typed clients ask of a response. */
type Wire<T> = T extends { toJSON(): infer Form } ? Form : never;

compiles("each variant tells its wire form", () => {
  assertType<
    Equal<
      Wire<Result<number, "a">>,
      { ok: true; value: number } | { ok: false; error: "a" }
    >
  >();
  assertType<Equal<Wire<Option<number>>, number | null>>();
  assertType<Equal<Wire<Some<Some<Date>>>, string>>();
  expectType(Some(new Date()).toJSON()).toBe<Date | null>();
});

compiles("the wire form leaves the variants covariant", () => {
  const wider: Result<number | string, Missing | "a"> = given<
    Result<1, Missing>
  >();
  const some: Option<Date | number> = given<Some<Date>>();
  return [wider, some, <T, E>(r: Result<T, E>): Result<T | 1, E | Late> => r];
});

compiles("fromJSON gives back the types that toJSON gave", () => {
  const find = (n: number) =>
    n
      ? n > 1 ? Ok({ n }) : Err(new Missing({ id: "" }))
      : n < 0
      ? Err("Gone")
      : Err(None);
  const back = Result.fromJSON(find(1).toJSON());
  assertType<Equal<OkOf<typeof back>, { n: number }>>();
  back.matchTag({
    Ok: () => {},
    Missing: (e) => expectType(e.id).toBe<string>(),
    Gone: (e) => expectType(e).toBe<"Gone">(),
    None: (e) => expectType(e).toBe<None>(),
    DecodeError: (e) => expectType(e).toBe<DecodeError>(),
  });
  // @ts-expect-error Missing has no arm.
  back.matchTag({ Ok() {}, Gone() {}, None() {}, DecodeError() {} });
  const all = { Ok() {}, Missing() {}, Gone() {}, None() {}, DecodeError() {} };
  back.matchTag(all);
  back.matchTag({ ...all, Newer() {}, Err() {} });
  // @ts-expect-error Without an Err arm, only the sender's tags are taken.
  back.matchTag({ ...all, Newer() {} });
});

compiles("fromJSON revives only the listed classes, at any depth", () => {
  const sent = given<Result<1, Late | Missing[]>>().toJSON();
  const listed = Result.fromJSON(sent, { errors: { Late, Missing } });
  assertType<
    Equal<ErrOf<typeof listed>, Late | Missing | Missing[] | DecodeError>
  >();
  const plain = Result.fromJSON(given<Result<1, Late>>().toJSON());
  assertType<
    Equal<ErrOf<typeof plain>, { _tag: "Late"; days: number } | DecodeError>
  >();
});

compiles("fromJSON takes envelopes that a client has taken apart", () => {
  type Data = { ok: true } | { ok: false; error: "a" } | {
    ok: false;
    error: { at: Date };
  };
  expectType(Result.fromJSON(given<Data>())).toBe<
    Result<undefined, "a" | { at: Date } | DecodeError>
  >();
});

compiles("fromJSON stays open where the data says nothing", () => {
  const arms = { Ok() {}, Any() {}, Err() {} };
  Result.fromJSON(JSON.parse("")).matchTag(arms);
  Result.fromJSON(given<Result<1, unknown>>().toJSON()).matchTag(arms);
  expectType(Result.fromJSON<number>({ ok: true, value: 1 }).unwrap()).toBe<
    number
  >();
  return <T, E>(result: Result<T, E>): Result<T, unknown> =>
    Result.fromJSON(result.toJSON());
});

compiles("errorToJSON types what it converts", () => {
  expectType(errorToJSON(new Late(1))).toBe<{ _tag: "Late"; days: number }>();
  expectType(errorToJSON({
    big: BigInt(1),
    at: new Date(),
    ids: new Set([1]),
    map: new Map([["a", BigInt(1)]]),
    link: { toJSON: () => given<string>() },
  })).toBe<{
    big: string;
    at: Date;
    ids: number[];
    map: [string, string][];
    link: string;
  }>();

  class Login extends TaggedError<{ user: string; password: string }> {
    override readonly name = "Login";
    toJSON() {
      return { user: this.user };
    }
  }
  const data = errorToJSON(new Login({ user: "", password: "" }));
  expectType([data.name, data.user] as const).toBe<
    readonly ["Login", string]
  >();
  // @ts-expect-error It is not sent.
  void data.password;
  expectType(errorToJSON(given<Error & { toJSON(): object }>()).message).toBe<
    string
  >();
});

compiles("instanceof narrows in both branches", () => {
  const result = given<Result<number, "a">>();
  if (result instanceof Ok) expectType(result).toBe<Ok<number>>();
  else expectType(result).toBe<Err<"a">>();
  if (result instanceof Err) expectType(result).toBe<Err<"a">>();
  else expectType(result).toBe<Ok<number>>();

  const option = given<Option<number>>();
  if (option instanceof Some) expectType(option).toBe<Some<number>>();
  else expectType(option).toBe<None>();

  const mixed = given<Option<1> | Result<2, 3> | string>();
  if (mixed instanceof Result) expectType(mixed).toBe<Result<2, 3>>();
  else if (mixed instanceof Option) expectType(mixed).toBe<Option<1>>();
  else expectType(mixed).toBe<string>();

  const anything = given<unknown>();
  if (anything instanceof Err) expectType(anything).toBe<Err<unknown>>();
});

compiles(
  "fromJSON takes an arm for any tag if one was sent as a mere string",
  () => {
    const back = Result.fromJSON(given<Result<1, Error>>().toJSON());
    expectType(back.unwrapErr().message).toBe<string>();
    back.matchTag({ Ok() {}, RangeError() {}, Err() {} });
    void Result.fromJSON(given<Result<1, string>>().toJSON()).catchTag(
      "Any",
      Ok,
    );
    // @ts-expect-error Every tag is known, and this is not one.
    void Result.fromJSON(given<Result<1, Late>>().toJSON()).catchTag("Any", Ok);
  },
);
