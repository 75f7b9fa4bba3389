// Shared limits and a queue on a real Redis. Each file of cases gets a new one.
import { startRedis } from "./servers/redis.ts";
import { testSuite } from "./suite.ts";

testSuite({
  folder: "redis",
  pages: ["README", "queues", "shared_limits"],
  startServer: startRedis,
});
