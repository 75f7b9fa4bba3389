// The rules of a transfer. Nothing here knows of HTTP.
import { eq, sql } from "drizzle-orm";
import * as v from "valibot";
import { Err, Job, Ok, TaggedError } from "@turnout/core";
import { fromSchema } from "@turnout/core/schema";
import { accounts, type Db, toDbError, type Tx } from "./db.ts";

export class NoAccount extends TaggedError<{ id: string }> {
  override readonly name = "NoAccount";
}
export class NoFunds extends TaggedError<{ short: number }> {
  override readonly name = "NoFunds";
}

const Id = v.pipe(v.string(), v.regex(/^\w{1,64}$/));
const Order = v.pipe(
  v.object({
    from: Id,
    to: Id,
    amount: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1e6)),
  }),
  v.check(({ from, to }) => from !== to, "The accounts must differ"),
);
export type Order = v.InferOutput<typeof Order>;
export const checkOrder = fromSchema(Order);

/** Adds to a balance, and gives the new one. */
const add = Job.fn(function* (tx: Tx, id: string, amount: number) {
  const [account] = yield* Job.fromFallible(() =>
    tx.update(accounts)
      .set({ balance: sql`${accounts.balance} + ${amount}` })
      .where(eq(accounts.id, id))
      .returning(), toDbError);
  if (!account) return Err(new NoAccount({ id }));
  if (account.balance < 0) return Err(new NoFunds({ short: -account.balance }));
  return Ok(account.balance);
});

const move = Job.fn(function* (tx: Tx, { from, to, amount }: Order) {
  const debit = add(tx, from, -amount);
  const credit = add(tx, to, amount);
  // Rows are locked in the order of their ids, so transfers cannot deadlock.
  if (from > to) yield* credit;
  const left = yield* debit;
  if (from < to) yield* credit;
  return Ok({ from, to, amount, left });
});

/** Commits on an Ok. An Err, a bug or a cancellation rolls back. */
export const transfer = (db: Db, order: Order) =>
  Job.within(
    (enter) => db.transaction((tx) => enter(move(tx, order))),
    toDbError,
  );
