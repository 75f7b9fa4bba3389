// Sets the database up and looks at it, on a connection that no library shares.
import { after } from "node:test";
import pg from "pg";
import { serverUrl, until } from "../libraries/helpers.ts";

const observer = new pg.Client(serverUrl());
await observer.connect();
after(() => observer.end());

/**
 * Empties `steps`, and leaves Ann with 100 and Bob with 7. Equal balances fail,
 * at the commit.
 */
export async function reset() {
  await observer.query(`
    drop table if exists accounts, steps;
    create table steps (run integer, step integer);
    create table accounts (
      id text primary key,
      balance integer not null unique deferrable initially deferred
    );
    insert into accounts values ('ann', 100), ('bob', 7);
  `);
}

/** What is committed for Ann. */
export async function annsBalance(): Promise<number | undefined> {
  const { rows } = await observer.query(
    "select balance from accounts where id = 'ann'",
  );
  return rows[0]?.balance;
}

/** How many rows of `steps` are committed, for each run that has any. */
export async function countSteps(): Promise<Record<number, number>> {
  const { rows } = await observer.query(
    "select run, count(*)::integer from steps group by run",
  );
  return Object.fromEntries(rows.map(({ run, count }) => [run, count]));
}

/** The state of each other connection that is in a statement or a transaction. */
export async function busyConnections(): Promise<string[]> {
  const { rows } = await observer.query(`
    select state from pg_stat_activity
    where backend_type = 'client backend' and pid <> pg_backend_pid()
      and state <> 'idle'
  `);
  return rows.map(({ state }) => state);
}

/** Waits, as the server reports an error before it marks its connection idle. */
export const untilAllIdle = () =>
  until(async () => (await busyConnections()).length === 0);
