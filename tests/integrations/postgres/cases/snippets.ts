// The blocks of the manual, and the types that pass through each library.
import assert from "node:assert/strict";
import { after, beforeEach, test } from "node:test";
import { eq } from "drizzle-orm";
import createKnex from "knex";
import pg from "pg";
import postgres from "postgres";
import {
  Err,
  Job,
  Ok,
  Task,
  type TimeoutError,
  type UnknownError,
} from "@turnout/core";
import { expectType, serverUrl } from "../../libraries/helpers.ts";
import * as onDrizzle from "../drizzle.ts";
import { accounts, db as drizzle } from "../drizzle_db.ts";
import { type DbError, toDbError } from "../errors.ts";
import * as onKysely from "../kysely.ts";
import { db as kysely } from "../kysely_db.ts";
import { annsBalance, reset } from "../observer.ts";
import { transaction as onPg } from "../pg_transaction.ts";
import { onKnex, onPostgresJs } from "../transact.ts";

const knex = createKnex({ client: "pg", connection: serverUrl() });
const pool = new pg.Pool({ connectionString: serverUrl() });
const sql = postgres(serverUrl());

beforeEach(reset);
after(() =>
  Promise.all([
    drizzle.$client.end(),
    kysely.destroy(),
    knex.destroy(),
    pool.end(),
    sql.end(),
  ])
);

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

/** Writes Ann's balance through `query`, and then refuses a negative one. */
const setBalance = (
  query: (text: string) => PromiseLike<unknown>,
  balance: number,
) =>
  Job.fromFallible(
    () => query(`update accounts set balance = ${balance} where id = 'ann'`),
    () => "Unwritten",
  ).andThen(() => balance < 0 ? Err("NoFunds") : Ok(balance));

const SETTERS = {
  "pg": (to: number) =>
    onPg(pool, (tx) => setBalance((text) => tx.query(text), to)),
  "Knex": (to: number) =>
    onKnex(knex, (tx) => setBalance((text) => tx.raw(text), to)),
  "postgres.js": (to: number) =>
    onPostgresJs(sql, (tx) => setBalance((text) => tx.unsafe(text), to)),
};

for (const [library, set] of Object.entries(SETTERS)) {
  test(`the ${library} snippet commits and rolls back`, async () => {
    assert.deepEqual(await set(70).run(), Ok(70));
    assert.deepEqual(await set(-1).run(), Err("NoFunds"));
    assert.equal(await annsBalance(), 70);
  });
}

test("both types pass through each library's transaction", async () => {
  const task: Task<1, "No"> = Task.succeed(1);
  const onTask = [
    await Task.within((enter) => drizzle.transaction(() => enter(task))),
    await Task.within((enter) =>
      kysely.transaction().execute(() => enter(task))
    ),
    await Task.within((enter) => knex.transaction(() => enter(task))),
    await Task.within((enter) => sql.begin(() => enter(task))),
  ] as const;
  type Answer = Awaited<Task<1, "No" | UnknownError>>;
  expectType(onTask).toBe<readonly [Answer, Answer, Answer, Answer]>();
  assert.deepEqual(onTask, [Ok(1), Ok(1), Ok(1), Ok(1)]);

  const job: Job<1, "No"> = Job.succeed(1);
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
  expectType(onPg(pool, () => timed)).toBe<Timed>();
  expectType(onKnex(knex, () => timed)).toBe<Timed>();
  expectType(onPostgresJs(sql, () => timed)).toBe<Timed>();

  const failed = Task.within(
    (enter) => drizzle.transaction(() => enter(Err("No"))),
    toDbError,
  );
  expectType(failed).toBe<Task<never, "No" | DbError>>();
  assert.deepEqual(await failed, Err("No"));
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
