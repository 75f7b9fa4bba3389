// The packed package on real Node.
import { assert, assertEquals } from "@std/assert";
import { installPackage, once } from "../package/install.ts";

const project = once(installPackage);

function runOnNode(body: string, ...flags: string[]) {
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
  return project().run("node", ...flags, "main.js");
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

Deno.test("elapsed counts the waits under the mock timers of node:test", () => {
  const { stdout } = runOnNode(`
    const { mock } = await import("node:test");
    const { setImmediate: turn } = await import("node:timers/promises");
    mock.timers.enable({ apis: ["setTimeout"] });
    const task = Job.from(({ attempt }) => Job.fail(attempt)).retry({
      delay: 1000,
      maxAttempts: 99,
      when: (_, { elapsed }) => elapsed < 2500,
    }).run();
    for (; await turn(), task.peek().isNone();) mock.timers.tick(1000);
    console.log("attempts", await task.unwrapErr());`);
  assertEquals(stdout.match(/attempts \d+/)?.[0], "attempts 4");
});

Deno.test("two processes draw different jitter", () => {
  const draw = () =>
    runOnNode(`
      const { Backoff } = await import("@turnout/core");
      const [delay] = Backoff.fixed({ jitter: true });
      console.log(delay);`).stdout;
  assert(draw() !== draw());
});

Deno.test("work that never ends keeps no value of a finished run alive", () => {
  const outcome = runOnNode(
    `
    const { Ok, Task } = await import("@turnout/core");
    const endless = [new Promise(() => {}), Task.deferred().task];
    const contexts = [];
    const refs = [];
    const value = () => refs[refs.push(new WeakRef({})) - 1].deref();
    for (const work of endless) {
      const stuck = Job.from((context) => (contexts.push(context, context.signal), work));
      const forms = [
        (held) => Job.succeed(held).zip(stuck).timeout(1).orElse(() => Ok(held)),
        (held) => Jobs.race([stuck.map(() => held), Job.succeed(held)]),
        (held) => Job.gen(function* () {
          yield* stuck.timeout(1).orElse(Ok);
          return Ok(held);
        }),
        (held) => Job.using(Job.succeed(held), () => stuck, () => held)
          .timeout(1).orElse(() => Ok(held)),
      ];
      for (const form of forms) await form(value()).run({ signal });
    }
    await Job.sleep(1).repeat({ times: 3 }).inspect(() => gc()).run();
    console.log(refs.length, refs.filter((ref) => ref.deref()).length);
    globalThis.kept = [endless, contexts];`,
    "--expose-gc",
  );
  assertEquals(outcome, { code: 0, stdout: "8 0\n", stderr: "" });
});
