import {
  Err,
  type Job,
  Jobs,
  None,
  Ok,
  type Option,
  Options,
  type Result,
  Results,
  Some,
  type Task,
  Tasks,
} from "@turnout/core";
import type { Denied, Expired, NotFound } from "./fixtures.ts";
import { compiles, expectType, given } from "./helpers.ts";

declare const a: Result<number, NotFound>;
declare const b: Result<string, Expired>;
declare const c: Result<boolean, Denied>;
type Errors = NotFound | Expired | Denied;
type Three = [number, string, boolean];

compiles("all types tuples of 6 and of 50 item by item", () => {
  type Six = [...Three, ...Three];
  expectType(Results.all([a, b, c, a, b, c])).toBe<Result<Six, Errors>>();
  expectType(Tasks.all([a, b, c, a, b, c])).toBe<Task<Six, Errors>>();
  expectType(Jobs.all([a, b, c, a, b, c])).toBe<Job<Six, Errors>>();
  type Twelve = [...Six, ...Six];
  type Fifty = [...Twelve, ...Twelve, ...Twelve, ...Twelve, number, string];
  const six = [a, b, c, a, b, c] as const;
  const many = [
    ...six,
    ...six,
    ...six,
    ...six,
    ...six,
    ...six,
    ...six,
    ...six,
  ] as const;
  expectType(Results.all([...many, a, b])).toBe<Result<Fifty, Errors>>();
  expectType(Tasks.all([...many, a, b])).toBe<Task<Fifty, Errors>>();
  expectType(Jobs.all([...many, a, b])).toBe<Job<Fifty, Errors>>();
  const three = [Some(1), Some("a"), Some(given<boolean>())] as const;
  const twelve = [...three, ...three, ...three, ...three] as const;
  expectType(Options.all([...three, ...three])).toBe<Option<Six>>();
  expectType(
    Options.all([
      ...twelve,
      ...twelve,
      ...twelve,
      ...twelve,
      Some(1),
      Some("a"),
    ]),
  ).toBe<Option<Fifty>>();
});

compiles("Results take arrays, iterables and records", () => {
  expectType(Results.all([])).toBe<Result<[], never>>();
  expectType(Results.all([Ok(1), Err("x")])).toBe<
    Result<[number, never], "x">
  >();
  expectType(Results.all(given<readonly (typeof a)[]>())).toBe<
    Result<number[], NotFound>
  >();
  expectType(Results.all(new Set([a, b]))).toBe<
    Result<(number | string)[], NotFound | Expired>
  >();
  expectType(Results.all(given<Record<string, typeof a>>())).toBe<
    Result<Record<string, number>, NotFound>
  >();
  expectType(Results.all(given<Form>())).toBe<
    Result<{ a: number; b: string }, NotFound | Expired>
  >();
  expectType(Results.any([a, b])).toBe<
    Result<number | string, [NotFound, Expired]>
  >();
  expectType(Results.any(new Set([a]))).toBe<Result<number, NotFound[]>>();
  expectType(Results.validate([a, b])).toBe<
    Result<[number, string], (NotFound | Expired)[]>
  >();
  expectType(Results.validate({ a, b })).toBe<
    Result<{ a: number; b: string }, { a?: NotFound; b?: Expired }>
  >();
  // @ts-expect-error A member is a plain value.
  void Results.all([a, 1]);
  // @ts-expect-error A member is a plain value.
  void Results.all({ a, b: 1 });
  // @ts-expect-error `any` takes no record.
  void Results.any({ a });
});

compiles("Tasks take arrays, iterables and records", () => {
  expectType(Tasks.all([])).toBe<Task<[], never>>();
  expectType(Tasks.all([Ok(1), Err("x")])).toBe<Task<[number, never], "x">>();
  expectType(Tasks.all(given<readonly (typeof a)[]>())).toBe<
    Task<number[], NotFound>
  >();
  expectType(Tasks.all(new Set([a, b]))).toBe<
    Task<(number | string)[], NotFound | Expired>
  >();
  expectType(Tasks.all(given<Record<string, typeof a>>())).toBe<
    Task<Record<string, number>, NotFound>
  >();
  expectType(Tasks.all(given<Form>())).toBe<
    Task<{ a: number; b: string }, NotFound | Expired>
  >();
  expectType(Tasks.any([a, b])).toBe<
    Task<number | string, [NotFound, Expired]>
  >();
  expectType(Tasks.any(new Set([a]))).toBe<Task<number, NotFound[]>>();
  expectType(Tasks.validate([a, b])).toBe<
    Task<[number, string], (NotFound | Expired)[]>
  >();
  expectType(Tasks.validate({ a, b })).toBe<
    Task<{ a: number; b: string }, { a?: NotFound; b?: Expired }>
  >();
  expectType(Tasks.race([a, b])).toBe<
    Task<number | string, NotFound | Expired>
  >();
  expectType(Tasks.settle([a, b])).toBe<Task<[typeof a, typeof b], never>>();
  expectType(Tasks.settle({ a, b })).toBe<
    Task<{ a: typeof a; b: typeof b }, never>
  >();
  // @ts-expect-error A member is a plain value.
  void Tasks.all([a, 1]);
  // @ts-expect-error A member is a plain value.
  void Tasks.all({ a, b: 1 });
  // @ts-expect-error `any` takes no record.
  void Tasks.any({ a });
});

compiles("Jobs take arrays, iterables and records", () => {
  expectType(Jobs.all([])).toBe<Job<[], never>>();
  expectType(Jobs.all([Ok(1), Err("x")])).toBe<Job<[number, never], "x">>();
  expectType(Jobs.all(given<readonly (typeof a)[]>())).toBe<
    Job<number[], NotFound>
  >();
  expectType(Jobs.all(new Set([a, b]))).toBe<
    Job<(number | string)[], NotFound | Expired>
  >();
  expectType(Jobs.all(given<Record<string, typeof a>>())).toBe<
    Job<Record<string, number>, NotFound>
  >();
  expectType(Jobs.all(given<Form>())).toBe<
    Job<{ a: number; b: string }, NotFound | Expired>
  >();
  expectType(Jobs.any([a, b])).toBe<
    Job<number | string, [NotFound, Expired]>
  >();
  expectType(Jobs.any(new Set([a]))).toBe<Job<number, NotFound[]>>();
  expectType(Jobs.validate([a, b])).toBe<
    Job<[number, string], (NotFound | Expired)[]>
  >();
  expectType(Jobs.validate({ a, b })).toBe<
    Job<{ a: number; b: string }, { a?: NotFound; b?: Expired }>
  >();
  expectType(Jobs.race([a, b])).toBe<
    Job<number | string, NotFound | Expired>
  >();
  expectType(Jobs.settle([a, b])).toBe<Job<[typeof a, typeof b], never>>();
  expectType(Jobs.settle({ a, b })).toBe<
    Job<{ a: typeof a; b: typeof b }, never>
  >();
  // @ts-expect-error A member is a plain value.
  void Jobs.all([a, 1]);
  // @ts-expect-error A member is a plain value.
  void Jobs.all({ a, b: 1 });
  // @ts-expect-error `any` takes no record.
  void Jobs.any({ a });
});

interface Form {
  readonly a: typeof a;
  readonly b: typeof b;
}

compiles("Results splits and traverses", () => {
  expectType(Results.partition([a, b])).toBe<
    [values: (number | string)[], errors: (NotFound | Expired)[]]
  >();
  expectType(
    Results.traverse([1], (n, i) => n > i ? Ok("a") : n ? Err("b") : c),
  )
    .toBe<Result<(string | boolean)[], "b" | Denied>>();
});

compiles("Options takes arrays, iterables and records", () => {
  const list = given<Option<number>[]>();
  expectType(Options.all(list)).toBe<Option<number[]>>();
  expectType(Options.all({ n: Some(1) })).toBe<Option<{ n: number }>>();
  expectType(Options.any([Some(1), None, Some("a")])).toBe<
    Option<number | string>
  >();
  expectType(Options.traverse([1], (n) => n ? Some("a") : None)).toBe<
    Option<string[]>
  >();
  expectType(Options.compact([Some(1), None, Some("a")])).toBe<
    (number | string)[]
  >();
  if (Options.areSome(list)) {
    expectType(list.map((some) => some.value)).toBe<number[]>();
  } else expectType(list).toBe<Option<number>[]>();
  const pair = given<[Option<number>, Option<string>]>();
  if (Options.areSome(pair)) expectType(pair[1].value).toBe<string>();
  if (Options.areNone(list)) {
    expectType(list.map((none) => none.some)).toBe<false[]>();
  }
  // @ts-expect-error A Result is no Option.
  Options.all([a]);
});
