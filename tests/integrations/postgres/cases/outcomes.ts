// What each way for the work to end does to a transaction.
import assert from "node:assert/strict";
import { AbortError, Err, Job, Ok, Task, TimeoutError } from "@turnout/core";
import { gate } from "../../libraries/helpers.ts";
import {
  type Database,
  statement,
  testEach,
  type Tx,
  within,
} from "../drivers.ts";
import { codeOf, DbError, toDbError } from "../errors.ts";
import { annsBalance } from "../observer.ts";

const write = (tx: Tx, balance: number) =>
  statement(tx, `update accounts set balance = ${balance} where id = 'ann'`)
    .map(() => balance);

/** Tests each library, and then that Ann's committed balance is `balance`. */
function check(
  name: string,
  balance: number,
  body: (db: Database) => Promise<void>,
) {
  testEach(name, async (db) => {
    await body(db);
    assert.equal(await annsBalance(), balance);
  });
}

type Form = <T, E>(
  db: Database,
  work: (tx: Tx) => Job<T, E>,
) => Task<T, E | DbError>;

const FORMS: Record<string, Form> = {
  "Task.within": (db, work) =>
    Task.within(
      (enter) => db.transaction((tx) => enter(work(tx).run())),
      toDbError,
    ),
  "Job.within": (db, work) => within(db.transaction, work).run(),
};

for (const [form, transact] of Object.entries(FORMS)) {
  check(`${form} commits an Ok`, 500, async (db) => {
    assert.deepEqual(await transact(db, (tx) => write(tx, 500)), Ok(500));
  });

  check(`${form} rolls back an Err, and gives it`, 100, async (db) => {
    const error = { _tag: "NoFunds" };
    const task = transact(db, (tx) => write(tx, 500).andThen(() => Err(error)));
    assert.equal(await task.unwrapErr(), error);
  });

  check(`${form} rolls back a bug, and rejects with it`, 100, async (db) => {
    const bug = new TypeError("A bug");
    const task = transact(db, (tx) =>
      write(tx, 500).map(() => {
        throw bug;
      }));
    assert.equal(await task.catch((thrown) => thrown), bug);
  });

  check(`${form} rolls back on a timeout inside`, 100, async (db) => {
    const error = await transact(
      db,
      (tx) => write(tx, 500).andThen(() => Job.sleep(Infinity).timeout(5)),
    ).unwrapErr();
    assert(error instanceof TimeoutError);
    assert.equal(error.ms, 5);
  });

  check(`${form} gives a failed commit to errMap`, 100, async (db) => {
    let written;
    const error = await transact(
      db,
      (tx) => write(tx, 7).inspect((balance) => written = balance),
    ).unwrapErr();
    assert.equal(written, 7);
    assert(error instanceof DbError);
    assert.equal(codeOf(error), "23505"); // unique_violation
  });
}

const stalled = (db: Database, onWritten = () => {}) =>
  within(
    db.transaction,
    (tx) =>
      write(tx, 500).inspect(onWritten).andThen(() => Job.sleep(Infinity)),
  );

check("a timeout around Job.within rolls back first", 100, async (db) => {
  const error = await stalled(db).timeout(100).run().unwrapErr();
  assert(error instanceof TimeoutError);
});

check("an abort of Job.within rolls back first", 100, async (db) => {
  const written = gate();
  const client = new AbortController();
  const task = stalled(db, written.open).run({ signal: client.signal });
  await written.opened;
  client.abort("Gone");
  const error = await task.unwrapErr();
  assert(error instanceof AbortError);
  assert.equal(error.cause, "Gone");
});

check("each attempt of a retry has its own transaction", 2, async (db) => {
  let attempts = 0;
  const job = within(
    db.transaction,
    (tx) =>
      write(tx, ++attempts).filter((balance) => balance > 1, () => "Conflict"),
  );
  assert.deepEqual(await job.retry({ delay: 0 }).run(), Ok(2));
});

check("trap: without within, an Err commits", 1, async (db) => {
  const result = await db.transaction((tx) =>
    write(tx, 1).andThen(() => Err("NoFunds")).run()
  );
  assert.deepEqual(result, Err("NoFunds"));
});

check("trap: an abort as the commit begins gives an Err", 1, async (db) => {
  const client = new AbortController();
  const error = await Job.within((enter) =>
    db.transaction(async (tx) => {
      const done = await enter(write(tx, 1));
      client.abort();
      return done;
    })
  ).run({ signal: client.signal }).unwrapErr();
  assert(error instanceof AbortError);
});
