import type { Linter } from "eslint";
import {
  assertReports,
  byEslint,
  PRELUDE,
  testEverywhere,
  testUntyped,
} from "./linters.ts";

const test = (name: string, body: string) =>
  testEverywhere("must-use", name, body);

testUntyped(
  "must-use",
  "knows the library by each of its specifiers",
  `
  import { Err as A } from "@turnout/core";
  import { Err as B } from "jsr:@turnout/core";
  import { Err as C } from "jsr:@turnout/core@^0.1.0";
  import { Err as D } from "npm:@turnout/core@0.1";
  import { "Err" as E } from "npm:/@turnout/core";
  import { parseJson } from "jsr:@turnout/core@^0.1.0/safe";
  import { fromAsyncSchema, fromSchema } from "@turnout/core/schema";
  import * as all from "@turnout/core";
  A(1); //! dropped
  B(1); //! dropped
  C(1); //! dropped
  D(1); //! dropped
  E(1); //! dropped
  parseJson(""); //! dropped
  fromSchema(schema)(1); //! This Result is dropped
  fromAsyncSchema(schema)(1); //! This Task is dropped
  all.Task.fail(1); //! dropped
  declare function load(): all.Result<1, 2>;
  load(); //! dropped
  const { Job: { sleep } } = all;
  sleep(1); //! never run
  const { Err: F } = await import("@turnout/core");
  F(1); //! dropped
`,
);

testUntyped(
  "must-use",
  "is silent on other libraries and unknown names",
  `
  import { Err, type Result } from "neverthrow";
  import { Task } from "@turnout/core-extras";
  import { Job } from "./@turnout/core";
  import fallback, * as all from "@turnout/core";
  import { imported } from "./elsewhere.ts";
  declare function load(): Result<1, 2>;
  declare function other(): all.OkOf<1>;
  Err(1);
  Task.fail(1);
  Job.sleep(1);
  load();
  other();
  fallback.Err(1);
  imported();
  all[Err](1);
  all.Err(1)[map](log);
  all.Err(1).unknown();
  Results.all([]);
  require();
`,
);

Deno.test("must-use reads `require` in plain JavaScript (ESLint)", () => {
  const source = `
    const { Err } = require("@turnout/core");
    const turnout = require("@turnout/core");
    Err(1); //! dropped
    turnout.Job.sleep(1); //! never run
    function local(require) { require("@turnout/core").Err(1); }
    class Lookalike { static { var turnout; turnout.Err(1); } }
    turnout.Err(1); //! dropped
  `;
  const options: Linter.LanguageOptions = { sourceType: "commonjs" };
  assertReports(source, byEslint(source, "must-use", options), "untyped");
});

testUntyped(
  "must-use",
  "respects shadowing",
  PRELUDE + `
  function parameter(Err) { Err(1); }
  function patterns({ a: [, Err = log], ...Task }, ...Job) {
    Err(1); Task.fail(1); Job.sleep(1);
  }
  { const [Err] = [log]; Err(1); }
  { const [first, /* unused */, Err] = []; Err(1); }
  const arrow = (Err) => { Err(1); };
  const named = function Err() { Err(1); };
  const Named = class Task { m() { Task.fail(1); } };
  function hoisted() { Err(1); if (flag) { var Err = log; } }
  { Err(1); function Err() {} }
  { class Task {} Task.fail(1); }
  { enum Task {} Task.fail(1); }
  namespace A { namespace Task.Inner {} Task.fail(1); }
  namespace B { import Err = A.Err; Err(1); }
  declare module "other" {}
  try {} catch (Err) { Err(1); }
  try {} catch { Err(1); } //! dropped
  for (const Err of []) Err(1);
  for (const Err in {}) Err(1);
  for (let Err; ;) Err(1);
  switch (flag) { case true: const Err = log; Err(1); }
  class Fields { constructor(private Err) { Err(1); } }
  { type Result<T, E> = T; const f = (): Result<1, 2> => 1; f(); }
  { interface Promise<T> {} const f = (): Promise<Task<1, 2>> => 1; f(); }
  type Outcome = Result<1, 2>;
  function generic<Outcome>(f: () => Outcome) { f(); }
  class Generic<Result> { m(f: () => Result) { f(); } }
  { type Err = 1; Err(1); } //! dropped
  { const Result = 1; const f = (): Result<1, 2> => x; f(); } //! dropped
  Err(1); //! dropped
`,
);

test(
  "reads the annotations of functions and variables",
  `
  type Outcome<T> = Result<T, "bad">;
  type Maker = () => Outcome<number>;
  below(); //! dropped
  function below(): Outcome<number> { return parse(); }
  const arrow = async (): Promise<Outcome<1>> => Ok(1);
  await arrow(); //! dropped
  let maker: Maker = parse;
  maker(); //! dropped
  function parameters(a: Maker, { b }: { b: Maker }, c: Maker = parse) {
    a(); //! dropped
    b(); //! dropped
    c(); //! dropped
  }
  declare function union(): Ok<1> | Err<2> | undefined;
  union(); //! dropped
  declare function some(): Some<1>;
  some().map((n) => n).okOr("none"); //! dropped
  (JSON.parse("") as Maker)(); //! dropped
  (<Maker> JSON.parse(""))(); //! dropped
  const alias = parse;
  alias(); //! dropped
  let changing = parse;
  changing(); //! typed: dropped
  function* steps() { return parse(); }
  steps();
`,
);

test(
  "reads the members of classes, interfaces and objects",
  `
  interface Store {
    [key: number]: unknown;
    put(): Task<1, "full">;
    drop: () => Job<1, "busy">;
    close(): void;
  }
  abstract class Base {
    abstract check(): Result<1, "bad">;
    run() { this.check(); } //! dropped
  }
  class Service {
    #send = Task.liftFallible(log);
    store?: Store;
    constructor(private a: Store, readonly b: Store = a, plain?: Store) {}
    static open(): Result<1, "bad"> { return Ok(1); }
    static reopen() { this.open(); } //! dropped
    get current(): Store { return this.a; }
    open(): void {}
    handler = () => { this.#send(); }; //! dropped
    run() {
      this.a.put(); //! dropped
      this.b.drop(); //! never run
      this.store?.put(); //! dropped
      this.current.put(); //! dropped
      this.a.close();
      this.open();
      function detached(this: { a: { put(): void } }) { this.a.put(); }
    }
  }
  Service.open(); //! dropped
  declare const store: Store;
  new Service(store).b.put(); //! dropped
  function use(service: Service) { service.b.put(); service.open(); } //! dropped
  new Map().clear();
  const object = { parse, check(): Result<1, "bad"> { return Ok(1); } };
  object.parse(); //! dropped
  object.check(); //! dropped
  const replaced = { parse, ...{ parse: log } as { parse?: typeof log } };
  replaced.parse();
`,
);

testUntyped(
  "must-use",
  "is silent on overloads and circles",
  PRELUDE + `
  function over(a: 1): void;
  function over(a: 2): Result<1, 2>;
  function over(a): Result<1, 2> | void {}
  over(1);
  interface Over { m(a: 2): Result<1, 2>; m(a: 1): void }
  declare const object: Over;
  object.m(1);
  const circle = circle.map(log);
  await circle;
  const loop = () => loop();
  loop();
  type Loop = Loop;
  declare function looped(): Loop;
  looped();
  const annotated: Task<1, 2> = annotated.map(log);
  await annotated; //! dropped
  this.parse();
`,
);

test(
  "reads the last type argument as the error",
  `
  declare function sure(): Result<number, never>;
  declare function doomed(): Result<never, "bad">;
  declare function impossible(): Err<never>;
  declare function failed(): Err<"bad">;
  sure();
  doomed(); //! dropped
  impossible();
  failed(); //! dropped
  find().okOr("none"); //! dropped
  Task.of(Ok(1));
  Tasks.all([Ok(1), parse()]); //! dropped
`,
);

test(
  "tells members of one name apart",
  `
  const Unnamed = class {
    #send = parse;
    send = log;
    static open = parse;
    open = log;
    static check = log;
    check = parse;
    run() {
      this.#send(); //! dropped
      this.send();
      this.check(); //! dropped
    }
  };
  Unnamed.open(); //! dropped
  new Unnamed().open();
  class Plain {
    constructor(make: () => Result<1, 2>) {}
    make() {}
  }
  new Plain(() => Ok(1)).make();
  declare const key: string;
  const table = { [key]: parse };
  table[key.trim()](); //! typed: dropped
  const gate = Task.deferred<number, "shut">();
  gate.succeed;
  await gate.fail;
`,
);

testUntyped(
  "must-use",
  "respects a type that a class, an enum, a namespace or an import shadows",
  PRELUDE + `
  declare function outer(): Result<1, 2>;
  outer(); //! dropped
  { enum Result {} const f = (): Result<1, 2> => x; f(); }
  namespace A { namespace Result {} const f = (): Result<1, 2> => x; f(); }
  namespace B { import Result = A.R; const f = (): Result<1, 2> => x; f(); }
  const Named = class Result { m(f: () => Result<1, 2>) { f(); } };
  function give(parameter): Result<1, 2> { parameter(); }
`,
);

testUntyped(
  "must-use",
  "takes no name for one that it only starts or ends like",
  PRELUDE + `
  import * as all from "@turnout/core";
  parse().remap();
  parse().mapped();
  parse().unzip();
  parse().zipped();
  parse().xorElse().andThen(parse);
  parse().orElsewhere().andThen(parse);
  Result.fromElsewhere();
  all.MyTask.fail(1);
  Task.failed(1);
  all.MyJob.fail(1);
  Job.failed(1);
  all[flag].Err(1);
  { const [first, , Err] = []; Err(1); }
  Err(1); //! dropped
`,
);
