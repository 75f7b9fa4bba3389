// A client of a pg pool goes back only when its query has ended.
import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import pg from "pg";
import { AbortError, Err, Job, Jobs, Ok, TimeoutError } from "@turnout/core";
import {
  dice,
  expectType,
  gate,
  hangs,
  serverUrl,
  until,
} from "../../libraries/helpers.ts";
import { codeOf, DbError, toDbError } from "../errors.ts";
import { busyConnections, untilAllIdle } from "../observer.ts";
import { withClient } from "../pg_client.ts";

function openPool(test: TestContext, config: pg.PoolConfig = {}) {
  const connectionString = serverUrl();
  const pool = new pg.Pool({
    connectionString,
    max: 1,
    idleTimeoutMillis: 0,
    ...config,
  });
  test.after(() => pool.end());
  return pool;
}

const query = (client: pg.PoolClient, text: string) =>
  Job.fromFallible(() => client.query(text), toDbError);

const lent = (pool: pg.Pool) => pool.totalCount - pool.idleCount;

/** A statement that the server keeps waiting until `unblock` is called. */
async function blockedStatement(test: TestContext) {
  const blocker = new pg.Client(serverUrl());
  await blocker.connect();
  test.after(() => blocker.end());
  await blocker.query("select pg_advisory_lock(1)");
  return {
    text: "select pg_advisory_xact_lock(1)",
    unblock: () => blocker.query("select pg_advisory_unlock(1)"),
  };
}

test("the snippet gives the client back after an Ok, an Err and a bug", async (test) => {
  const pool = openPool(test);
  const one = withClient(
    pool,
    (client) => query(client, "select 1").map(({ rows }) => rows.length),
  );
  expectType(one).toBe<Job<number, DbError>>();
  assert.deepEqual([await one.run(), lent(pool)], [Ok(1), 0]);

  const refused = withClient(pool, () => Job.fail("No"));
  assert.deepEqual([await refused.run(), lent(pool)], [Err("No"), 0]);

  const buggy = withClient(pool, () => JSON.parse("{"));
  await assert.rejects(buggy.run(), SyntaxError);
  assert.equal(lent(pool), 0);
});

test("the snippet keeps the client until a query that timed out has ended", async (test) => {
  const { text, unblock } = await blockedStatement(test);
  const pool = openPool(test);
  const timedOut = gate();
  const task = withClient(
    pool,
    (client) => query(client, text).timeout(1).finally(timedOut.open),
  ).run();

  await timedOut.opened;
  const seen = [await hangs(task), lent(pool)];
  await unblock();
  assert(await task.unwrapErr() instanceof TimeoutError);
  assert.deepEqual([seen, lent(pool)], [[true, 1], 0]);
});

test("trap: Job.using gives it back at once, and the next request is stuck", async (test) => {
  const { text, unblock } = await blockedStatement(test);
  const pool = openPool(test);
  const error = await Job.using(
    Job.fromFallible(() => pool.connect()),
    (client) => query(client, text).timeout(1),
    (client) => client.release(),
  ).run().unwrapErr();

  const seen = [error.name, lent(pool)];
  const next = pool.query("select 1");
  const wasStuck = await hangs(next);
  await unblock();
  await next;
  assert.deepEqual([seen, wasStuck], [["TimeoutError", 0], true]);
});

test("a run that is aborted in the queue answers once its client is back", async (test) => {
  const pool = openPool(test);
  const other = await pool.connect();
  const caller = new AbortController();
  const task = withClient(pool, () => assert.fail("The client was used"))
    .run({ signal: caller.signal });
  await until(() => pool.waitingCount === 1);

  caller.abort();
  const wasWaiting = await hangs(task);
  other.release();
  assert(await task.unwrapErr() instanceof AbortError);
  assert.deepEqual([wasWaiting, lent(pool)], [true, 0]);
});

test("the pool's statement_timeout ends the wait for a query", async (test) => {
  const pool = openPool(test, { statement_timeout: 100 });
  const job = withClient(
    pool,
    (client) => query(client, "select pg_sleep(3600)"),
  );
  assert.equal(codeOf(await job.run().unwrapErr()), "57014"); // query_canceled

  const abandoned = withClient(
    pool,
    (client) =>
      Jobs.all([query(client, "select pg_sleep(3600)"), Job.fail("Broken")]),
  );
  assert.deepEqual([await abandoned.run(), lent(pool)], [Err("Broken"), 0]);
  await untilAllIdle();
});

test("its connectionTimeoutMillis ends the wait for a client", async (test) => {
  const pool = openPool(test);
  const other = await pool.connect();
  // Set only now, or a slow machine could fail to make that first connection.
  pool.options.connectionTimeoutMillis = 50;
  const job = withClient(pool, () => Job.succeed());
  const errors = [
    await job.run().unwrapErr(),
    await job.timeout(1).run().unwrapErr(),
  ];
  other.release();
  assert(errors[0] instanceof DbError && errors[1] instanceof TimeoutError);
});

test("200 runs with seeded timeouts give back only idle clients", async (test) => {
  const pool = openPool(test, { max: 5 });
  const roll = dice(22);
  const querying = new Set<pg.PoolClient>();
  let releasedEarly = 0;
  pool.on("release", (_error, client) => {
    if (querying.has(client)) releasedEarly++;
  });

  const results = await Promise.all(Array.from({ length: 200 }, () => {
    const [seconds, inner, outer] = [roll(20) / 1_000, roll(20), roll(1_000)];
    return withClient(pool, (client) =>
      Job.fromFallible(async () => {
        querying.add(client);
        await client.query(`select pg_sleep(${seconds})`);
        querying.delete(client);
      }).timeout(inner)).timeout(outer).run();
  }));

  const tags = new Set(results.flatMap((r) => r.ok ? [] : [r.error.name]));
  assert.deepEqual([...tags], ["TimeoutError"]);
  assert.deepEqual([releasedEarly, lent(pool), pool.waitingCount], [0, 0, 0]);
  assert.deepEqual(await busyConnections(), []);
});
