import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/pglite";
import { postgres } from "./postgres.ts";

export { toDbError } from "./postgres.ts";

export const accounts = pgTable("accounts", {
  id: text().primaryKey(),
  balance: integer().notNull(),
});
export const db = drizzle(postgres, { schema: { accounts } });
export type Tx = Parameters<Parameters<typeof db.transaction>[0]>[0];
