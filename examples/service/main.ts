// Starts the service, sends it three transfers, and serves until Ctrl-C. Try:
// curl -i URL/transfers --json '{"from":"ann","to":"bob","amount":5}'
import process from "node:process";
import { createApp } from "./app.ts";
import { pay } from "./client.ts";
import { openDb } from "./db.ts";
import { listen } from "./listen.ts";
import { createScreening } from "./screening.ts";
import { screeningStandIn } from "./stand_in.ts";
import { createLog, startTracing } from "./telemetry.ts";

const log = createLog();
startTracing(log);

const db = await openDb();
const upstream = await listen(screeningStandIn);
const app = createApp(db, createScreening(upstream.url, log), log);
const server = await listen(app.fetch, Number(process.env.PORT ?? 0));

async function stop() {
  await server.close();
  await Promise.all([upstream.close(), db.$client.close()]);
}
process.once("SIGINT", stop).once("SIGTERM", stop);

for (const amount of [30, 500, 5_000]) {
  log.info(await pay(server.url, { from: "ann", to: "bob", amount }));
}
log.info(`Listening on ${server.url}`);
