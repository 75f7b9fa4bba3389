import { cookies } from "next/headers";
import { connection } from "next/server";
import { Suspense } from "react";
import { Job } from "@turnout/core";
import type { Limiter } from "@turnout/core/policy";
import { limit } from "../../limit.ts";
import { ask } from "../../settings.ts";
import { moduleLimit } from "../module_limit.ts";

/** Gives the Limiter's counts as a run arrives, and the user that it then sees. */
function pass(limiter: Limiter) {
  const task = limiter(Job.fromFallible(() => cookies())).run();
  const { running, waiting } = limiter;
  return task.map((jar) => ({ running, waiting, user: jar.get("user")?.value }))
    .orThrow();
}

async function Counts() {
  await connection();
  const [inModule, onGlobalThis] = await Promise.all([
    pass(moduleLimit),
    pass(limit),
    ask("/queued"),
  ]);
  return <output>{JSON.stringify({ inModule, onGlobalThis })}</output>;
}

export default function Page() {
  return (
    <Suspense>
      <Counts />
    </Suspense>
  );
}
