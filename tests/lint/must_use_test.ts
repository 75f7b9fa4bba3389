import { testEverywhere } from "./linters.ts";

const test = (name: string, body: string) =>
  testEverywhere("must-use", name, body);

test(
  "reports an awaited Task, but not a field or `void`",
  `
  class Holder {
    last?: Result<number, "bad">;
    async update(result: Result<number, "bad">) {
      await save(); //! This Result is dropped
      this.last = parse();
      void result;
    }
  }
`,
);

test(
  "reports each type that is dropped, and says what to do",
  `
  parse(); //! This Result is dropped, and its error with it: return it, handle it
  save(); //! This Task is dropped
  plan(); //! This Job is never run: call \`run()\`
  plan().run(); //! This Task is dropped
  await plan().run(); //! This Result is dropped
  await plan(); //! \`await\` does not start one
  await parse(); //! This Result is dropped
  Err("forgot to return"); //! This Result is dropped
  const task = save();
  await task; //! This Result is dropped
  find();
`,
);

test(
  "reports a promise of a Result or of a Job",
  `
  declare function load(): Promise<Result<number, "bad">>;
  declare function prepare(): Promise<Job<number, "late">>;
  declare function wait(): Promise<void>;
  const viaTask = async () => save();
  load(); //! This promise of a Result is dropped
  await load(); //! This Result is dropped
  await viaTask(); //! This Result is dropped
  prepare(); //! This Job is never run
  await prepare(); //! This Job is never run
  wait();
  await wait();
`,
);

test(
  "accepts what is stored, passed, returned or discarded",
  `
  const stored = parse();
  let later;
  later = save();
  later ??= save();
  const box = { job: plan() };
  box.job;
  stored;
  log(parse());
  log([save(), plan()]);
  const arrow = () => parse();
  function give() { return plan(); }
  function* list() { yield parse(); }
  void parse();
  void await save();
  void plan();
  if (parse().ok) log();
`,
);

test(
  "accepts what is handled",
  `
  parse().match({ Ok: log, Err: log });
  parse().matchTag({ Ok: log, bad: log });
  parse().unwrap();
  parse().unwrapErr();
  parse().unwrapOr(0);
  parse().unwrapOrElse(() => 0);
  parse().expect("A number");
  parse().orThrow();
  parse().toOption();
  parse().into(log);
  await save().match({ Ok: log, Err: log });
  await save().toOption();
  await plan().run().orThrow();
  (await save()).orThrow();
  save().then(log);
`,
);

test(
  "reports a chain that leaves its error alone",
  `
  parse().map(log); //! This Result is dropped
  parse().mapErr(log); //! This Result is dropped
  parse().inspect(log); //! This Result is dropped
  parse().into(Task.of); //! This Task is dropped
  parse()["map"](log); //! This Result is dropped
  find().map((n) => n + 1).okOr("none"); //! This Result is dropped
  find().okOrElse(() => "none"); //! This Result is dropped
  None.okOr("none"); //! This Result is dropped
  Ok(1).andThen(parse); //! This Result is dropped
  await save().andThen(save).finally(log); //! This Result is dropped
  plan().timeout(1).retry({ maxAttempts: 2 }); //! This Job is never run
`,
);

test(
  "accepts errors that have passed `inspectErr`, but no later ones",
  `
  parse().inspectErr(log);
  parse().inspectErr(log).inspect(log).map(log);
  await save().inspectErr(log).finally(log);
  await plan().inspectErr(log).run();
  const watched = save().inspectErr(log);
  await watched;
  for (const each of [save()]) await each; //! typed: This Result is dropped
  parse().inspectErr(log).andThen(parse); //! This Result is dropped
  plan().inspectErr(log).run({ signal }); //! This Task is dropped
  plan().inspectErr(log); //! This Job is never run
`,
);

test(
  "accepts `inspect` on a stored value, unless it is a Job",
  `
  const result = parse();
  const job = plan();
  result.inspect(log);
  result.inspect(log).inspect(log);
  result.map(log); //! This Result is dropped
  job.inspect(log); //! This Job is never run
`,
);

test(
  "accepts what cannot fail, unless it is a Job or a lone wrapper",
  `
  declare function safe(): Task<number, never>;
  declare function sure(): Ok<number>;
  await safe();
  safe().map(log);
  sure();
  parse().orElse(() => Ok(0));
  parse().mapErr(asInfallible);
  Ok(1).tryMap(log, asInfallible);
  Ok(1).into(Task.of);
  Result.from(log);
  Result.lift(log)();
  await save().catchTag("down", () => Ok(0));
  await Task.fromPromise(Promise.resolve(), asInfallible);
  await Tasks.settle([save()]);
  await Job.sleep(1).run();
  parse().orElse(parse); //! typed: This Result is dropped
  await Job.sleep(1).run({ signal }); //! This Result is dropped
  Job.sleep(1); //! This Job is never run
  Ok(1); //! This Result is made and dropped: return it
  await Task.succeed(1); //! This Result is made and dropped
`,
);

test(
  "looks into every place whose value goes nowhere",
  `
  declare const maybe: (() => Result<number, "bad">) | undefined;
  flag && parse(); //! This Result is dropped
  flag ? log() : save(); //! This Task is dropped
  flag ? plan() : log(); //! This Job is never run
  await (flag ? save() : Task.succeed(1)); //! This Result is dropped
  await (flag ? save() : parse()); //! typed: This Result is dropped
  log(), parse(); //! This Result is dropped
  log((parse(), 1)); //! This Result is dropped
  log((log(), parse()));
  for (parse(); flag;) break; //! This Result is dropped
  for (; flag; parse()) break; //! This Result is dropped
  for (let r = parse(); flag; r = parse()) break;
  maybe?.(); //! This Result is dropped
  maybe!(); //! This Result is dropped
  parse() satisfies unknown; //! This Result is dropped
  maybe?.() && log();
`,
);

test(
  "accepts `yield*` in a block and reports a plain `yield`",
  `
  const sum = Result.fn(function* () {
    yield* parse();
    parse(); //! This Result is dropped
    function* inner() { yield parse(); }
    return Ok(1);
  });
  const job = Job.gen(function* () {
    yield* plan();
    yield* save();
    plan(); //! This Job is never run
  });
  void Task.gen(async function* () { yield save(); }); //! write \`yield*\`
  void Option.gen(function* () { log(yield find()); }); //! write \`yield*\`
  void Job.fn(function* () { yield plan(); }); //! write \`yield*\`
  log(function* () { yield parse(); });
`,
);

test(
  "knows the makers and the functions that they give",
  `
  import { parseJson, parseNumber } from "@turnout/core/safe";
  import { brand } from "@turnout/core/schema";
  Result.fromFallible(log); //! This Result is dropped
  Results.all([parse()]); //! This Result is dropped
  Task.of(parse()); //! This Task is dropped
  Task.of(Promise.resolve(parse())); //! This Task is dropped
  Tasks.all([save()]); //! This Task is dropped
  Jobs.all([plan()]); //! This Job is never run
  parseJson("{"); //! This Result is dropped
  parseNumber("1").okOr("NaN"); //! This Result is dropped
  const Even = brand("Even", (n: number) => n % 2 === 0);
  Even(1); //! This Result is dropped
  brand.validate(Even)(1); //! This Result is dropped
  Result.liftFallible(log);
  Result.liftFallible(log)(); //! This Result is dropped
  const send = Task.fn(function* () { return Ok(yield* save()); });
  send(); //! This Task is dropped
  const lazy = Job.fn(function* () { return Ok(yield* plan()); });
  lazy(); //! This Job is never run
  const api = Task.liftAll({ ping: () => Promise.resolve(1) });
  await api.ping(); //! This Result is dropped
  const gate = Task.deferred<number, "shut">();
  gate.succeed(1);
  await gate.task; //! This Result is dropped
  Result.isOk(parse());
  Results.partition([parse()]);
  Options.all([Some(1)]);
`,
);

test(
  "goes by types where the file does not tell",
  `
  function inferred() { return flag ? Ok(1) : Err("no"); }
  inferred(); //! typed: This Result is dropped
  [parse].pop()?.(); //! typed: This Result is dropped
  function generic<R extends Result<number, string>>(make: () => R) {
    make(); //! typed: This Result is dropped
  }
  function open<E>(make: () => Task<number, E>) {
    make(); //! This Task is dropped
  }
  declare function mixed(): Option<number> | Result<number, "bad"> | string;
  mixed(); //! typed: This Result is dropped
  declare function lookalike(): { ok: false; error: string };
  lookalike();
  declare function loose(): any;
  loose();
  interface Endless { then(done: (value: Endless) => void): void }
  declare function endless(): Endless;
  endless();
`,
);

test(
  "reports each part of a comma expression once, but the last if it is used",
  `
  log((log(), parse(), 1)); //! This Result is dropped
  log(), log(), parse(); //! This Result is dropped
  parse(), log(); //! This Result is dropped
  log(), parse(), log(); //! This Result is dropped
`,
);

test(
  "trusts `inspectErr` on a constant only, as a variable can change",
  `
  let task: Task<number, "down"> = save().inspectErr(log);
  task = save();
  await task; //! This Result is dropped
`,
);

test(
  "reports the kind that matters most in a union",
  `
  declare function lazy(): Job<1, never> | Result<1, "bad">;
  declare function eager(): Task<1, "down"> | Option<1>;
  lazy(); //! typed: This Job is never run
  eager(); //! typed: This Task is dropped
  flag ? 1 : (flag ? save() : log()); //! This Task is dropped
  await (flag ? save() : log()); //! typed: This Result is dropped
`,
);

test(
  "takes only the first argument of `gen` for a block",
  `
  void Result.gen(function* () {}, function* () { yield parse(); });
`,
);

test(
  "knows within, flatten, required, toTuple and the policies",
  `
  import { Breaker, Limiter } from "@turnout/core/policy";
  Task.within((enter) => enter(save())); //! This Task is dropped
  Task.within((enter) => enter(save()), asInfallible); //! This Task is dropped
  Job.within((enter) => enter(plan())); //! This Job is never run
  Task.succeed(parse()).flatten(); //! This Task is dropped
  Job.succeed(plan()).flatten(); //! This Job is never run
  Ok(find().toNullable()).required(() => "absent"); //! This Result is dropped
  parse().toTuple();
  await save().toTuple();
  const limit = Limiter({ concurrency: 1 });
  const guard = Breaker({ failures: 1, cooldown: 1 });
  plan().into(guard); //! This Job is never run
  await limit(plan()).run(); //! This Result is dropped
  await Job.sleep(1).into(limit).run();
  await Job.sleep(1).into(guard).run(); //! This Result is dropped
  limit(JSON.parse("")); //! This Job is never run
  Limiter({ concurrency: 1 });
`,
);
