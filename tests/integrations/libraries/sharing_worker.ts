// Each request waits for the Task that the first one cached, in the way that its
// path names, and answers with the value and the user that it then sees.
import { AsyncLocalStorage } from "node:async_hooks";
import { Job, Ok, Task, type UnknownError } from "@turnout/core";
import type { Context, Env } from "./worker_types.ts";

interface Shared {
  promise: Promise<string>;
  task: Task<string, UnknownError>;
}

function load(env: Env): Shared {
  const promise = env.SETTINGS.fetch("http://settings/greeting")
    .then((response) => response.text());
  return { promise, task: Task.fromPromise(promise) };
}

const users = new AsyncLocalStorage<string>();
const greet = (greeting: string) => `${greeting}, ${users.getStore()}`;

const WAYS: Record<string, (shared: Shared) => Promise<string>> = {
  // What the others must equal.
  promise: ({ promise }) => promise.then(greet),
  await: async ({ task }) => greet((await task).unwrap()),
  map: ({ task }) => task.map(greet).unwrap(),
  block: ({ task }) =>
    Task.gen(function* () {
      return Ok(greet(yield* task));
    }).unwrap(),
  job: ({ task }) => Job.from(() => task).map(greet).run().unwrap(),
  // Answers at once, and leaves the load behind.
  leave: () => Promise.resolve("Left"),
};

let cached: Shared | undefined;

export default {
  fetch(request: Request, env: Env, context: Context) {
    const [, way, user, keep] = new URL(request.url).pathname.split("/");
    return users.run(user, async () => {
      cached ??= load(env);
      if (keep) context.waitUntil(cached.task);
      const answer = WAYS[way](cached);
      await env.SETTINGS.fetch("http://settings/waiting");
      return new Response(await answer);
    });
  },
};
