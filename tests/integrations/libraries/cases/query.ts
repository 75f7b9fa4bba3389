import assert from "node:assert/strict";
import { test } from "node:test";
import { QueryClient, QueryObserver } from "@tanstack/react-query";
import { Job } from "@turnout/core";
import { ADA, expectType, gate } from "../helpers.ts";
import { userQuery } from "../query.ts";
import { findUser, NotFound, type User } from "../users.ts";

const createClient = () =>
  new QueryClient({ defaultOptions: { queries: { retry: 2, retryDelay: 0 } } });

test("the snippet gives the value, and retries an Err", async () => {
  const client = createClient();
  const user = await client.fetchQuery(userQuery("1"));
  expectType(user).toBe<User>();
  assert.deepEqual(user, ADA);

  const { status, error, failureCount } = await new QueryObserver(
    client,
    userQuery("7"),
  ).refetch();
  assert(error instanceof NotFound);
  assert.deepEqual([status, error.id, failureCount], ["error", "7", 3]);
});

test("a cancelled query cancels its Job", async () => {
  const client = createClient();
  const cleaned = gate();
  const job = Job.sleep(Infinity).map(() => 1).finally(cleaned.open);
  const fetched = client.prefetchQuery({
    queryKey: ["slow"],
    queryFn: ({ signal }) => job.run({ signal }).orThrow(),
  });
  await client.cancelQueries();
  await Promise.all([cleaned.opened, fetched]);
  assert.equal(client.getQueryState(["slow"])?.fetchStatus, "idle");
});

test("trap: without orThrow, an Err is a success", async () => {
  const { status, data, failureCount } = await new QueryObserver(
    createClient(),
    { queryKey: ["user"], queryFn: () => findUser("7") },
  ).refetch();
  assert.deepEqual([status, data?.ok, failureCount], ["success", false, 0]);
});
