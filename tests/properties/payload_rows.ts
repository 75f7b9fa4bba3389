// One row for each function and method: what it gives for the payload `p`, and
// what it must give. Where an operation awaits the output of a callback, the
// callback puts `p` in a box.
import { types } from "node:util";
import {
  Err,
  errorToJSON,
  Job,
  Jobs,
  None,
  Ok,
  Option,
  Options,
  Result,
  Results,
  Some,
  Task,
  Tasks,
} from "@turnout/core";
import { type Loose, loose, unreachable } from "../common/helpers.ts";

/** Pairs of what was given and what is expected. A Task or a Job is run first. */
export type Row = (p: Loose) => [given: unknown, expected: unknown][];

const [ok, err, some] = [Ok, Err, Option].map(loose);
const [option, result, task, job] = [Option, Result, Task, Job].map(loose);
const box = (value: unknown) => [value];
const absent = (p: unknown) => p === null || p === undefined;
const isError = (p: unknown) => Error.isError(p);
const thrower = (p: unknown) => () => {
  throw p;
};

function caught(fn: () => unknown): Loose {
  try {
    fn();
  } catch (thrown) {
    return [thrown];
  }
}

/** Gives what `use` gives, with the arguments that its callback had. */
function watch(use: (fn: (value: unknown) => void) => Loose) {
  const seen: unknown[] = [];
  return use((value) => void seen.push(value)).map((
    value: unknown,
  ) => [value, ...seen]);
}

/** The methods that Result, Task and Job have alike. */
function chaining(good: Loose, bad: Loose) {
  return {
    map: (
      p,
    ) => [[good(p).map(box), ok([p])], [bad(p).map(unreachable), err(p)]],
    mapErr: (
      p,
    ) => [[bad(p).mapErr(box), err([p])], [good(p).mapErr(unreachable), ok(p)]],
    mapEach: (
      p,
    ) => [[good([p]).mapEach(box), ok([[p]])], [
      bad(p).mapEach(unreachable),
      err(p),
    ]],
    tryMap: (
      p,
    ) => [[good(p).tryMap(box), ok([p])], [
      good(1).tryMap(thrower(p), box),
      err([p]),
    ], [bad(p).tryMap(unreachable), err(p)]],
    filter: (
      p,
    ) => [[good(p).filter(box, unreachable), ok(p)], [
      good(p).filter(() => false, box),
      err([p]),
    ], [bad(p).filter(unreachable, unreachable), err(p)]],
    andThen: (
      p,
    ) => [[good(p).andThen(bad), err(p)], [
      bad(p).andThen(unreachable),
      err(p),
    ]],
    orElse: (
      p,
    ) => [[bad(p).orElse(good), ok(p)], [good(p).orElse(unreachable), ok(p)]],
    andEnsure: (
      p,
    ) => [[good(p).andEnsure(() => good(1)), ok(p)], [
      good(p).andEnsure(bad),
      err(p),
    ]],
    orEnsure: (
      p,
    ) => [[bad(p).orEnsure(() => bad(1)), err(p)], [
      bad(p).orEnsure(good),
      ok(p),
    ]],
    zip: (
      p,
    ) => [[good(p).zip(good(p)), ok([p, p])], [good(1).zip(bad(p)), err(p)]],
    inspect: (p) => [[watch((fn) => good(p).inspect(fn)), ok([p, p])]],
    inspectErr: (
      p,
    ) => [[watch((fn) => bad(p).inspectErr(fn).orElse(good)), ok([p, p])]],
    catchTag: (
      p,
    ) => [[bad(p).catchTag("other", unreachable), err(p)], [
      good(p).catchTag("other", unreachable),
      ok(p),
    ]],
    required: (
      p,
    ) => [[
      good(p).required(),
      absent(p) || p === None ? err(None) : ok(Option.is(p) ? p.unwrap() : p),
    ], [bad(p).required(), err(p)]],
    optional: (
      p,
    ) => [[good(p).optional(), ok(some(p))], [
      bad(p).optional(),
      p === None ? ok(None) : err(p),
    ]],
    into: (p) => [[good(p).into((self: Loose) => self.map(box)), ok([p])]],
  } satisfies Record<string, Row>;
}

/** The methods that Option and Result have alike. */
function holding(of: Loose, empty: Loose) {
  return {
    and: (p) => [[of(1).and(of(p)), of(p)]],
    or: (p) => [[empty.or(of(p)), of(p)], [of(p).or(empty), of(p)]],
    flatten: (p) => [[of(of(p)).flatten(), of(p)]],
    equals: (
      p,
    ) => [[of(p).equals(of(p)), true], [of(p).equals(of({})), false], [
      of({}).equals(p),
      false,
    ]],
    toString: (
      p: unknown,
    ): ReturnType<Row> => [[
      /^(None|(Ok|Some)\(.+\))$/s.test(of(p).toString()),
      true,
    ]],
    "fantasy-land/map": (p) => [[of(1)["fantasy-land/map"](() => p), of(p)]],
    "fantasy-land/chain": (p) => [[of(p)["fantasy-land/chain"](of), of(p)]],
    "fantasy-land/ap": (
      p,
    ) => [[of(p)["fantasy-land/ap"](of((value: unknown) => value)), of(p)]],
    "fantasy-land/equals": (p) => [[of(p)["fantasy-land/equals"](of(p)), true]],
  } satisfies Record<string, Row>;
}

/** What Some would give, unless the payload makes a None. */
const unless = (p: unknown, whenSome: unknown, whenNone: unknown = None) =>
  absent(p) ? whenNone : whenSome;

const OPTION_METHODS: Record<string, Row> = {
  ...holding(some, None),
  isSome: (p) => [[some(p).isSome(), !absent(p)]],
  isNone: (p) => [[some(p).isNone(), absent(p)]],
  isSomeAnd: (p) => [[some(p).isSomeAnd((value: unknown) => value), !!p]],
  map: (
    p,
  ) => [[some(1).map(() => p), some(p)], [
    some(p).map(box),
    unless(p, some([p])),
  ]],
  mapEach: (p) => [[some([p]).mapEach((item: unknown) => item), some([p])]],
  filter: (p) => [[some(p).filter(box), some(p)]],
  get: (p) => [[some({ a: [p] }).get("a", 0), some(p)]],
  andThen: (p) => [[some(p).andThen(some), some(p)]],
  orElse: (p) => [[None.orElse(() => some(p)), some(p)]],
  andEnsure: (p) => [[some(p).andEnsure(() => Some(1)), some(p)]],
  xor: (p) => [[some(p).xor(None), some(p)]],
  zip: (p) => [[some(p).zip(some(p)), unless(p, some([p, p]))]],
  inspect: (
    p,
  ) => [[watch((fn) => some(p).inspect(fn)), unless(p, some([p, p]))]],
  inspectNone: (p) => [[some(p).inspectNone(() => p), some(p)]],
  match: (
    p,
  ) => [[some(p).match({ Some: box, None: () => None }), unless(p, [p])]],
  unwrap: (p) => [[[some(p).or(Some(1)).unwrap()], [p ?? 1]]],
  expect: (p) => [[[some(p).or(Some(1)).expect("")], [p ?? 1]]],
  unwrapOr: (p) => [[[some(p).unwrapOr(1), None.unwrapOr(p)], [p ?? 1, p]]],
  unwrapOrElse: (
    p,
  ) => [[[some(p).unwrapOrElse(() => 1), None.unwrapOrElse(() => p)], [
    p ?? 1,
    p,
  ]]],
  okOr: (
    p,
  ) => [[some(p).okOr(p), unless(p, ok(p), err(p))], [None.okOr(p), err(p)]],
  okOrElse: (
    p,
  ) => [[some(p).okOrElse(() => p), unless(p, ok(p), err(p))], [
    None.okOrElse(() => p),
    err(p),
  ]],
  toNullable: (p) => [[[some(p).toNullable()], [p ?? null]]],
  toUndefined: (p) => [[[some(p).toUndefined()], [p ?? undefined]]],
  toJSON: (p) => [[[some(p).toJSON()], [p ?? null]]],
  into: (p) => [[some(p).into(box), [some(p)]]],
};

const RESULT_METHODS: Record<string, Row> = {
  ...holding(ok, err(1)),
  ...chaining(ok, err),
  isOk: (p) => [[[ok(p).isOk(), err(p).isOk()], [true, false]]],
  isErr: (p) => [[[ok(p).isErr(), err(p).isErr()], [false, true]]],
  isOkAnd: (p) => [[ok(p).isOkAnd((value: unknown) => value), !!p]],
  match: (
    p,
  ) => [[[ok(p).match({ Ok: box }), err(p).match({ Err: box })], [[p], [p]]]],
  matchTag: (
    p,
  ) => [[[ok(p).matchTag({ Ok: box }), err(p).matchTag({ Err: box })], [[p], [
    p,
  ]]]],
  unwrap: (
    p,
  ) => [[[ok(p).unwrap(), caught(() => err(p).unwrap())[0].cause], [p, p]]],
  unwrapErr: (
    p,
  ) => [[[err(p).unwrapErr(), caught(() => ok(p).unwrapErr())[0].cause], [
    p,
    p,
  ]]],
  expect: (
    p,
  ) => [[[ok(p).expect(""), caught(() => err(p).expect(""))[0].cause], [p, p]]],
  unwrapOr: (p) => [[[ok(p).unwrapOr(1), err(1).unwrapOr(p)], [p, p]]],
  unwrapOrElse: (
    p,
  ) => [[[ok(p).unwrapOrElse(unreachable), err(p).unwrapOrElse(box)], [p, [
    p,
  ]]]],
  orThrow: (
    p,
  ) => [[[ok(p).orThrow(), caught(() => err(p).orThrow())], [p, [p]]]],
  toOption: (p) => [[[ok(p).toOption(), err(p).toOption()], [some(p), None]]],
  toTuple: (
    p,
  ) => [[ok(p).toTuple(), [p, undefined]], [err(p).toTuple(), [undefined, p]]],
  toJSON: (p) => [[ok(p).toJSON(), { ok: true, value: p }], [
    JSON.stringify(err(p)),
    JSON.stringify({ ok: false, error: errorToJSON(p) }),
  ]],
};

/** A promise cannot hold a thenable, so a way out treats `p` as any promise does. */
const promised = (p: unknown) => Promise.resolve().then(() => p);

const TASK_METHODS = {
  ...chaining(task.succeed, task.fail),
  flatten: (
    p,
  ) => [[task.succeed(ok(p)).flatten(), ok(p)], [
    task.succeed(task.fail(p)).flatten(),
    err(p),
  ]],
  then: (p) => [[task.succeed(p).then(box), [ok(p)]]],
  catch: (p) => [[task.from(thrower(p)).catch(box), [p]]],
  finally: (
    p,
  ) => [[task.succeed(p).finally(box), ok(p)], [
    task.fail(p).finally(box),
    err(p),
  ]],
  peek: (p) => [[task.succeed(p).peek(), some(ok(p))]],
  match: (
    p,
  ) => [[task.succeed(p).match({ Ok: box }), [p]], [
    task.fail(p).match({ Err: box }),
    [p],
  ]],
  matchTag: (
    p,
  ) => [[task.succeed(p).matchTag({ Ok: box }), [p]], [
    task.fail(p).matchTag({ Err: box }),
    [p],
  ]],
  unwrap: (p) => [[task.succeed(p).unwrap(), promised(p)]],
  unwrapErr: (p) => [[task.fail(p).unwrapErr(), promised(p)]],
  expect: (p) => [[task.succeed(p).expect(""), promised(p)]],
  unwrapOr: (
    p,
  ) => [[task.succeed(p).unwrapOr(1), promised(p)], [
    task.fail(1).unwrapOr(p),
    promised(p),
  ]],
  unwrapOrElse: (p) => [[task.fail(p).unwrapOrElse(box), [p]]],
  orThrow: (
    p,
  ) => [[task.succeed(p).orThrow(), promised(p)], [
    task.fail(p).orThrow().catch(box),
    [p],
  ]],
  toOption: (p) => [[task.succeed(p).toOption(), some(p)]],
  toTuple: (
    p,
  ) => [[task.succeed(p).toTuple(), [p, undefined]], [task.fail(p).toTuple(), [
    undefined,
    p,
  ]]],
} satisfies Record<MethodOf<Task<1, 1>>, Row>;

const JOB_METHODS = {
  ...chaining(job.succeed, job.fail),
  flatten: (
    p,
  ) => [[job.succeed(ok(p)).flatten(), ok(p)], [
    job.succeed(job.fail(p)).flatten(),
    err(p),
  ]],
  finally: (
    p,
  ) => [[job.succeed(p).finally(box), ok(p)], [
    job.fail(p).finally(box),
    err(p),
  ]],
  timeout: (
    p,
  ) => [[job.succeed(p).timeout(60_000), ok(p)], [
    job.fail(p).timeout(60_000),
    err(p),
  ]],
  delay: (p) => [[job.succeed(p).delay(0), ok(p)]],
  retry: (
    p,
  ) => [[job.fail(p).retry({ maxAttempts: 2, delay: 0, when: box }), err(p)], [
    job.succeed(p).retry(),
    ok(p),
  ]],
  repeat: (
    p,
  ) => [[job.succeed(p).repeat({ times: 2, until: () => false }), ok(p)], [
    job.fail(p).repeat({ times: 2 }),
    err(p),
  ]],
  run: (p) => [
    [job.succeed(p).run({ signal: new AbortController().signal }), ok(p)],
    [job.from(thrower(p)).run().catch(box), [p]],
  ],
} satisfies Record<MethodOf<Job<1, 1>>, Row>;

/** Task and Job have inner methods too, so the compiler lists the public ones. */
type MethodOf<T> = Exclude<keyof T, symbol | `~${string}`>;

function blocks(type: Loose, good: Loose, expected: Loose) {
  function* body(p: unknown) {
    return good(yield* good(p));
  }
  return {
    gen: (p) => [[type.gen(() => body(p)), expected(p)]],
    fn: (p) => [[type.fn(body)(p), expected(p)]],
  } satisfies Record<string, Row>;
}

/** The sync forms refuse a native promise, and only that. */
const lifted = (
  p: unknown,
  call: () => unknown,
  expected: unknown,
): ReturnType<Row> =>
  types.isPromise(p) ? [[caught(call)[0].name, "Panic"]] : [[call(), expected]];

const same = (value: unknown) => value;

const OPTION_STATICS: Record<string, Row> = {
  ...blocks(option, some, some),
  from: (
    p,
  ) => [[[option.from(p).value, option.from(p).some], [
    p ?? undefined,
    !absent(p),
  ]]],
  fromCoercible: (p) => [[option.fromCoercible(p), p ? some(p) : None]],
  fromFallible: (p) => [[option.fromFallible(p), isError(p) ? None : some(p)]],
  is: (p) => [[option.is(p), p === None || describes(p, 'Some("inner")')]],
  isSome: (p) => [[option.isSome(p), describes(p, 'Some("inner")')]],
  isNone: (p) => [[option.isNone(p), p === None]],
  lift: (p) => lifted(p, () => option.lift(same)(p), some(p)),
  liftFallible: (
    p,
  ) => [...lifted(p, () => option.liftFallible(same)(p), some(p)), [
    option.liftFallible(thrower(p))(),
    None,
  ]],
  apply: (p) => [[option.apply(some(same), some(p)), some(p)]],
  id: (p) => [[option.id(some(p)), some(p)]],
  transpose: (
    p,
  ) => [[option.transpose(some(ok(p))), ok(some(p))], [
    option.transpose(some(err(p))),
    err(p),
  ]],
  "fantasy-land/of": (p) => [[option["fantasy-land/of"](p), some(p)]],
};

/** Picks out a payload of the library's own by how it prints. */
const describes = (p: unknown, text: string) => `${ok(p)}` === `Ok(${text})`;

const RESULT_STATICS: Record<string, Row> = {
  ...blocks(result, ok, ok),
  from: (
    p,
  ) => [...lifted(p, () => result.from(() => p), ok(p)), [
    result(p),
    isError(p) ? err(p) : ok(p),
  ]],
  fromFallible: (
    p,
  ) => [...lifted(p, () => result.fromFallible(() => p), ok(p)), [[
    result.fromFallible(thrower(p)).error.cause,
  ], [p]]],
  fromJSON: (
    p,
  ) => [[result.fromJSON({ ok: true, value: p }), ok(p)], [[
    result.is(result.fromJSON(p)),
    result.fromJSON({ ok: false, error: p }).ok,
  ], [true, false]]],
  is: (
    p,
  ) => [[
    result.is(p),
    describes(p, 'Ok("inner")') || describes(p, 'Err("inner")'),
  ]],
  isOk: (p) => [[result.isOk(p), describes(p, 'Ok("inner")')]],
  isErr: (p) => [[result.isErr(p), describes(p, 'Err("inner")')]],
  lift: (p) => lifted(p, () => result.lift(same)(p), ok(p)),
  liftFallible: (
    p,
  ) => [...lifted(p, () => result.liftFallible(same)(p), ok(p)), [
    result.liftFallible(thrower(p), same)(),
    err(p),
  ]],
  apply: (
    p,
  ) => [[result.apply(ok(same), ok(p)), ok(p)], [
    result.apply(err(p), ok(1)),
    err(p),
  ]],
  transpose: (
    p,
  ) => [[result.transpose(ok(some(p))), unless(p, some(ok(p)))], [
    result.transpose(err(p)),
    some(err(p)),
  ]],
  "fantasy-land/of": (p) => [[result["fantasy-land/of"](p), ok(p)]],
};

function making(type: Loose, kind: string) {
  return {
    ...blocks(type, (p: unknown) => type.succeed(1).andThen(() => ok(p)), ok),
    succeed: (p) => [[type.succeed(p), ok(p)]],
    fail: (p) => [[type.fail(p), err(p)]],
    from: (p) => [[type.from(() => promised(ok(p))), ok(p)]],
    fromFallible: (
      p,
    ) => [[type.fromFallible(() => [p]), ok([p])], [
      type.fromFallible(thrower(p), box),
      err([p]),
    ]],
    is: (p) => [[type.is(p), describes(p, `[object ${kind}]`)]],
  } satisfies Record<string, Row>;
}

const TASK_STATICS: Record<string, Row> = {
  ...making(task, "Task"),
  within: (p) =>
    [ok(p), err(p)].map((
      result,
    ) => [task.within((enter: Loose) => enter(result)), result]),
  of: (p) => [[task.of(ok(p)), ok(p)], [task.of(promised(err(p))), err(p)]],
  fromPromise: (p) => [[task.fromPromise(Promise.reject(p), box), err([p])]],
  liftFallible: (p) => [[task.liftFallible(box)(p), ok([p])]],
  liftAll: (p) => [[task.liftAll({ box }).box(p), ok([p])]],
  deferred(p) {
    const [a, b] = [task.deferred(), task.deferred()];
    a.succeed(p);
    b.fail(p);
    return [[a.task, ok(p)], [b.task, err(p)]];
  },
};

const JOB_STATICS: Record<string, Row> = {
  ...making(job, "Job"),
  within: (p) =>
    [ok(p), err(p)].map((
      result,
    ) => [job.within((enter: Loose) => enter(result)), result]),
  scoped: (p) => [
    [
      watch((fn) => job.scoped(({ hold }: Loose) => hold(job.succeed(p), fn))),
      ok([p, p]),
    ],
    [
      job.scoped(({ undoable }: Loose) =>
        undoable(job.succeed(p), box).andThen(job.fail)
      ),
      err(p),
    ],
  ],
  sleep: (p) => [[job.sleep(0).andThen(() => ok(p)), ok(p)]],
  using: (
    p,
  ) => [[
    watch((fn) => job.using(job.succeed(p), job.succeed, fn)),
    ok([p, p]),
  ]],
};

function combining(type: Loose, good: Loose, bad: Loose) {
  return {
    all: (
      p,
    ) => [[type.all([good(p)]), ok([p])], [
      type.all({ a: good(p) }),
      ok({ a: p }),
    ], [type.all([bad(p)]), err(p)]],
    any: (
      p,
    ) => [[type.any([bad(1), good(p)]), ok(p)], [type.any([bad(p)]), err([p])]],
    validate: (
      p,
    ) => [[type.validate([good(p)]), ok([p])], [
      type.validate({ a: bad(p) }),
      err({ a: p }),
    ]],
    race: (p) => [[type.race([good(p)]), ok(p)], [type.race([bad(p)]), err(p)]],
    settle: (p) => [[type.settle([good(p), bad(p)]), ok([ok(p), err(p)])]],
    traverse: (
      p,
    ) => [[type.traverse([p], (item: unknown) => good(item)), ok([p])], [
      type.traverse([p], (item: unknown) => bad(item)),
      err(p),
    ]],
    partition: (p) => [[type.partition([good(p), bad(p)]), [[p], [p]]]],
    stream: (
      p,
    ) => [[
      Array.fromAsync(
        type.stream([p], (item: unknown) => good(item), { concurrency: 1 }),
      ),
      [ok(p)],
    ]],
  } satisfies Record<string, Row>;
}

/** Keeps the rows of the functions that `type` has. */
const only = (type: object, rows: Record<string, Row>) =>
  Object.fromEntries(Object.entries(rows).filter(([name]) => name in type));

const options = loose(Options);

/** The rows by their owner, with the object that lists the owner's functions. */
export const TABLE: Record<
  string,
  [rows: Record<string, Row>, owner?: object]
> = {
  "Option methods": [OPTION_METHODS, None],
  "Result methods": [RESULT_METHODS, Ok()],
  "Task methods": [TASK_METHODS],
  "Job methods": [JOB_METHODS],
  Option: [OPTION_STATICS, Option],
  Result: [RESULT_STATICS, Result],
  Task: [TASK_STATICS, Task],
  Job: [JOB_STATICS, Job],
  Options: [{
    all: (p) => [[options.all([some(p)]), unless(p, some([p]))]],
    any: (p) => [[options.any([None, some(p)]), some(p)]],
    traverse: (p) => [[options.traverse([p], some), unless(p, some([p]))]],
    compact: (p) => [[options.compact([some(p)]), unless(p, [p], [])]],
    areSome: (p) => [[options.areSome([some(p)]), !absent(p)]],
    areNone: (p) => [[options.areNone([some(p)]), absent(p)]],
  }, Options],
  Results: [only(Results, combining(Results, ok, err)), Results],
  Tasks: [only(Tasks, combining(Tasks, task.succeed, task.fail)), Tasks],
  Jobs: [only(Jobs, combining(Jobs, job.succeed, job.fail)), Jobs],
};
