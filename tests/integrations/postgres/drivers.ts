// The five libraries behind one interface, so that one test can drive them all.
// Nothing here waits before it calls a library or a callback.
import { test } from "node:test";
import { drizzle } from "drizzle-orm/node-postgres";
import knex, { type Knex } from "knex";
import { Kysely, PostgresDialect, sql as kyselySql } from "kysely";
import pg from "pg";
import postgres from "postgres";
import { Job } from "@turnout/core";
import { gate, serverUrl, until } from "../libraries/helpers.ts";
import { toDbError } from "./errors.ts";
import { reset, untilAllIdle } from "./observer.ts";
import { inTransaction } from "./pg_transaction.ts";

type Transact = <T>(callback: (tx: Tx) => Promise<T>) => PromiseLike<T>;

export interface Tx {
  /** Runs a statement, and gives its rows. */
  query(text: string): Promise<Record<string, unknown>[]>;
  /** The library's ways to call back inside a savepoint, by name. */
  nested: Record<string, Transact>;
}

export interface Database {
  transaction: Transact;
  close(): Promise<void>;
}

const createPool = (max: number) =>
  new pg.Pool({ connectionString: serverUrl(), max, idleTimeoutMillis: 0 });

function openPg(size: number): Database {
  const pool = createPool(size);
  const wrap = (client: pg.PoolClient): Tx => ({
    query: async (text) => (await client.query(text)).rows,
    nested: {},
  });
  return {
    transaction: (callback) => inTransaction(pool, (tx) => callback(wrap(tx))),
    close: () => pool.end(),
  };
}

function openDrizzle(size: number): Database {
  const db = drizzle(createPool(size));
  type Own = Parameters<Parameters<typeof db.transaction>[0]>[0];
  const wrap = (tx: Own): Tx => ({
    query: async (text) => (await tx.execute(text)).rows,
    nested: {
      transaction: (callback) => tx.transaction((tx) => callback(wrap(tx))),
    },
  });
  return {
    transaction: (callback) => db.transaction((tx) => callback(wrap(tx))),
    close: () => db.$client.end(),
  };
}

function openKysely(size: number): Database {
  const dialect = new PostgresDialect({ pool: createPool(size) });
  const db = new Kysely<object>({ dialect });
  const wrap = (tx: Kysely<object>): Tx => ({
    query: async (text) =>
      (await kyselySql.raw<Record<string, unknown>>(text).execute(tx)).rows,
    nested: {},
  });
  return {
    transaction: (callback) =>
      db.transaction().execute((tx) => callback(wrap(tx))),
    close: () => db.destroy(),
  };
}

function openKnex(size: number): Database {
  const db = knex({
    client: "pg",
    connection: serverUrl(),
    pool: { min: size, max: size },
  });
  const wrap = (tx: Knex.Transaction): Tx => ({
    query: async (text) => (await tx.raw(text)).rows,
    nested: {
      transaction: (callback) => tx.transaction((tx) => callback(wrap(tx))),
    },
  });
  return {
    transaction: (callback) => db.transaction((tx) => callback(wrap(tx))),
    close: () => db.destroy(),
  };
}

function openPostgresJs(size: number): Database {
  const sql = postgres(serverUrl(), { max: size });
  // The casts undo a conditional type that unwraps an array of promises.
  const wrap = (tx: postgres.TransactionSql): Tx => ({
    query: async (text) => await tx.unsafe(text),
    nested: {
      savepoint: <T>(callback: (tx: Tx) => Promise<T>) =>
        tx.savepoint((tx) => callback(wrap(tx))) as Promise<T>,
      begin: <T>(callback: (tx: Tx) => Promise<T>) =>
        tx.begin((tx) => callback(wrap(tx))) as Promise<T>,
    },
  });
  return {
    transaction: <T>(callback: (tx: Tx) => Promise<T>) =>
      sql.begin((tx) => callback(wrap(tx))) as Promise<T>,
    close: () => sql.end(),
  };
}

const DRIVERS = {
  "pg": openPg,
  "Drizzle": openDrizzle,
  "Kysely": openKysely,
  "Knex": openKnex,
  "postgres.js": openPostgresJs,
};

export type Library = keyof typeof DRIVERS;

/** Fails unless the pool can lend `size` connections at once. */
async function takeAll(db: Database, size: number) {
  const done = gate();
  let taken = 0;
  const all = Array.from({ length: size }, () =>
    db.transaction(() => {
      taken++;
      return done.opened;
    }));
  await until(() => taken === size).finally(done.open);
  await Promise.all(all);
}

interface Options {
  poolSize?: number;
  only?: Library[];
}

/**
 * Adds a test for each library, with fresh tables and a full pool. It must leave
 * every connection idle, and in the pool.
 */
export function testEach(
  name: string,
  body: (db: Database, library: Library) => Promise<void>,
  { poolSize = 1, only = Object.keys(DRIVERS) as Library[] }: Options = {},
) {
  for (const library of only) {
    test(`${library}: ${name}`, async (test) => {
      await reset();
      const db = DRIVERS[library](poolSize);
      test.after(db.close);
      await takeAll(db, poolSize);

      await body(db, library);

      await untilAllIdle();
      await takeAll(db, poolSize);
    });
  }
}

/** Runs a Job in a transaction or a savepoint, as the manual says to. */
export const within = <T, E>(transact: Transact, work: (tx: Tx) => Job<T, E>) =>
  Job.within((enter) => transact((tx) => enter(work(tx))), toDbError);

/** A statement as a Job. */
export const statement = (tx: Tx, text: string) =>
  Job.fromFallible(() => tx.query(text), toDbError);
