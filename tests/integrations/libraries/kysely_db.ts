import {
  Kysely,
  PostgresDialect,
  type PostgresPoolClient,
  type Transaction,
} from "kysely";
import { postgres } from "./postgres.ts";

export { toDbError } from "./postgres.ts";

interface Tables {
  accounts: { id: string; balance: number };
}

// The newest Kysely for Node 20 has no dialect for PGlite, so PGlite stands in
// the pool of its dialect for Postgres. The cast leaves cursors out.
const client = {
  query: (sql: string, values: unknown[]) => postgres.query(sql, values),
  release() {},
} as unknown as PostgresPoolClient;
const pool = {
  connect: () => Promise.resolve(client),
  end: () => postgres.close(),
};

export const db = new Kysely<Tables>({
  dialect: new PostgresDialect({ pool }),
});
export type Tx = Transaction<Tables>;
