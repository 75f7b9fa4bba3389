import assert from "node:assert/strict";
import { after, beforeEach, test } from "node:test";
import { eq } from "drizzle-orm";
import {
  Err,
  Job,
  Ok,
  Task,
  type TimeoutError,
  type UnknownError,
} from "@turnout/core";
import * as onDrizzle from "../drizzle.ts";
import { accounts, db as drizzle } from "../drizzle_db.ts";
import { expectType } from "../helpers.ts";
import * as onKysely from "../kysely.ts";
import { db as kysely, type Tx as KyselyTx } from "../kysely_db.ts";
import {
  annsBalance,
  type DbError,
  postgres,
  reset,
  toDbError,
} from "../postgres.ts";
import { testTransactions } from "../transactions.ts";
import type { Tx as DrizzleTx } from "../drizzle_db.ts";

beforeEach(reset);
after(() => postgres.close());

const setOnDrizzle = (tx: DrizzleTx, balance: number) =>
  tx.update(accounts).set({ balance }).where(eq(accounts.id, "ann"));
const setOnKysely = (tx: KyselyTx, balance: number) =>
  tx.updateTable("accounts").set({ balance }).where("id", "=", "ann").execute();

testTransactions({
  name: "Drizzle",
  setBalance: setOnDrizzle,
  inTask: (work) =>
    Task.within(
      (enter) => drizzle.transaction((tx) => enter(work(tx))),
      toDbError,
    ),
  inJob: (work) =>
    Job.within(
      (enter) => drizzle.transaction((tx) => enter(work(tx))),
      toDbError,
    ),
});

testTransactions({
  name: "Kysely",
  setBalance: setOnKysely,
  inTask: (work) =>
    Task.within(
      (enter) => kysely.transaction().execute((tx) => enter(work(tx))),
      toDbError,
    ),
  inJob: (work) =>
    Job.within(
      (enter) => kysely.transaction().execute((tx) => enter(work(tx))),
      toDbError,
    ),
});

test("both types pass through each library's transaction", async () => {
  const task: Task<1, "No"> = Task.succeed(1);
  const job: Job<1, "No"> = Job.succeed(1);
  const onTask = [
    await Task.within((enter) => drizzle.transaction(() => enter(task))),
    await Task.within((enter) =>
      kysely.transaction().execute(() => enter(task))
    ),
  ] as const;
  expectType(onTask[0]).toBe<Awaited<Task<1, "No" | UnknownError>>>();
  expectType(onTask[1]).toBe<Awaited<Task<1, "No" | UnknownError>>>();
  assert.deepEqual(onTask, [Ok(1), Ok(1)]);

  const timed = job.timeout(1);
  type Timed = Job<1, "No" | TimeoutError | DbError>;
  expectType(
    Job.within((enter) => drizzle.transaction(() => enter(timed)), toDbError),
  ).toBe<Timed>();
  expectType(
    Job.within(
      (enter) => kysely.transaction().execute(() => enter(timed)),
      toDbError,
    ),
  ).toBe<Timed>();

  const failed = Task.within(
    (enter) => drizzle.transaction(() => enter(Err("No"))),
    toDbError,
  );
  expectType(failed).toBe<Task<never, "No" | DbError>>();
  assert.deepEqual(await failed, Err("No"));
});

test("the Drizzle snippet commits and rolls back", async () => {
  const paid = onDrizzle.withdraw("ann", 30);
  expectType(paid).toBe<Task<number, "NoFunds" | DbError>>();
  assert.deepEqual(await paid, Ok(70));
  assert.deepEqual(await onDrizzle.withdraw("ann", 71), Err("NoFunds"));
  assert.equal(await annsBalance(), 70);
});

test("the Kysely snippet commits and rolls back", async () => {
  const pay = onKysely.withdraw("ann", 30);
  expectType(pay).toBe<Job<number, "NoFunds" | TimeoutError | DbError>>();
  assert.deepEqual(await pay.run(), Ok(70));
  assert.deepEqual(await onKysely.withdraw("ann", 71).run(), Err("NoFunds"));
  assert.equal(await annsBalance(), 70);
});

/** Sets Ann's balance to 1, and then recovers from `attempt`'s failure. */
const recoverFrom = (attempt: (tx: DrizzleTx) => Task<unknown, DbError>) =>
  Task.within((enter) =>
    drizzle.transaction((tx) =>
      enter(
        Task.fromPromise(setOnDrizzle(tx, 1))
          .andThen(() => attempt(tx))
          .catchTag("DbError", () => Ok("Recovered")),
      )
    )
  );
const addAnnAgain = (tx: DrizzleTx) =>
  Task.fromPromise(
    tx.insert(accounts).values({ id: "ann", balance: 2 }),
    toDbError,
  );

test("a nested within recovers from a failed statement, at a savepoint", async () => {
  const result = await recoverFrom((outer) =>
    Task.within(
      (enter) => outer.transaction((tx) => enter(addAnnAgain(tx))),
      toDbError,
    )
  );
  assert.deepEqual([result, await annsBalance()], [Ok("Recovered"), 1]);
});

test("trap: recovering with no savepoint fails the commit", async () => {
  const { cause } = await recoverFrom(addAnnAgain).unwrapErr();
  assert.deepEqual([Object(cause).query, await annsBalance()], ["COMMIT", 100]);

  const error = await Task.within((enter) =>
    kysely.transaction().execute((tx) =>
      enter(
        Task.fromPromise(setOnKysely(tx, 1))
          .tryMap(() => setOnKysely(tx, 2 ** 31))
          .orElse(() => Ok("Recovered")),
      )
    )
  ).unwrapErr();
  assert.deepEqual(
    [Object(error.cause).message, await annsBalance()],
    ["Transaction was aborted", 100],
  );
});

test("trap: without within, an Err commits", async () => {
  const refuse = (write: PromiseLike<unknown>) =>
    Task.fromPromise(write).andThen(() => Err("NoFunds"));

  // deno-lint-ignore turnout/no-result-to-transaction -- the mistake under test
  const first = await drizzle.transaction((tx) => refuse(setOnDrizzle(tx, 1)));
  assert.deepEqual([first, await annsBalance()], [Err("NoFunds"), 1]);
  const second = await kysely.transaction()
    // deno-lint-ignore turnout/no-result-to-transaction -- the same
    .execute((tx) => refuse(setOnKysely(tx, 2)));
  assert.deepEqual([second, await annsBalance()], [Err("NoFunds"), 2]);
});

test("trap: an abort during the commit gives an Err, and the data is written", async () => {
  const client = new AbortController();
  const error = await Job.within((enter) =>
    drizzle.transaction(async (tx) => {
      const done = await enter(Job.fromFallible(() => setOnDrizzle(tx, 1)));
      client.abort();
      return done;
    })
  ).run({ signal: client.signal }).unwrapErr();
  assert.deepEqual([error.name, await annsBalance()], ["AbortError", 1]);
});

test("trap: a lifted builder runs before a where can be added", async () => {
  await Task.liftAll(drizzle).delete(accounts).unwrap();
  assert.deepEqual(await drizzle.select().from(accounts), []);
});

test("Task.liftAll keeps Drizzle's relational queries callable", async () => {
  const { findMany, findFirst } = Task.liftAll(drizzle.query.accounts);
  type Account = { id: string; balance: number };

  const found = findMany({ where: eq(accounts.id, "bob") });
  expectType(found).toBe<Task<Account[], UnknownError>>();
  assert.deepEqual(await found, Ok([{ id: "bob", balance: 7 }]));

  const missing = findFirst({ where: eq(accounts.id, "eve") });
  expectType(missing).toBe<Task<Account | undefined, UnknownError>>();
  assert.deepEqual(await missing, Ok(undefined));
});
