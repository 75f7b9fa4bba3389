import { drizzle } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { serverUrl } from "../libraries/helpers.ts";

export { toDbError } from "./errors.ts";

export const accounts = pgTable("accounts", {
  id: text().primaryKey(),
  balance: integer().notNull(),
});
export const db = drizzle(serverUrl(), { schema: { accounts } });
export type Tx = Parameters<Parameters<typeof db.transaction>[0]>[0];
