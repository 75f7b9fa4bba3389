// The example service works as a team's copy of it would, and in the checkout.
import { spawn } from "node:child_process";
import { once as next } from "node:events";
import { readdirSync, symlinkSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import {
  assertEquals,
  assertFalse,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { copyProject, runCases, typeCheck } from "./project.ts";

const SERVICE = "examples/service";

/** What the service logs from a signal on. */
const STOPPED = [
  "Stopping",
  "Closed the server",
  "Closed the upstream",
  "Closed the database",
  "Stopped",
];

const copy = once(() => {
  const folder = copyProject(SERVICE);
  const modules = join(ROOT, SERVICE, "node_modules");
  for (const name of readdirSync(modules)) {
    const link = join(folder, "node_modules", name);
    symlinkSync(join(modules, name), link, "junction");
  }
  return folder;
});

Deno.test("the service type-checks against the package", () => {
  typeCheck(copy());
});

for (const file of ["service.test.ts", "listen.test.ts"]) {
  Deno.test(`the service passes ${file} against the package`, (test) =>
    runCases(test, file, { cwd: copy() }));
}

Deno.test("the service starts with one command, and stops on Ctrl-C", async () => {
  // A terminal signals the whole group, and npm alone would pass nothing on.
  const npm = spawn("npm", ["--prefix", SERVICE, "start"], {
    cwd: ROOT,
    env: { ...Deno.env.toObject(), PORT: "0" },
    stdio: ["ignore", "pipe", "inherit"],
    detached: true,
  });
  const signal = (name: Deno.Signal) => Deno.kill(-npm.pid!, name);
  let isKilled = false;
  const guard = setTimeout(() => {
    isKilled = true;
    signal("SIGKILL");
  }, 180_000);

  const said = [];
  // The lines end once every process of the group has.
  for await (const line of createInterface(npm.stdout)) {
    const text = line.match(/^\{"level":30,"time":\d+,"msg":"(.*)"\}$/)?.[1];
    const url = text?.match(/^Listening on (.*)/)?.[1];
    if (url) {
      const answer = fetch(`${url}/transfers`, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ from: "ann", to: "bob", amount: 5 }),
      });
      said.push(await answer.then((response) => response.text()).catch(String));
      signal("SIGINT");
    } else if (text) said.push(text);
  }
  clearTimeout(guard);

  assertEquals(said, [
    "Paid 30 to bob; 70 left",
    "You are 430 short",
    "The transfer was declined",
    '{"ok":true,"value":{"from":"ann","to":"bob","amount":5,"left":65}}',
    ...STOPPED,
  ]);
  assertFalse(isKilled);
});

/** Starts the service with no npm in between, so that its exit code is seen. */
function startProcess(variables: Record<string, string>) {
  const child = spawn("node", ["--import", "tsx", "main.ts"], {
    cwd: join(ROOT, SERVICE),
    env: { ...Deno.env.toObject(), PORT: "0", ...variables },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = next(child, "close");
  const guard = setTimeout(() => child.kill("SIGKILL"), 180_000);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const said: string[] = [];
  let log = "";

  /** Reads the log up to a message that matches, or else to its end. */
  async function readUntil(pattern?: RegExp): Promise<string[]> {
    while (true) {
      const { value, done } = await lines.next();
      if (done) return [];
      log += value;
      const { msg } = JSON.parse(value);
      if (!msg) continue; // a span
      said.push(msg);
      const match = pattern?.exec(msg);
      if (match) return match;
    }
  }

  return {
    readUntil,
    // After `child.kill`, Deno reports that signal in place of the exit code.
    kill: (signal: Deno.Signal) => Deno.kill(child.pid!, signal),
    async port() {
      const [, port] = await readUntil(/^Listening on .*:(\d+)$/);
      said.length = 0;
      return Number(port);
    },
    /** Waits for the process to end. `said` is what came after `port`. */
    async end() {
      await readUntil();
      const [code] = await exited;
      return { code, said, log };
    },
    async [Symbol.asyncDispose]() {
      clearTimeout(guard);
      child.kill("SIGKILL");
      await exited;
    },
  };
}

/** Begins a transfer, which is in flight until `finish` sends its body. */
async function beginTransfer(port: number) {
  const body = JSON.stringify({ from: "ann", to: "bob", amount: 5 });
  const socket = connect(port, "127.0.0.1");
  socket.write([
    "POST /transfers HTTP/1.1",
    "Host: localhost",
    "Content-Type: application/json",
    `Content-Length: ${body.length}`,
    "Expect: 100-continue",
    "\r\n",
  ].join("\r\n"));
  // By this, the server says that it has taken the request.
  assertMatch(String(await next(socket, "data")), /^HTTP\/1.1 100 /);

  let received = "";
  socket.on("data", (chunk) => received += chunk);
  return {
    finish: () => socket.write(body),
    answer: next(socket, "close").then(() => received),
  };
}

for (const signal of ["SIGINT", "SIGTERM"] as const) {
  Deno.test(`the service finishes a transfer in flight on ${signal}, and then closes its parts`, async () => {
    await using service = startProcess({ GRACE_MS: "3600000" });
    const port = await service.port();
    const { finish, answer } = await beginTransfer(port);

    service.kill(signal);
    await service.readUntil(/^Stopping$/);
    service.kill(signal); // a second one does not cut the shutdown short
    finish();
    assertMatch(await answer, /^HTTP\/1.1 201 [^]*"left":65/);

    const { code, said } = await service.end();
    assertEquals([code, said], [0, STOPPED.toSpliced(1, 0, "Paid")]);
  });
}

Deno.test("the service cuts off a request that outlasts the grace period", async () => {
  await using service = startProcess({ GRACE_MS: "1" });
  const { answer } = await beginTransfer(await service.port());

  service.kill("SIGTERM");
  assertEquals(await answer, "");
  const { code, said } = await service.end();
  assertEquals([code, said], [0, STOPPED]);
});

Deno.test("the service closes what it has opened if its port is taken", async () => {
  using taken = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  await using service = startProcess({ PORT: String(taken.addr.port) });

  const { code, said, log } = await service.end();
  assertEquals(said, [
    "Closed the upstream",
    "Closed the database",
    "Cannot start",
  ]);
  assertStringIncludes(log, "EADDRINUSE");
  assertEquals(code, 1);
});

Deno.test("the service names a wrong setting, and opens nothing", async () => {
  await using service = startProcess({ GRACE_MS: "10s" });

  const { code, said, log } = await service.end();
  assertEquals([code, said], [1, ["Cannot start"]]);
  assertStringIncludes(log, "GRACE_MS");
});
