// What `within` must do on a real database, whichever library drives it.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  AbortError,
  Err,
  Job,
  Ok,
  type Task,
  TimeoutError,
} from "@turnout/core";
import { expectType, gate } from "./helpers.ts";
import { annsBalance, DbError, reset } from "./postgres.ts";

interface Library<Tx> {
  name: string;
  setBalance(tx: Tx, balance: number): PromiseLike<unknown>;
  /** `Task.within` around a transaction of the library. */
  inTask<T, E>(work: (tx: Tx) => Task<T, E>): Task<T, E | DbError>;
  /** `Job.within` around one. */
  inJob<T, E>(work: (tx: Tx) => Job<T, E>): Job<T, E | DbError>;
}

export function testTransactions<Tx>(library: Library<Tx>) {
  const write = (tx: Tx, balance: number) =>
    Job.fromFallible(() => library.setBalance(tx, balance), () => "Unwritten")
      .map(() => balance);

  type Transact = <T, E>(work: (tx: Tx) => Job<T, E>) => Task<T, E | DbError>;
  const forms: Record<string, Transact> = {
    "Task.within": (work) => library.inTask((tx) => work(tx).run()),
    "Job.within": (work) => library.inJob(work).run(),
  };

  function check(name: string, balance: number, body: () => Promise<void>) {
    test(`${library.name}: ${name}`, async () => {
      await reset();
      await body();
      assert.equal(await annsBalance(), balance);
    });
  }

  for (const [form, transact] of Object.entries(forms)) {
    check(`${form} commits an Ok`, 500, async () => {
      assert.deepEqual(await transact((tx) => write(tx, 500)), Ok(500));
    });

    check(`${form} rolls back an Err, and gives it`, 100, async () => {
      const error = { _tag: "NoFunds" };
      const result = await transact((tx) =>
        write(tx, 500).andThen(() => Err(error))
      );
      assert.equal(result.unwrapErr(), error);
    });

    check(`${form} rolls back a bug, and rejects with it`, 100, async () => {
      const bug = new TypeError("A bug");
      const task = transact((tx) =>
        write(tx, 500).map(() => {
          throw bug;
        })
      );
      assert.equal(await task.catch((thrown) => thrown), bug);
    });

    check(`${form} rolls back on a timeout inside`, 100, async () => {
      const error = await transact((tx) =>
        write(tx, 500).andThen(() => Job.sleep(Infinity).timeout(5))
      ).unwrapErr();
      assert(error instanceof TimeoutError);
      assert.equal(error.ms, 5);
    });

    check(`${form} gives a failed commit to errMap`, 100, async () => {
      let written;
      const error = await transact((tx) =>
        write(tx, 7).inspect((balance) => written = balance)
      ).unwrapErr();
      assert.equal(written, 7);
      assert(error instanceof DbError);
      assert.equal(Object(error.cause).code, "23505"); // unique_violation
    });
  }

  const stalled = (onWritten: () => void) =>
    library.inJob((tx) =>
      write(tx, 500).inspect(onWritten).andThen(() => Job.sleep(Infinity))
    );

  check("a timeout around Job.within rolls back first", 100, async () => {
    let wasWritten = false;
    const job = stalled(() => wasWritten = true).timeout(1_000);
    expectType(job).toBe<Job<void, "Unwritten" | DbError | TimeoutError>>();
    const error = await job.run().unwrapErr();
    assert(error instanceof TimeoutError);
    assert.deepEqual([error.ms, wasWritten], [1_000, true]);
  });

  check("an abort of Job.within rolls back first", 100, async () => {
    const written = gate();
    const client = new AbortController();
    const task = stalled(written.open).run({ signal: client.signal });
    await written.opened;
    client.abort("Gone");
    const error = await task.unwrapErr();
    assert(error instanceof AbortError);
    assert.equal(error.cause, "Gone");
  });

  check("each attempt of a retry has its own transaction", 2, async () => {
    let attempts = 0;
    const job = library.inJob((tx) =>
      write(tx, ++attempts).filter((balance) => balance > 1, () => "Conflict")
    );
    assert.deepEqual(await job.retry({ delay: 0 }).run(), Ok(2));
  });
}
