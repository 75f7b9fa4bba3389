import { PRELUDE, testEverywhere, testUntyped } from "./linters.ts";

const test = (name: string, body: string) =>
  testEverywhere("no-async-callback", name, body);

test(
  "reports the sync methods of Result and Option",
  `
  parse().map(async (n) => n); //! \`Result.map\` does not wait for an async callback: go async first with \`.into(Task.of)\`
  parse().mapErr(async function () {}); //! Result.mapErr
  parse().andThen(async () => parse()); //! Result.andThen
  parse().orElse(async () => parse()); //! Result.orElse
  parse().tryMap(async () => 1); //! Result.tryMap
  parse().filter(async () => true, () => "no"); //! Result.filter
  parse().inspect(async () => {}); //! Result.inspect
  parse().inspectErr(async () => {}); //! Result.inspectErr
  parse().catchTag("bad", async () => Ok(1)); //! Result.catchTag
  parse().isOkAnd(async () => true); //! Result.isOkAnd
  parse().required(async () => "absent"); //! Result.required
  (await save()).map(async () => 1); //! Result.map
  find().map(async () => 1); //! go async first with \`.okOr(None).into(Task.of)\`
  find().inspectNone(async () => {}); //! Option.inspectNone
  parse().toOption().filter(async () => true); //! Option.filter
`,
);

test(
  "reports the sync makers, and names the async form",
  `
  import { option, result, task } from "@turnout/core/fn";
  Result.from(async () => 1); //! use \`Task.fromFallible\`
  Result.fromFallible(async () => 1); //! use \`Task.fromFallible\`
  Result.liftFallible(async () => 1); //! use \`Task.liftFallible\`
  Option.lift(async () => 1); //! use \`Task.liftFallible\`
  Result.gen(async function* () {}); //! use \`Task.gen\`
  Option.fn(async function* () {}); //! use \`Task.fn\`
  Job.gen(async function* () {}); //! write a sync generator
  Results.traverse([1], async () => parse()); //! use \`Jobs.traverse\`
  result.map(async () => 1); //! use \`task.map\`
  option.inspect(async () => {}); //! use \`task.inspect\`
  task.map(async () => 1);
`,
);

test(
  "reports a callback that gives a promise or a Task",
  `
  async function named() {}
  declare function promised(): Promise<number>;
  parse().inspect(named); //! Result.inspect
  parse().map(promised); //! Result.map
  parse().map(() => promised()); //! Result.map
  parse().andThen(save); //! Result.andThen
  parse().inspect(() => save()); //! Result.inspect
  parse().map(() => fetch("/")); //! typed: Result.map
  Result.liftFallible(fetch); //! typed: Result.liftFallible
`,
);

test(
  "accepts the operations that wait, or hand the promise on",
  `
  save().map(async () => 1);
  plan().andThen(async () => parse());
  parse().into(Task.of).inspect(async () => {});
  Task.fromFallible(async () => 1);
  Task.gen(async function* () {});
  Job.fromFallible(async () => 1);
  parse().match({ Ok: async () => 1, Err: async () => 2 });
  parse().unwrapOrElse(async () => 1);
  parse().into(async () => 1);
  [1].map(async () => 1);
  Ok(async () => 1);
`,
);

test(
  "accepts sync callbacks, and async values that are only kept",
  `
  declare function overloaded(): number;
  declare function overloaded(a: 1, b: 2): Promise<number>;
  declare const spread: [(n: number) => number];
  parse().map(log).andThen(parse);
  parse().map(...spread);
  parse().map(save);
  parse().map(async function* () {});
  parse().map(() => async () => 1);
  Result.gen(function* () {});
  Result.liftFallible(JSON.parse);
  Result.liftFallible(overloaded);
  function generic<T>(fn: () => T) { return parse().map(fn); }
`,
);

test(
  "knows a maker by its type, and no lookalike",
  `
  const [Renamed] = [Result];
  Renamed.fromFallible(async () => 1); //! typed: Result.fromFallible
  declare const own: { from(fn: () => unknown): Result<1, "bad"> };
  own.from(async () => 1);
  declare const other: { gen(fn: () => unknown): void };
  other.gen(async function* () {});
  declare const third: { is(x: unknown): boolean; gen(fn: () => unknown): void };
  third.gen(async function* () {});
`,
);

test(
  "reports a Task from `mapErr`, and no overloads that may be sync",
  `
  declare function either(): Promise<number>;
  declare function either(n: number): number;
  parse().mapErr(() => save()); //! Result.mapErr
  Ok([1]).mapEach(() => save());
  parse().map(either);
`,
);

testUntyped(
  "no-async-callback",
  "takes no name for one that it only starts or ends like",
  PRELUDE + `
  import * as all from "@turnout/core";
  parse().remap(async () => 1);
  parse().mapped(async () => 1);
  all.MyResult.from(async () => 1);
  Result.fromJSON(async () => 1);
  all.MyResult.gen(async function* () {});
  Result.generate(async function* () {});
  None.orElse(async () => find()); //! Option.orElse
`,
);
