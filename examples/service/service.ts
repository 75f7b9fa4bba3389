// Opens the parts of the service, in order. Whoever gives `hold` releases them,
// last first, so a request in flight keeps its upstream and its database.
import type { Logger } from "pino";
import { Job, Ok, type ScopedTools, TaggedError } from "@turnout/core";
import { createApp } from "./app.ts";
import { createAccounts, openDb } from "./db.ts";
import { listen } from "./listen.ts";
import { createScreening } from "./screening.ts";
import type { Settings } from "./settings.ts";
import { screeningStandIn } from "./stand_in.ts";

export class StartError extends TaggedError<{ part: string }> {
  override readonly name = "StartError";
}

const start = <T>(part: string, open: () => Promise<T>) =>
  Job.fromFallible(open, (cause) => new StartError({ part, cause }));

/** Starts the service inside a `Job.scoped`, and gives its address. */
export const startService = Job.fn(function* (
  { hold }: ScopedTools,
  { port, grace }: Settings,
  log: Logger,
) {
  const db = yield* hold(start("database", openDb), async (db) => {
    await db.$client.close();
    log.info("Closed the database");
  });
  yield* start("accounts", () => createAccounts(db));

  const upstream = yield* hold(
    start("upstream", () => listen(screeningStandIn)),
    ({ close }) => close(0).inspect(() => log.info("Closed the upstream")),
  );

  const app = createApp(db, createScreening(upstream.url, log), log);
  const server = yield* hold(
    start("server", () => listen(app.fetch, port)),
    ({ close }) => close(grace).inspect(() => log.info("Closed the server")),
  );
  return Ok(server.url);
});
