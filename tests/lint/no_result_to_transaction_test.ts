import { testEverywhere, testUntyped } from "./linters.ts";

const DATABASES = `
interface Tx { id: number }
type Run = <T>(work: (tx: Tx) => T) => Promise<Awaited<T>>;
interface Builder { execute: Run; setIsolationLevel(level: string): Builder }
declare const db: { transaction: Run; $transaction: Run; transactions: Run; execute: Run };
declare const kysely: { transaction(): Builder; connection(): Builder };
declare const transaction: Run;
declare function transfer(tx: Tx): Task<number, "NoFunds">;
`;

const test = (name: string, body: string) =>
  testEverywhere("no-result-to-transaction", name, DATABASES + body);

test(
  "reports a Result, a Task, a promise of a Result and a Job",
  `
  declare function promised(): Promise<Result<1, 2>>;
  db.transaction(() => parse()); //! The transaction commits even if this Result is an Err: wrap the call in \`Task.within\`, and return what its \`enter\` gives
  db.transaction(async (tx) => Task.gen(function* () { //! this Task is an Err
    yield* transfer(tx);
    return Err("NoFunds");
  }));
  db.transaction(() => promised()); //! this promise of a Result is an Err
  db.transaction(() => plan()); //! The transaction commits without running this Job: wrap the call in \`Job.within\`
  db.transaction(async function (tx) {
    if (flag) return Err("Closed"); //! this Result
    return flag ? 1 : await transfer(tx); //! this Result
  });
`,
);

test(
  "knows a transaction by its name",
  `
  declare const orm: { transaction(level: string, work: () => unknown): void };
  db.$transaction((tx) => transfer(tx)); //! this Task
  db?.["transaction"]((tx) => transfer(tx)); //! this Task
  transaction((tx) => transfer(tx)); //! this Task
  orm.transaction("SERIALIZABLE", () => parse()); //! this Result
  kysely.transaction().execute((tx) => transfer(tx)); //! this Task
  kysely.transaction().setIsolationLevel("serializable").execute(transfer); //! this Task
  const builder = kysely.transaction();
  builder.execute(transfer); //! this Task

  declare const subtransaction: Run;
  subtransaction(transfer);
  db.transactions(transfer);
  db.execute(transfer);
  kysely.connection().execute(transfer);
  (() => transaction)()(() => 1);
`,
);

test(
  "reports a callback that is declared elsewhere where it is passed",
  `
  function declared() {
    if (flag) return Err("Closed");
    return parse();
  }
  const constant = async (tx: Tx) => await transfer(tx);
  const block = Task.fn(function* (tx: Tx) { return Ok(yield* transfer(tx)); });
  db.transaction(declared); //! this Result
  db.transaction(constant); //! this Result
  db.transaction(block); //! this Task
`,
);

test(
  "accepts a callback that throws its error, or gives none",
  `
  db.transaction(async (tx) => await transfer(tx).orThrow());
  db.transaction(() => find());
  db.transaction(async () => {
    const inner = () => { return parse(); };
    inner().unwrap();
  });
`,
);

test(
  "accepts what the enter of within gives",
  `
  declare function inSpan<T>(work: () => T): T;
  void Task.within((enter) => db.transaction((tx) => enter(transfer(tx))));
  void Job.within((go) => kysely.transaction().execute(() => go(plan())));
  void Task.within((go) => db.transaction((tx) => inSpan(() => go(transfer(tx)))));
  void Task.within((go) => db.transaction(async (tx) => await go(transfer(tx))));
  void Task.within((go) =>
    db.transaction(async (tx) => {
      const pending = go(transfer(tx));
      const result = await pending;
      let again = result;
      if (flag) again = await go(transfer(tx));
      return flag ? await pending : signal.aborted ? result : again;
    })
  );
  void Task.within((go) => {
    const work = (tx: Tx) => go(transfer(tx));
    return db.transaction(work);
  });
  type Enter = (work: Task<number, "NoFunds">) => Promise<Result<number, "NoFunds">>;
  const helper = (first: 1, enter: Enter) => db.transaction((tx) => enter(transfer(tx)));
`,
);

test(
  "reports a Result that goes round enter",
  `
  type Enter = (work: Task<number, "NoFunds">) => Promise<Result<number, "NoFunds">>;
  void Task.within((enter) => db.transaction((tx) => transfer(tx))); //! this Task
  void Task.within((enter) =>
    db.transaction(async (tx) => {
      const early = parse();
      if (flag) return early; //! this Result
      if (signal.aborted) return parse(); //! this Result
      return await enter(transfer(tx));
    })
  );
  declare function other(fn: (go: Enter) => unknown): void;
  other((go: Enter) => db.transaction((tx) => go(transfer(tx)))); //! this promise
  const loose = (go: Enter) => db.transaction((tx) => go(transfer(tx))); //! this promise
  void Task.within((_, go: Enter) => db.transaction((tx) => go(transfer(tx)))); //! this promise
  function enter(work: Task<number, "NoFunds">): Task<number, "NoFunds"> { return work; }
  db.transaction((tx) => enter(transfer(tx))); //! this Task
`,
);

test(
  "knows the transactions and savepoints of postgres.js",
  `
  import postgres, { type Sql, type TransactionSql } from "postgres";
  const pool = postgres();
  pool.begin(() => save()); //! The transaction commits even if this Task is an Err
  pool.begin("read write", async (tx) => {
    await tx.savepoint(() => save()); //! this Task
    await tx.savepoint("named", (inner) => inner.savepoint(() => plan()).then(log)); //! without running this Job
    return parse(); //! this Result
  });
  function annotated(a: Sql, b: TransactionSql<{}>, c: postgres.Sql) {
    a.begin(() => save()); //! this Task
    b.savepoint(() => save()); //! this Task
    c.begin(() => save()); //! this Task
  }
  pool.begin((tx) => [tx\`select 1\`, save()]); //! this Task
  pool.begin(() => [parse(), , ...[1]]);
  db.transaction(() => [save()]);
  void Task.within((enter) => pool.begin(() => enter(save())));
  void Job.within((enter) => pool.begin("read only", (tx) => tx.savepoint(() => enter(plan()))));
`,
);

test(
  "takes for postgres.js what is named sql, or has its type",
  `
  import postgres from "postgres";
  function connect() { return postgres(); }
  const sql = connect();
  sql.begin(() => save()); //! this Task
  class Store {
    #sql = connect();
    sql = connect();
    run() {
      this.#sql.begin(() => save()); //! this Task
      this.sql.begin(() => save()); //! this Task
    }
  }
  connect().begin(() => save()); //! typed: this Task
`,
);

test(
  "takes no other begin or savepoint for a transaction",
  `
  declare const editor: { begin: Run; savepoint: Run; unsafe: Run };
  editor.begin(() => save());
  editor.savepoint(() => save());
  editor.begin((tx) => log(tx));
  declare const tag: (() => Result<1, 2>) & { unsafe: Run; run: Run };
  tag.run(() => save());
  declare const begin: Run;
  begin(() => save());
  const sql = { begin };
  sql.begin(() => save());
  function make() { return editor; }
  make().begin(() => save());
`,
);

testUntyped(
  "no-result-to-transaction",
  "knows postgres.js by each of its specifiers",
  `
  import { Err } from "@turnout/core";
  import a from "npm:postgres@^3.4";
  import b from "postgres-array";
  import c from "./postgres";
  import { sql } from "./db.ts";
  a().begin(() => Err(1)); //! this Result
  require("postgres")().begin(() => Err(1)); //! this Result
  sql.begin(() => Err(1)); //! this Result
  b().begin(() => Err(1));
  c().begin(() => Err(1));
`,
);
