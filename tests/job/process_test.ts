// The packed package on real Node.
import { assertEquals } from "@std/assert";
import { installPackage, once } from "../package/install.ts";

const project = once(installPackage);

function runOnNode(body: string) {
  project().write({
    "main.js": `
      import { getEventListeners } from "node:events";
      import { Job, Jobs } from "@turnout/core";
      const controller = new AbortController();
      const { signal } = controller;
      // Fires only if something else keeps the process alive.
      setTimeout(() => process.exit(9), 20_000).unref();
      ${body}`,
  });
  return project().run("node", "main.js");
}

Deno.test("run gives no listener warning on Node for 10,000 Jobs on one signal", () => {
  const outcome = runOnNode(`
    let heard = 0;
    const job = Job.from(({ signal }) => {
      signal.addEventListener("abort", () => heard++);
      return Job.sleep(3_600_000);
    });
    const jobs = Array(10_000).fill(job);
    const tasks = [...jobs, Jobs.all(jobs)].map((job) => job.run({ signal }));
    const listeners = () => getEventListeners(signal, "abort").length;
    const during = listeners();
    controller.abort();
    const names = (await Promise.all(tasks)).map(({ error }) => error.name);
    console.log(during, listeners(), heard, ...new Set(names));`);
  assertEquals(outcome, {
    code: 0,
    stdout: "1 0 20000 AbortError\n",
    stderr: "",
  });
});

Deno.test("run lets the process exit at once after an abort under long timers", () => {
  const outcome = runOnNode(`
    const hour = 3_600_000;
    const job = Jobs.all([
      Job.sleep(hour),
      Job.fail("no").retry({ delay: hour }),
      Job.succeed().repeat({ delay: hour }),
      Job.succeed().delay(hour),
      Job.succeed().timeout(hour),
    ]).timeout(hour);
    setTimeout(() => controller.abort(), 10);
    const { error } = await job.run({ signal });
    process.on("exit", () => console.log(error.name));`);
  assertEquals(outcome, { code: 0, stdout: "AbortError\n", stderr: "" });
});
