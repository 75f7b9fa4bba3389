import {
  type Empty,
  Err,
  None,
  Option,
  type Result,
  Some,
  type SomeOf,
} from "@turnout/core";
import type { NotFound } from "./fixtures.ts";
import {
  assertType,
  compiles,
  type Equal,
  expectType,
  given,
} from "./helpers.ts";

declare const flag: boolean;
declare const option: Option<number>;

compiles("Option constructors remove what means absence", () => {
  expectType(Some(1)).toBe<Some<number>>();
  expectType(Some.empty()).toBe<Some<Empty>>();
  expectType(Option(given<string | null | undefined>())).toBe<Option<string>>();
  expectType(Option.fromCoercible(1)).toBe<Option<number>>();
  expectType(Option.fromFallible(1)).toBe<Option<number>>();
  expectType(option.orElse(given<() => never>())).toBe<Option<number>>();
  expectType(Option.from<string>(given<string | null>())).toBe<
    Option<string>
  >();
  expectType(Option(null)).toBe<Option<never>>();
  expectType(Option(undefined)).toBe<Option<never>>();
  expectType(Option.from(1)).toBe<Option<number>>();
  expectType(Option.fromCoercible(given<"a" | "" | 0 | null>())).toBe<
    Option<"a">
  >();
  expectType(Option.fromCoercible(given<number>())).toBe<Option<number>>();
  expectType(Option.fromFallible(given<string | TypeError | null>())).toBe<
    Option<string>
  >();
  assertType<Equal<SomeOf<typeof option>, number>>();
  // @ts-expect-error Some never holds null.
  Some(null);
  // @ts-expect-error Some never holds undefined.
  Some(given<string | undefined>());
});

compiles("Option narrows in both branches", () => {
  const [a, b, c] = given<[Option<1>, Option<2>, Option<3>]>();
  if (a.some) expectType(a).toBe<Some<1>>();
  else expectType(a).toBe<None>();
  if (b.isSome()) expectType(b).toBe<Some<2>>();
  else expectType(b).toBe<None>();
  if (c.isNone()) expectType(c).toBe<None>();
  else expectType(c).toBe<Some<3>>();
  expectType([option].filter(Option.isSome)).toBe<Some<number>[]>();
  expectType([option].filter(Option.isNone)).toBe<None[]>();
  // @ts-expect-error Not narrowed yet.
  option.value;
});

compiles("Option transforms", () => {
  const text = given<Option<string>>();
  const mixed = (n: unknown) => n ? Some(1) : flag ? Some("a") : None;
  expectType(mixed(1).map((v) => [v])).toBe<Option<(number | string)[]>>();
  expectType(option.map((n) => n ? `${n}`.trim() : undefined)).toBe<
    Option<string>
  >();
  expectType(option.map((n) => [n]).mapEach(String)).toBe<Option<string[]>>();
  expectType(mixed(1).filter((v): v is string => typeof v === "string")).toBe<
    Option<string>
  >();
  expectType(option.andThen(mixed)).toBe<Option<number | string>>();
  expectType(option.andThen(() => None)).toBe<Option<never>>();
  expectType(None.orElse(() => mixed(1))).toBe<Option<number | string>>();
  expectType(option.andEnsure(mixed)).toBe<Option<number>>();
  expectType(option.and(text)).toBe<Option<string>>();
  expectType(option.or(text)).toBe<Option<number | string>>();
  expectType(option.xor(text)).toBe<Option<number | string>>();
  expectType(option.zip(text)).toBe<Option<[number, string]>>();
  expectType(Some(text).flatten()).toBe<Option<string>>();
  expectType(Some(text).andThen(Option.id)).toBe<Option<string>>();
  expectType(Option.apply(Some((n: number) => [n]), option)).toBe<
    Option<number[]>
  >();
  expectType(Option.transpose(given<Option<Result<number, NotFound>>>())).toBe<
    Result<Option<number>, NotFound>
  >();
  // @ts-expect-error A plain value is for map.
  option.andThen((n) => n);
  // @ts-expect-error The value is no Option.
  option.flatten();
});

compiles("Option get follows keys to any depth", () => {
  const user = given<
    Option<
      {
        a?: { b: { c: { d: { e: { f: string | null }[] } } } | null };
        n: number;
      }
    >
  >();
  expectType(user.get("n")).toBe<Option<number>>();
  expectType(user.get("a", "b", "c", "d", "e", 0, "f")).toBe<Option<string>>();
  expectType(given<Option<[number, { s: string }]>>().get(1, "s", "length"))
    .toBe<Option<number>>();
  expectType(given<Option<Record<string, { n: 1 }>>>().get("x", "n")).toBe<
    Option<1>
  >();
  // @ts-expect-error No such key.
  user.get("x");
  // @ts-expect-error No such key further down.
  user.get("a", "x", "c");
});

compiles("Option leaves", () => {
  expectType(option.match({ Some: (n) => n, None: () => null })).toBe<
    number | null
  >();
  expectType(option.unwrap()).toBe<number>();
  expectType(option.unwrapOr(0)).toBe<number>();
  expectType(option.unwrapOrElse(() => null)).toBe<number | null>();
  expectType(option.okOr("missing")).toBe<Result<number, "missing">>();
  expectType(option.okOr(None)).toBe<Result<number, None>>();
  expectType(option.okOrElse(() => given<NotFound>())).toBe<
    Result<number, NotFound>
  >();
  expectType(option.toNullable()).toBe<number | null>();
  expectType(option.toUndefined()).toBe<number | undefined>();
  expectType(option.toJSON()).toBe<number | null>();
});

compiles("Option blocks take only Options", () => {
  expectType(Option.fn(function* (n: number) {
    const sum = n + (yield* option);
    return sum ? Some(sum) : flag ? Some("a") : None;
  })).toBe<(n: number) => Option<number | string>>();
  expectType(Option.gen(function* () {
    yield* option;
  })).toBe<Option<Empty>>();
  // @ts-expect-error The error would be lost.
  Option.gen(function* () {
    yield* Err("x");
  });
});

compiles(
  "Option resolves in generic code",
  () => <T, U>(self: Option<T>, other: Option<U>, value: U) => {
    const widened: Option<U> = self.map(() => value);
    expectType(Option(value)).toBe<Option<NonNullable<U>>>();
    expectType(Option.fromCoercible(value)).toBe<Option<NonNullable<U>>>();
    expectType(Option.fromFallible(value)).toBe<Option<NonNullable<U>>>();
    expectType(self.map((v) => ({ v })).get("v")).toBe<
      Option<NonNullable<T>>
    >();
    expectType(self.filter(() => flag)).toBe<Option<T>>();
    expectType(self.andThen(() => other)).toBe<Option<U>>();
    expectType(self.orElse(() => other)).toBe<Option<T | U>>();
    expectType(self.zip(other)).toBe<Option<[T, U]>>();
    expectType(self.okOr(value)).toBe<Result<T, U>>();
    expectType(self.unwrapOr(value)).toBe<T | U>();
    expectType(Option.gen(function* () {
      return Some([yield* self]);
    })).toBe<Option<T[]>>();
    return widened;
  },
);

compiles(
  "Option filter refuses an answer that is always truthy",
  () => <T>(answer: T) => {
    void option.filter(() => answer);
    void option.filter(() => given<unknown>());
    void option.filter(() => JSON.parse(""));
    void option.filter((n) => n.toFixed().match(/1/));
    // @ts-expect-error Use andEnsure.
    void option.filter((n) => Some(n > 0));
  },
);
