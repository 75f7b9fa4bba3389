// Starts the service, sends it three transfers, and serves until Ctrl-C. Try:
// curl -i URL/transfers --json '{"from":"ann","to":"bob","amount":5}'
import process from "node:process";
import { asInfallible, Job } from "@turnout/core";
import { pay } from "./client.ts";
import { startService } from "./service.ts";
import { readSettings } from "./settings.ts";
import { createLog, startTracing } from "./telemetry.ts";

const log = createLog();

// However this ends, by a signal or a failed start, all that it holds is released.
const serve = Job.scoped(function* (tools) {
  const settings = yield* readSettings(process.env);
  yield* tools.hold(
    Job.fromFallible(() => startTracing(log), asInfallible),
    (tracing) => tracing.shutdown(),
  );
  const url = yield* startService(tools, settings, log);

  for (const amount of [30, 500, 5_000]) {
    const send = () => pay(url, { from: "ann", to: "bob", amount });
    log.info(yield* Job.fromFallible(send, asInfallible));
  }
  log.info(`Listening on ${url}`);
  yield* Job.sleep(Infinity);
});

const shutdown = new AbortController();
shutdown.signal.addEventListener("abort", () => log.info("Stopping"));
// Not `once`: under npm, one Ctrl-C can arrive twice, and the second would kill.
process.on("SIGINT", () => shutdown.abort());
process.on("SIGTERM", () => shutdown.abort());

const served = await serve.run({ signal: shutdown.signal });
if (served.ok || served.error.name === "AbortError") {
  log.info("Stopped");
} else {
  log.error({ error: served.error }, "Cannot start");
  process.exitCode = 1;
}
