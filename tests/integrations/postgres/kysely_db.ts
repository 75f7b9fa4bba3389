import { Kysely, PostgresDialect, type Transaction } from "kysely";
import pg from "pg";
import { serverUrl } from "../libraries/helpers.ts";

export { toDbError } from "./errors.ts";

interface Tables {
  accounts: { id: string; balance: number };
}

const pool = new pg.Pool({ connectionString: serverUrl() });

export const db = new Kysely<Tables>({
  dialect: new PostgresDialect({ pool }),
});
export type Tx = Transaction<Tables>;
