// Postgres, in this process. For a server, import another driver of Drizzle.
import { PGlite } from "@electric-sql/pglite";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { TaggedError } from "@turnout/core";

export const accounts = pgTable("accounts", {
  id: text().primaryKey(),
  balance: integer().notNull(),
});

/** Opens a new, empty database in memory. */
export const openDb = async () => drizzle(await PGlite.create());

/** Makes the table, in which Ann has 100 and Bob has 0. */
export const createAccounts = (db: Db) =>
  db.$client.exec(`
    create table accounts (id text primary key, balance integer not null);
    insert into accounts values ('ann', 100), ('bob', 0);
  `);

export type Db = Awaited<ReturnType<typeof openDb>>;
export type Tx = Parameters<Parameters<Db["transaction"]>[0]>[0];

export class DbError extends TaggedError {
  override readonly name = "DbError";
}

/** The driver's error is the cause, which is logged and never sent. */
export const toDbError = (cause: unknown) =>
  new DbError({ message: "The database failed", cause });
