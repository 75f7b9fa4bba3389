// The example service works as a team's copy of it would, and in the checkout.
import { spawn } from "node:child_process";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { assertEquals, assertFalse } from "@std/assert";
import { ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { copyProject, runCases, typeCheck } from "./project.ts";

const SERVICE = "examples/service";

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

Deno.test("the service passes its own tests against the package", (test) =>
  runCases(test, "service.test.ts", { cwd: copy() }));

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
  ]);
  assertFalse(isKilled);
});
