// Each request calls the upstream under the policy that its path names.
import { Job, Jobs, type Task } from "@turnout/core";
import { Breaker, Limiter, Memo } from "@turnout/core/policy";
import type { Context, Env } from "./worker_types.ts";

const call = (env: Env) =>
  Job.fromFallible(() => env.SETTINGS.fetch("http://settings/greeting"))
    .filter((response) => response.ok, () => new Error("Down"))
    .tryMap((response) => response.text());

const sharedLimit = Limiter({ concurrency: 1 });
const guard = Breaker({ failures: 2, cooldown: 3_600_000 });
const memo = Memo(call, { ttl: Infinity, key: () => "greeting" });

type Way = (env: Env, context: Context) => Task<string, Error>;

const WAYS: Record<string, Way> = {
  sharedLimit: (env) => call(env).into(sharedLimit).run(),
  ownLimit(env) {
    const limit = Limiter({ concurrency: 1 });
    return Jobs.all([limit(call(env)), limit(call(env))])
      .map((greetings) => greetings.join()).run();
  },
  breaker: (env) => call(env).into(guard).run(),
  memo: (env) => memo(env).run(),
  memoWithSignal: (env) =>
    memo(env).run({ signal: new AbortController().signal }),
  // Starts the load, and gives up on it when the test says so.
  memoLeaving: (env) =>
    Jobs.race([
      memo(env),
      Job.fromFallible(() => env.SETTINGS.fetch("http://settings/leave"))
        .map(() => "Left"),
    ]).run(),
  memoLeavingWithWaitUntil(env, context) {
    context.waitUntil(memo(env).run());
    return WAYS.memoLeaving(env, context);
  },
};

export default {
  async fetch(request: Request, env: Env, context: Context) {
    const task = WAYS[new URL(request.url).pathname.slice(1)](env, context);
    await env.SETTINGS.fetch("http://settings/waiting");
    return task.match({
      Ok: (text) => new Response(text),
      Err: (error) => new Response(error.name, { status: 503 }),
    });
  },
};
