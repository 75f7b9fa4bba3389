// A transaction ends only after the work that was left behind in it.
import assert from "node:assert/strict";
import { Err, Job, Jobs, Ok, Task, Tasks, TimeoutError } from "@turnout/core";
import { gate, hangs } from "../../libraries/helpers.ts";
import { statement, testEach, type Tx, within } from "../drivers.ts";
import { codeOf } from "../errors.ts";
import { busyConnections, countSteps } from "../observer.ts";

/** Work that ignores its signal, and writes once more after it is let go. */
function stubbornWork() {
  const letGo = gate();
  const ended = gate();
  /** The transaction that each insert ran in, by the server's account. */
  const transactions: unknown[] = [];

  async function insert(tx: Tx, step: number) {
    const [{ id }] = await tx.query(
      `insert into steps values (1, ${step}) returning txid_current() as id`,
    );
    transactions.push(id);
  }

  async function start(tx: Tx) {
    try {
      await insert(tx, 1);
      await letGo.opened;
      await tx.query("select pg_sleep(0.02)");
      await insert(tx, 2);
    } finally {
      ended.open();
    }
  }

  /** Fails unless both inserts have already run, in one transaction. */
  async function assertWaitedFor() {
    const atAnswer = [...transactions];
    await ended.opened;
    assert.deepEqual(atAnswer, [transactions[0], transactions[0]]);
  }

  return { start, letGo: letGo.open, ended: ended.opened, assertWaitedFor };
}

type Work = ReturnType<typeof stubbornWork>;

const timedOut = (tx: Tx, work: Work) =>
  Job.fromFallible(() => work.start(tx)).timeout(5).inspectErr(work.letGo);

testEach("a rollback waits for a promise that timed out", async (db) => {
  const work = stubbornWork();
  const job = within(db.transaction, (tx) => timedOut(tx, work));
  assert(await job.run().unwrapErr() instanceof TimeoutError);
  await work.assertWaitedFor();
  assert.deepEqual(await countSteps(), {});
});

testEach(
  "a commit waits for it, if the timeout is recovered from",
  async (db) => {
    const work = stubbornWork();
    const job = within(
      db.transaction,
      (tx) => timedOut(tx, work).orElse(() => Ok("Recovered")),
    );
    assert.deepEqual(await job.run(), Ok("Recovered"));
    await work.assertWaitedFor();
    assert.deepEqual(await countSteps(), { 1: 2 });
  },
);

testEach("a rollback waits for a Task that the Job yields", async (db) => {
  const work = stubbornWork();
  const job = within(db.transaction, (tx) =>
    Job.gen(function* () {
      return Ok(yield* Task.fromPromise(work.start(tx)));
    }).timeout(5).inspectErr(work.letGo));
  assert(await job.run().unwrapErr() instanceof TimeoutError);
  await work.assertWaitedFor();
  assert.deepEqual(await countSteps(), {});
});

testEach("a rollback waits for a member whose sibling failed", async (db) => {
  const work = stubbornWork();
  const job = within(db.transaction, (tx) =>
    Jobs.all([
      Job.fromFallible(() => work.start(tx)),
      Job.fail("Broken").delay(1),
    ]).inspectErr(work.letGo));
  assert.deepEqual(await job.run(), Err("Broken"));
  await work.assertWaitedFor();
  assert.deepEqual(await countSteps(), {});
});

testEach("in a pool of one, nothing joins the next transaction", async (db) => {
  const work = stubbornWork();
  const first = within(db.transaction, (tx) => timedOut(tx, work)).run();
  const next = within(
    db.transaction,
    (tx) =>
      statement(tx, "insert into steps values (2, 1)")
        .andThen(() => Task.fromPromise(work.ended)),
  ).run();
  assert(await first.unwrapErr() instanceof TimeoutError);
  await next.unwrap();
  assert.deepEqual(await countSteps(), { 2: 1 });
}, { poolSize: 1 });

// `Job.within` does not wait for the work of an API that calls back at once.
testEach("transactions and savepoints call back later", async (db) => {
  async function assertCallsBackLater(transact: typeof db.transaction) {
    let hasReturned = false;
    const wasLater = transact(() => Promise.resolve(hasReturned));
    hasReturned = true;
    assert(await wasLater);
  }
  await assertCallsBackLater(db.transaction);
  await db.transaction(async ({ nested }) => {
    for (const transact of Object.values(nested)) {
      await assertCallsBackLater(transact);
    }
  });
});

testEach("a rollback to a savepoint waits too", async (db) => {
  const work = stubbornWork();
  const job = within(
    db.transaction,
    ({ nested }) =>
      within(nested.savepoint ?? nested.transaction, (tx) => timedOut(tx, work))
        .orElse(() => Ok("Recovered")),
  );
  assert.deepEqual(await job.run(), Ok("Recovered"));
  await work.assertWaitedFor();
  assert.deepEqual(await countSteps(), {});
}, { only: ["Drizzle", "Knex", "postgres.js"] });

testEach(
  "trap: a member of Tasks.all writes after the rollback",
  async (db) => {
    const work = stubbornWork();
    const job = within(
      db.transaction,
      (tx) =>
        Job.from(() =>
          Tasks.all([Task.fromPromise(work.start(tx)), Task.fail("Broken")])
        ),
    );
    assert.deepEqual(await job.run(), Err("Broken"));
    work.letGo();
    await work.ended;
    assert.deepEqual(await countSteps(), { 1: 1 });
  },
  { only: ["pg", "Drizzle"] },
);

testEach("trap: work that does not end holds its transaction", async (db) => {
  const cancelled = gate();
  const ended = gate();
  const task = within(
    db.transaction,
    () =>
      Job.fromFallible(() => ended.opened).timeout(1).finally(cancelled.open),
  ).run();
  await cancelled.opened;
  const seen = [await hangs(task), await busyConnections()];
  ended.open();
  assert(await task.unwrapErr() instanceof TimeoutError);
  assert.deepEqual(seen, [true, ["idle in transaction"]]);
});

testEach(
  "statement_timeout ends a statement that was left behind",
  async (db) => {
    let code;
    const sleep = (tx: Tx) =>
      tx.query("select pg_sleep(3600)").catch((error) => code = codeOf(error));
    const job = within(
      db.transaction,
      (tx) =>
        statement(tx, "set local statement_timeout = 100")
          .andThen(() =>
            Jobs.all([Job.fromFallible(() => sleep(tx)), Job.fail("Broken")])
          ),
    );
    assert.deepEqual(await job.run(), Err("Broken"));
    assert.equal(code, "57014"); // query_canceled
  },
);
