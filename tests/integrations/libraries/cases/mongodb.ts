// The driver alone. A transaction with no statement needs no server.
import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { type ClientSession, MongoClient } from "mongodb";
import { Job, Ok, TimeoutError, type UnknownError } from "@turnout/core";
import { expectType, gate, listen } from "../helpers.ts";
import { transaction } from "../mongodb.ts";

async function startSession(test: TestContext) {
  // It never connects, but must be given an address.
  const url = await listen(test, (_request, response) => response.end());
  const client = new MongoClient(url.replace("http", "mongodb"));
  test.after(() => client.close());
  return client.startSession();
}

/** Work that outlives its timeout, and then looks at the session. */
function stubbornWork(session: ClientSession) {
  const timedOut = gate();
  const wasInTransaction = timedOut.opened.then(() => setTimeout(20))
    .then(() => session.inTransaction());
  const job = Job.fromFallible(() => wasInTransaction).timeout(1)
    .finally(timedOut.open);
  return { job, wasInTransaction };
}

test("withTransaction calls back at once", async (test) => {
  const session = await startSession(test);
  let hasReturned = false;
  const wasLater = session.withTransaction(() => Promise.resolve(hasReturned));
  hasReturned = true;
  assert.equal(await wasLater, false);
});

test("the snippet gives an Ok", async (test) => {
  const job = transaction(await startSession(test), Job.succeed(1));
  expectType(job).toBe<Job<number, UnknownError>>();
  assert.deepEqual(await job.run(), Ok(1));
});

test("the snippet keeps the transaction until the work has ended", async (test) => {
  const session = await startSession(test);
  const { job, wasInTransaction } = stubbornWork(session);
  const error = await transaction(session, job).run().unwrapErr();
  assert(error instanceof TimeoutError);
  assert.deepEqual([await wasInTransaction, session.inTransaction()], [
    true,
    false,
  ]);
});

test("trap: without Job.scoped, the work outlives the transaction", async (test) => {
  const session = await startSession(test);
  const { job, wasInTransaction } = stubbornWork(session);
  await Job.within((enter) => session.withTransaction(() => enter(job))).run()
    .unwrapErr();
  assert.equal(await wasInTransaction, false);
});
