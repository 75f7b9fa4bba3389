// The database under Drizzle and Kysely.
import { PGlite } from "@electric-sql/pglite";
import { TaggedError } from "@turnout/core";

export class DbError extends TaggedError {
  override readonly name = "DbError";
}
export const toDbError = (cause: unknown) => new DbError({ cause });

export const postgres = new PGlite();

/** Leaves Ann with 100 and Bob with 7. Equal balances fail, at the commit. */
export async function reset() {
  await postgres.exec(`
    drop table if exists accounts;
    create table accounts (
      id text primary key,
      balance integer not null unique deferrable initially deferred
    );
    insert into accounts values ('ann', 100), ('bob', 7);
  `);
}

/** What is stored for Ann. It fails if a transaction was left open. */
export async function annsBalance() {
  if (postgres.isInTransaction()) throw new Error("A transaction is open");
  const { rows } = await postgres.query<{ balance: number }>(
    "select balance from accounts where id = 'ann'",
  );
  return rows[0]?.balance;
}
