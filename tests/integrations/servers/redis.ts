import { join } from "node:path";
import { findProgram } from "./programs.ts";
import { launch, type Server } from "./server.ts";

/** Starts an empty Redis, which only those who have its `url` can use. */
export async function startRedis(): Promise<Server & { url: string }> {
  const program = findProgram("redis-server");
  const folder = Deno.makeTempDirSync({ prefix: "turnout_redis_" });
  const password = crypto.randomUUID();
  Deno.writeTextFileSync(
    join(folder, "redis.conf"),
    `bind 127.0.0.1\nsave ""\nrequirepass ${password}\n`,
  );

  const server = await launch({
    folder,
    command: (port) => [program, "./redis.conf", "--port", String(port)],
    ready: "Ready to accept connections",
  });
  return { ...server, url: `redis://:${password}@127.0.0.1:${server.port}` };
}
