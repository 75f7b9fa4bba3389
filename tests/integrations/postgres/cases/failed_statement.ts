// After a failed statement, PostgreSQL answers a commit by rolling back.
import assert from "node:assert/strict";
import { test } from "node:test";
import pg from "pg";
import { type Job, Ok } from "@turnout/core";
import { serverUrl } from "../../libraries/helpers.ts";
import {
  type Database,
  statement,
  testEach,
  type Tx,
  within,
} from "../drivers.ts";
import { codeOf, DbError } from "../errors.ts";
import { annsBalance, reset } from "../observer.ts";

const SET_TO_ONE = "update accounts set balance = 1 where id = 'ann'";
const ADD_ANN_AGAIN = "insert into accounts values ('ann', 2)";

const recover = (job: Job<unknown, DbError>) =>
  job.catchTag("DbError", () => Ok("Recovered"));

/** Sets Ann's balance to 1, and goes on with `next` in the same transaction. */
const afterWriting = <T, E>(db: Database, next: (tx: Tx) => Job<T, E>) =>
  within(
    db.transaction,
    (tx) => statement(tx, SET_TO_ONE).andThen(() => next(tx)),
  ).run();

const failAndRecover = (tx: Tx) => recover(statement(tx, ADD_ANN_AGAIN));

test("pg: trap: the commit succeeds, and only its command tells", async (test) => {
  await reset();
  const client = new pg.Client(serverUrl());
  await client.connect();
  test.after(() => client.end());

  await client.query("begin");
  await client.query(SET_TO_ONE);
  await assert.rejects(client.query(ADD_ANN_AGAIN), { code: "23505" });
  const { command } = await client.query("commit");
  assert.deepEqual([command, await annsBalance()], ["ROLLBACK", 100]);
});

testEach("trap: the caller gets an Ok, and nothing is written", async (db) => {
  assert.deepEqual(await afterWriting(db, failAndRecover), Ok("Recovered"));
  assert.equal(await annsBalance(), 100);
}, { only: ["Drizzle", "Knex"] });

// For pg, this is the check in the manual's snippet.
testEach("the caller gets an Err, and nothing is written", async (db) => {
  assert(await afterWriting(db, failAndRecover).unwrapErr() instanceof DbError);
  assert.equal(await annsBalance(), 100);
}, { only: ["pg", "Kysely", "postgres.js"] });

testEach("a last statement brings the failure out", async (db) => {
  const error = await afterWriting(
    db,
    (tx) => failAndRecover(tx).andThen(() => statement(tx, "select 1")),
  ).unwrapErr();
  assert.equal(codeOf(error), "25P02"); // in_failed_sql_transaction
}, { only: ["Drizzle", "Knex"] });

testEach("a nested within recovers, at a savepoint", async (db) => {
  const result = await afterWriting(db, ({ nested }) =>
    recover(
      within(
        nested.savepoint ?? nested.transaction,
        (tx) => statement(tx, ADD_ANN_AGAIN),
      ),
    ));
  assert.deepEqual([result, await annsBalance()], [Ok("Recovered"), 1]);
}, { only: ["Drizzle", "Knex", "postgres.js"] });
